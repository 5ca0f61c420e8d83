package io.github.gjsp.solver;

/** An exact solver was stopped before it had found any schedule. Genetic solvers always have one. */
public final class NoScheduleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long lowerBound;

    /** Says what ended the search, with the bound that it had proven by then. */
    public NoScheduleException(String message, long lowerBound) {
        super(message);
        this.lowerBound = lowerBound;
    }

    /** A proven bound: no schedule has a smaller objective. */
    public long lowerBound() {
        return lowerBound;
    }
}
