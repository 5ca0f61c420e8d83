package io.github.gjsp.exact;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.exact.internal.ExactRun;
import io.github.gjsp.exact.internal.Search;
import io.github.gjsp.solver.Listener;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.time.Duration;
import java.util.function.Function;

/** Sets up an exact solver; {@link ExactSolvers} shows an example. Not safe for use by several threads. */
public final class ExactSolverBuilder {
    private final String name;
    private final Function<ExactRun, Search> backEnd;
    private Settings settings = Settings.defaults();

    ExactSolverBuilder(String name, Function<ExactRun, Search> backEnd) {
        this.name = name;
        this.backEnd = backEnd;
    }

    /** See {@link Settings#withSeed}. */
    public ExactSolverBuilder seed(long seed) {
        return settings(settings.withSeed(seed));
    }

    /** See {@link Settings#withThreads}. */
    public ExactSolverBuilder threads(int threads) {
        return settings(settings.withThreads(threads));
    }

    /** See {@link Settings#withTimeLimit}. */
    public ExactSolverBuilder timeLimit(Duration limit) {
        return settings(settings.withTimeLimit(limit));
    }

    /** See {@link Settings#withTarget}. */
    public ExactSolverBuilder target(long objective) {
        return settings(settings.withTarget(objective));
    }

    /** See {@link Settings#withImprovementListener}. */
    public ExactSolverBuilder onImprovement(Listener listener) {
        return settings(settings.withImprovementListener(listener));
    }

    /** Replaces the seed, threads, limits and listeners all at once. */
    public ExactSolverBuilder settings(Settings all) {
        settings = requireNonNull(all, "settings");
        return this;
    }

    /** Makes an immutable solver. The builder stays usable. */
    public Solver build() {
        return new ExactSolver(name, backEnd, settings);
    }
}
