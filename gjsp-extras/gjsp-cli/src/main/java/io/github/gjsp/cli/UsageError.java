package io.github.gjsp.cli;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** A wrong option, with its reason as data. */
final class UsageError extends ParameterException implements Explained {
    private static final long serialVersionUID = 1L;

    private final Message message;

    UsageError(CommandSpec command, Message message) {
        super(command.commandLine(), message.text());
        this.message = message;
    }

    @Override
    public List<Message> messages() {
        return List.of(message);
    }
}
