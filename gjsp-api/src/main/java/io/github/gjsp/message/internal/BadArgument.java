package io.github.gjsp.message.internal;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link IllegalArgumentException} with its reasons as data. */
public final class BadArgument extends IllegalArgumentException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message[] messages;

    public BadArgument(Message message) {
        this(message, null);
    }

    public BadArgument(Message message, @Nullable Throwable cause) {
        this(List.of(message), cause);
    }

    public BadArgument(List<Message> messages, @Nullable Throwable cause) {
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
