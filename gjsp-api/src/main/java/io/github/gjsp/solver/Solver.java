package io.github.gjsp.solver;

import io.github.gjsp.problem.Problem;

/**
 * Finds a schedule for a problem.
 *
 * <pre>{@code
 * Solver solver = Solvers.ahiga().timeLimit(Duration.ofSeconds(5)).build();
 * Schedule plan = solver.solve(problem).schedule();
 * Result another = solver.solve(problem, solver.settings().withSeed(7));
 * }</pre>
 *
 * <p>The library's solvers are immutable, and may solve many problems at once from many threads. If the calling thread
 * is interrupted, a solve returns its best schedule so far and leaves the thread's interrupt flag set.
 */
@FunctionalInterface
public interface Solver {
    /**
     * Solves with these settings in place of the solver's own.
     *
     * @throws NoScheduleException if an exact solver found no schedule in time
     * @throws UnsupportedProblemException if this solver cannot take the problem or the settings
     */
    Result solve(Problem problem, Settings settings);

    /** Solves with the solver's own settings. */
    default Result solve(Problem problem) {
        return solve(problem, settings());
    }

    /** Starts a solve in the background, with the solver's own settings. */
    default SolveHandle start(Problem problem) {
        return start(problem, settings());
    }

    /** Starts a solve in the background: on the settings' executor, or else on a thread that ends with the solve. */
    default SolveHandle start(Problem problem, Settings settings) {
        return SolveHandle.start(this, problem, settings);
    }

    /** The settings that this solver was built with. */
    default Settings settings() {
        return Settings.defaults();
    }
}
