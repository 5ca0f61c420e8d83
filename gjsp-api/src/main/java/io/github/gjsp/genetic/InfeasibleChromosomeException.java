package io.github.gjsp.genetic;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.List;

/** An order that breaks a precedence or is no permutation of the tasks, or an option that a task does not have. */
public final class InfeasibleChromosomeException extends IllegalArgumentException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message[] messages;

    InfeasibleChromosomeException(Message message) {
        super(message.text());
        messages = new Message[] {message};
    }

    @Override
    public List<Message> messages() {
        return List.of(messages);
    }
}
