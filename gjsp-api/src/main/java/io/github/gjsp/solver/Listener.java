package io.github.gjsp.solver;

/**
 * Follows a run. What it throws ends the run and reaches the caller.
 *
 * <pre>{@code
 * Solvers.ahiga().onGeneration(progress -> System.out.println(progress.generation() + ": " + progress.objective()));
 * }</pre>
 */
@FunctionalInterface
public interface Listener {
    /** Takes a snapshot of the run, which it may keep. */
    void onProgress(Progress progress);
}
