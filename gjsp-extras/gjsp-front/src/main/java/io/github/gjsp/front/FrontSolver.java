package io.github.gjsp.front;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.UnsupportedProblemException;
import java.util.List;

/** Finds a front. It is immutable, and may solve many problems at once from many threads. Make one with {@link FrontSolvers}. */
public final class FrontSolver {
    private final FrontParts parts;
    private final Settings settings;

    FrontSolver(FrontParts parts, Settings settings) {
        this.parts = parts;
        this.settings = settings;
    }

    /** Solves with the solver's own settings. */
    public Front solve(Problem problem) {
        return solve(problem, settings);
    }

    /**
     * Solves with these settings in place of the solver's own. Stagnation is generations with no new point. Listeners and termination
     * rules see the first criterion as the objective. With no time limit, a seed fixes the front at any thread count.
     *
     * @throws UnsupportedProblemException if the settings have a target or a schedule to start from
     */
    public Front solve(Problem problem, Settings given) {
        requireNonNull(problem, "problem");
        if (given.target().isPresent() || given.start().isPresent()) {
            throw new UnsupportedProblemException(Message.of("front.unusedSetting")
                    .with(
                            "setting",
                            given.target().isPresent() ? Message.of("front.target") : Message.of("front.start")));
        }
        return new FrontRun(problem, parts).run(FrontSizing.withDefaultLimit(problem, parts, given));
    }

    /** What it minimises. */
    public List<Criterion> criteria() {
        return parts.criteria();
    }

    /** The settings that this solver was built with. */
    public Settings settings() {
        return settings;
    }

    @Override
    public String toString() {
        return parts.name();
    }
}
