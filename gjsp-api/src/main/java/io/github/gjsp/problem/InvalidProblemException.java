package io.github.gjsp.problem;

/** A problem that cannot be built. The message names the place, the value and the fix. */
public final class InvalidProblemException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** The message names the place, the value and the fix. */
    public InvalidProblemException(String message) {
        super(message);
    }
}
