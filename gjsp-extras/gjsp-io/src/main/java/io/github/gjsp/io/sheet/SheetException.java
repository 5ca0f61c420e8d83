package io.github.gjsp.io.sheet;

import java.io.IOException;

/** A grid that cannot be read or written. The message says why and what to do, but does not name the file. */
public final class SheetException extends IOException {
    private static final long serialVersionUID = 1L;

    SheetException(String message) {
        super(message);
    }

    SheetException(String message, Throwable cause) {
        super(message, cause);
    }
}
