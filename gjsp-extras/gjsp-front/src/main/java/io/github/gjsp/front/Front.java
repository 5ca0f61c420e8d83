package io.github.gjsp.front;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.StopReason;
import java.time.Duration;
import java.util.List;

/** The schedules that nothing found beats in all the criteria: one for each set of values. */
public final class Front {
    /** The most points in a front. Beyond that, those in the most crowded places are dropped. */
    public static final int MAX_POINTS = 1000;

    private final Problem problem;
    private final List<Criterion> criteria;
    private final List<FrontPoint> points;
    private final String algorithm;
    private final long seed;
    private final StopReason stopReason;
    private final long generations;
    private final long evaluations;
    private final Duration elapsed;

    Front(
            List<Criterion> criteria,
            List<FrontPoint> points,
            Result run,
            StopReason stopReason,
            long evaluations,
            Duration elapsed) {
        problem = run.schedule().problem();
        this.criteria = criteria;
        this.points = points;
        algorithm = run.algorithm();
        seed = run.seed();
        this.stopReason = stopReason;
        generations = run.generations();
        this.evaluations = evaluations;
        this.elapsed = elapsed;
    }

    /** The problem that was solved. */
    public Problem problem() {
        return problem;
    }

    /** What was minimised. */
    public List<Criterion> criteria() {
        return criteria;
    }

    /** One or more points, by their first value, then by their second, and so on. */
    public List<FrontPoint> points() {
        return points;
    }

    /** The values of each point, as {@link Indicators} takes them. */
    public List<long[]> values() {
        return points.stream().map(FrontPoint::values).toList();
    }

    /** The solver's name. */
    public String algorithm() {
        return algorithm;
    }

    /** The run's seed. */
    public long seed() {
        return seed;
    }

    /** Why the run ended. */
    public StopReason stopReason() {
        return stopReason;
    }

    /** The generations begun after the initial population. */
    public long generations() {
        return generations;
    }

    /** See {@link Result#evaluations()}. */
    public long evaluations() {
        return evaluations;
    }

    /** The wall-clock time of the solve. */
    public Duration elapsed() {
        return elapsed;
    }

    @Override
    public String toString() {
        return algorithm + ": " + criteria + " = " + points;
    }
}
