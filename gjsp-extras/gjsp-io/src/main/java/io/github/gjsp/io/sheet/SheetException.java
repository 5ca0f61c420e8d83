package io.github.gjsp.io.sheet;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;

/** A grid that cannot be read or written. The message says why and what to do, but does not name the file. */
public final class SheetException extends FileFault {
    private static final long serialVersionUID = 1L;

    SheetException(Message message) {
        super(message);
    }

    SheetException(Message message, Throwable cause) {
        super(message, cause);
    }
}
