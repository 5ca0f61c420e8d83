package io.github.gjsp.experiment;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.check.Violation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.FaultyPartException;
import io.github.gjsp.solver.Improvement;
import io.github.gjsp.solver.NoScheduleException;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;

/** One finished run of an experiment. */
public final class Trial {
    record Key(String problem, String solver, long seed) {}

    final Key key;
    final String conditions;

    private final OptionalLong objective;
    private final long lowerBound;
    private final long generations;
    private final Duration elapsed;
    private final List<Improvement> improvements;

    Trial(
            Key key,
            String conditions,
            OptionalLong objective,
            long lowerBound,
            long generations,
            Duration elapsed,
            List<Improvement> improvements) {
        this.key = key;
        this.conditions = conditions;
        this.objective = objective;
        this.lowerBound = lowerBound;
        this.generations = generations;
        this.elapsed = elapsed;
        this.improvements = List.copyOf(improvements);
    }

    static Trial run(Key key, String conditions, Solver solver, Problem problem, Settings settings)
            throws InterruptedException {
        long start = System.nanoTime();
        Trial trial;
        try {
            Result result = solver.solve(problem, settings);
            Duration elapsed = Duration.ofNanos(System.nanoTime() - start);
            // A user's own solver may not have checked its schedule.
            List<Violation> violations =
                    ScheduleChecker.check(problem, result.schedule().assignments());
            if (!violations.isEmpty()) {
                throw new FaultyPartException(
                        "the solver \"" + key.solver() + "\" made an infeasible schedule for " + key.problem() + ": "
                                + violations.get(0),
                        null);
            }
            trial = new Trial(
                    key,
                    conditions,
                    OptionalLong.of(result.objective()),
                    result.lowerBound(),
                    result.generations(),
                    elapsed,
                    result.improvements());
        } catch (NoScheduleException e) {
            trial = new Trial(
                    key,
                    conditions,
                    OptionalLong.empty(),
                    e.lowerBound(),
                    0,
                    Duration.ofNanos(System.nanoTime() - start),
                    List.of());
        }
        if (Thread.interrupted()) {
            throw new InterruptedException("the run of " + key.solver() + " on " + key.problem() + " was cut short");
        }
        return trial;
    }

    /** The problem's name. */
    public String problem() {
        return key.problem();
    }

    /** The solver's name in the experiment. */
    public String solver() {
        return key.solver();
    }

    /** The seed. */
    public long seed() {
        return key.seed();
    }

    /** The objective reached, or nothing if an exact solver found no schedule in time. */
    public OptionalLong objective() {
        return objective;
    }

    /** The bound that the run proved. */
    public long lowerBound() {
        return lowerBound;
    }

    /** Whether the run proved its schedule optimal. */
    public boolean isOptimal() {
        return objective.equals(OptionalLong.of(lowerBound));
    }

    /** The generations that it ran. */
    public long generations() {
        return generations;
    }

    /** Its wall-clock time, as the caller saw it. */
    public Duration elapsed() {
        return elapsed;
    }

    /** Its convergence curve. */
    public List<Improvement> improvements() {
        return improvements;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s, %s, seed %d: %s in %.2f s",
                problem(),
                solver(),
                seed(),
                objective.isPresent() ? Long.toString(objective.getAsLong()) : "no schedule",
                elapsed.toMillis() / 1000.0);
    }
}
