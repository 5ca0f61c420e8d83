package io.github.gjsp.io;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read, or that is not what it should be. The message names the file, the place and the fix. */
public final class InputException extends IOException {
    private static final long serialVersionUID = 1L;

    InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
