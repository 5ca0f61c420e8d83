package io.github.gjsp.solver;

/**
 * A rule for when to stop, asked after each generation.
 *
 * <pre>{@code
 * Termination closeEnough = progress -> progress.gap() < 0.02;
 * Termination settled = progress -> progress.stagnation() >= 20;
 * Solver solver = Solvers.ahiga().generations(1000).until(closeEnough.and(settled)).build();
 * }</pre>
 *
 * <p>A solver is reusable, so a rule should keep no state: {@link Progress} has all the state of a run.
 */
@FunctionalInterface
public interface Termination {
    /** Whether the run should end now. */
    boolean shouldStop(Progress progress);

    /** Stops when both rules say so. */
    default Termination and(Termination other) {
        return progress -> shouldStop(progress) && other.shouldStop(progress);
    }

    /** Stops when either rule says so. */
    default Termination or(Termination other) {
        return progress -> shouldStop(progress) || other.shouldStop(progress);
    }
}
