package io.github.gjsp.solver;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.List;

/** An exact solver was stopped before it had found any schedule. Genetic solvers always have one. */
public final class NoScheduleException extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message[] messages;

    private final long lowerBound;

    /** Says what ended the search, with the bound that it had proven by then. */
    public NoScheduleException(String message, long lowerBound) {
        this(Message.of("outside.failure").with("text", message), lowerBound);
    }

    /** A proven bound: no schedule has a smaller objective. */
    public long lowerBound() {
        return lowerBound;
    }

    /** The same, as data. */
    public NoScheduleException(Message message, long lowerBound) {
        super(message.text());
        messages = new Message[] {message};
        this.lowerBound = lowerBound;
    }

    @Override
    public List<Message> messages() {
        return List.of(messages);
    }
}
