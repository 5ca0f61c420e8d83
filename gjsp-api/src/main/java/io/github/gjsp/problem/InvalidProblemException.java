package io.github.gjsp.problem;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.List;

/** A problem that cannot be built. Its text is that of the first fault, which names the place, the value and the fix. */
public final class InvalidProblemException extends IllegalArgumentException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message[] messages;

    /** For one fault or several. */
    public InvalidProblemException(Message... faults) {
        super(faults[0].text());
        messages = faults.clone();
    }

    @Override
    public List<Message> messages() {
        return List.of(messages);
    }
}
