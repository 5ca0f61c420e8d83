package io.github.gjsp.solver;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a solver broke its contract. The message names the part and what it did. */
public final class FaultyPartException extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message[] messages;

    /** Names the part and its fault. */
    public FaultyPartException(String message, @Nullable Throwable cause) {
        this(Message.of("outside.failure").with("text", message), cause);
    }

    /** The same, as data. */
    public FaultyPartException(Message message, @Nullable Throwable cause) {
        super(message.text(), cause);
        messages = new Message[] {message};
    }

    @Override
    public List<Message> messages() {
        return List.of(messages);
    }
}
