package io.github.gjsp.message.internal;

import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The parts that messages are put together from, and the way from an exception back to its messages. */
public final class Messages {
    /** For an argument that has nothing to add. */
    public static final Message NOTHING = Message.of("name.nothing");

    private static final String MORE = "name.more";

    private Messages() {}

    /** Words that are not ours: a name, an option, or what a library said. */
    public static Message verbatim(@Nullable Object text) {
        return Message.of("name.verbatim").with("text", text);
    }

    public static List<Message> of(Throwable failure) {
        return failure instanceof Explained explained
                ? explained.messages()
                : List.of(Message.of("outside.failure").with("text", failure.getMessage()));
    }

    public static Message first(Throwable failure) {
        return of(failure).get(0);
    }

    /** So many of some values, and then a message that counts the rest. */
    public static List<Object> first(int most, Collection<?> values) {
        List<Object> shown = new ArrayList<>(values.stream().limit(most + 1L).toList());
        if (values.size() > most) {
            long earlier = values instanceof List<?> list ? countLeftOut(list.get(list.size() - 1)) : 0;
            shown.set(most, Message.of("name.more").with("count", values.size() - most + Math.max(0, earlier - 1)));
        }
        return shown;
    }

    /** How many values one of those stands for, if it counts the rest; else 0. */
    public static long countLeftOut(Object value) {
        return value instanceof Message message
                        && message.code().equals(MORE)
                        && message.arguments().get("count") instanceof Long count
                ? count
                : 0;
    }

    /** The faults of an exception, each said of a place. */
    public static List<Message> at(Message place, Throwable failure) {
        return of(failure).stream().map(fault -> fault.at(place)).toList();
    }

    public static Message inFile(Object file) {
        return Message.of("place.file").with("file", file);
    }

    public static String lines(List<Message> messages) {
        return messages.stream().map(Message::text).collect(Collectors.joining("\n"));
    }

    public static List<String> texts(Collection<Message> messages) {
        return messages.stream().map(Message::text).toList();
    }
}
