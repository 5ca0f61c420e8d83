package io.github.gjsp.solver;

/** A solver cannot take this problem, or these settings, or cannot run here. The message says what would. */
public final class UnsupportedProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Names the cause and the way out. */
    public UnsupportedProblemException(String message) {
        super(message);
    }

    /** Names the cause and the way out, and keeps the failure behind it. */
    public UnsupportedProblemException(String message, Throwable cause) {
        super(message, cause);
    }
}
