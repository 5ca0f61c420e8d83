package io.github.gjsp.engine;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Settings;

/**
 * Fits a search to its problem and its limits, when a run starts.
 *
 * <pre>{@code
 * Sizing byTasks = (problem, settings) -> SearchSize.ofPopulation(2 * problem.graph().taskCount());
 * }</pre>
 */
@FunctionalInterface
public interface Sizing {
    /** The size of one run. With no time limit it must not depend on the threads, or a seed would not fix the result. */
    SearchSize size(Problem problem, Settings settings);
}
