package io.github.gjsp.message.internal;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An {@link IOException} with its reasons as data. */
public class FileFault extends IOException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message[] messages;

    public FileFault(Message message) {
        this(message, null);
    }

    public FileFault(Message message, @Nullable Throwable cause) {
        this(List.of(message), cause);
    }

    public FileFault(List<Message> messages, @Nullable Throwable cause) {
        super(Messages.lines(messages));
        if (cause != null) {
            super.initCause(cause);
        }

        this.messages = messages.toArray(Message[]::new);
    }

    @Override
    public List<Message> messages() {
        return List.of(messages);
    }
}
