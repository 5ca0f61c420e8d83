package io.github.gjsp.message.internal;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link UnsupportedOperationException} with its reasons as data. */
public final class NotSupported extends UnsupportedOperationException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message[] messages;

    public NotSupported(Message message) {
        this(message, null);
    }

    public NotSupported(Message message, @Nullable Throwable cause) {
        this(List.of(message), cause);
    }

    public NotSupported(List<Message> messages, @Nullable Throwable cause) {
        super(Messages.lines(messages));
        if (cause != null) {
            initCause(cause);
        }

        this.messages = messages.toArray(Message[]::new);
    }

    @Override
    public List<Message> messages() {
        return List.of(messages);
    }
}
