package io.github.gjsp.io;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read, or that is not what it should be. Its text has a line for each fault, which names the file, the place and the fix. */
public final class InputException extends IOException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message[] messages;

    InputException(Message message, @Nullable Throwable cause) {
        this(List.of(message), cause);
    }

    InputException(List<Message> faults, @Nullable Throwable cause) {
        super(Messages.lines(faults), cause);
        messages = faults.toArray(Message[]::new);
    }

    @Override
    public List<Message> messages() {
        return List.of(messages);
    }
}
