package io.github.gjsp.io.bytes;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A reader's refusal, with its finished message. Users get it as an {@code InputException}, which only its own package can make. */
public final class BadInputException extends FileFault {
    private static final long serialVersionUID = 1L;

    public BadInputException(Message message) {
        super(message);
    }

    public BadInputException(Message message, Throwable cause) {
        super(message, cause);
    }

    public BadInputException(List<Message> messages, @Nullable Throwable cause) {
        super(messages, cause);
    }
}
