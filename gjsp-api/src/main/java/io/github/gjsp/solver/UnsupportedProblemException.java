package io.github.gjsp.solver;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.List;

/** A solver cannot take this problem, or these settings, or cannot run here. The message says what would. */
public final class UnsupportedProblemException extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message[] messages;

    /** Names the cause and the way out. */
    public UnsupportedProblemException(String message) {
        this(Message.of("outside.failure").with("text", message));
    }

    /** Names the cause and the way out, and keeps the failure behind it. */
    public UnsupportedProblemException(String message, Throwable cause) {
        this(Message.of("outside.failure").with("text", message), cause);
    }

    /** Names the cause and the way out, as data. */
    public UnsupportedProblemException(Message message) {
        super(message.text());
        messages = new Message[] {message};
    }

    /** The same, and keeps the failure behind it. */
    public UnsupportedProblemException(Message message, Throwable cause) {
        this(message);
        initCause(cause);
    }

    @Override
    public List<Message> messages() {
        return List.of(messages);
    }
}
