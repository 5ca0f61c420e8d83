package io.github.gjsp.bound;

import io.github.gjsp.problem.Problem;

/** Values that no schedule of a problem can beat. */
public final class LowerBounds {
    private LowerBounds() {}

    /** The best bound on the problem's objective that can be had quickly. */
    public static long of(Problem problem) {
        return PathLengths.of(problem.graph()).longest();
    }
}
