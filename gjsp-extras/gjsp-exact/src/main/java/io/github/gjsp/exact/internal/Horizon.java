package io.github.gjsp.exact.internal;

import io.github.gjsp.Solvers;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.operator.Initializers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import java.math.BigInteger;

/** The scale of a problem's times. */
public final class Horizon {
    private static final int TASKS_SAMPLED = 200_000;
    private static final int MOST_SAMPLES = 200;

    private Horizon() {}

    /** For a plain makespan, the greatest common divisor of all durations, which divides every start that is not late. */
    public static long unit(TaskGraph graph) {
        if (!graph.rules().kinds().isEmpty() || !graph.rules().isMakespanOnly()) {
            return 1;
        }
        BigInteger divisor = BigInteger.ZERO;
        for (int task = 0; task < graph.taskCount() && !divisor.equals(BigInteger.ONE); task++) {
            for (int option = 0; option < graph.optionCount(task); option++) {
                divisor = divisor.gcd(BigInteger.valueOf(graph.duration(task, option)));
            }
        }
        return Math.max(1, divisor.longValueExact());
    }

    /** How many schedules to make so as to place about this many tasks in all. */
    public static int samples(Problem problem, int tasks) {
        return Math.max(
                1, Math.min(MOST_SAMPLES, tasks / Math.max(1, problem.graph().taskCount())));
    }

    /** The makespan of the best of a few greedy schedules, which no optimal one exceeds. */
    public static long ofGreedySchedule(Problem problem) {
        return Solvers.gaOoox()
                .initializer(Initializers.greedy())
                .decoder(Decoders.gapFilling())
                .populationSize(samples(problem, TASKS_SAMPLED))
                .generations(0)
                .threads(1)
                .build()
                .solve(problem)
                .schedule()
                .makespan();
    }
}
