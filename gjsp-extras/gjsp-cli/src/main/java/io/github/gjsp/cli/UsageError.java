package io.github.gjsp.cli;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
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

    /** The parser words its refusals in English, so the Chinese ones name the argument alone. As data, both have the English text. */
    static Message ofTheParser(ParameterException failure) {
        String english = String.valueOf(failure.getMessage());
        if (failure instanceof CommandLine.UnmatchedArgumentException unknown) {
            return Message.of("command.unknownArgument")
                    .with("text", new Word(english, String.join(" ", unknown.getUnmatched())));
        }
        if (failure instanceof CommandLine.MissingParameterException missing) {
            return Message.of("command.missingArgument")
                    .with(
                            "text",
                            new Word(
                                    english,
                                    missing.getMissing().stream()
                                            .map(UsageError::nameOf)
                                            .collect(Collectors.joining("、"))));
        }
        // Only a command line with no command has no argument to blame.
        ArgSpec argument = failure instanceof CommandLine.OverwrittenOptionException twice
                ? twice.getOverwritten()
                : failure.getArgSpec();
        String value = failure.getCause() instanceof Times.BadValue bad
                ? bad.fault.text(Locale.CHINESE)
                : Objects.toString(failure.getValue(), "");
        return Message.of("command.badArgument")
                .with(
                        "text",
                        new Word(
                                english,
                                argument == null
                                        ? String.join(
                                                " | ",
                                                failure.getCommandLine()
                                                        .getSubcommands()
                                                        .keySet())
                                        : (nameOf(argument) + " " + value).strip() + choicesOf(argument)));
    }

    private static String nameOf(ArgSpec argument) {
        return argument instanceof CommandLine.Model.OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    private static String choicesOf(ArgSpec argument) {
        Object[] choices = argument.type().getEnumConstants();
        return choices == null
                ? ""
                : Stream.of(choices)
                        .map(each -> each.toString().toLowerCase(Locale.ROOT))
                        .collect(Collectors.joining(" | ", " (", ")"));
    }
}
