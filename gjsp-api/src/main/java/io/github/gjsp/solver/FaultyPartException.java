package io.github.gjsp.solver;

import org.jspecify.annotations.Nullable;

/** A part of a solver broke its contract. The message names the part and what it did. */
public final class FaultyPartException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Names the part and its fault. */
    public FaultyPartException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
