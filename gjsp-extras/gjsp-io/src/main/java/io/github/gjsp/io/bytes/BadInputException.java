package io.github.gjsp.io.bytes;

import java.io.IOException;

/** A reader's refusal, with its finished message. Users get it as an {@code InputException}, which only its own package can make. */
public final class BadInputException extends IOException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
