package io.github.gjsp.genetic;

/** An order that breaks a precedence or is no permutation of the tasks, or an option that a task does not have. */
public final class InfeasibleChromosomeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    InfeasibleChromosomeException(String message) {
        super(message);
    }
}
