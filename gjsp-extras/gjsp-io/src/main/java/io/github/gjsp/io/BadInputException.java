package io.github.gjsp.io;

import java.io.IOException;

/** A reader's refusal, with its finished message. Users get it as an {@code InputException}, which only its own package can make. */
final class BadInputException extends IOException {
    private static final long serialVersionUID = 1L;

    BadInputException(String message) {
        super(message);
    }

    BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
