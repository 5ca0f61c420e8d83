package io.github.gjsp.message;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.OperationId;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An error, a warning, an assumption or a violation, as data.
 *
 * <pre>{@code
 * for (Message fault : builder.faults()) {
 *     form.mark(fault.about().get("job"), fault.code(), fault.text(Locale.GERMAN));
 * }
 * }</pre>
 *
 * <p>Immutable. A code keeps its meaning and its arguments in later releases, which may add to both. Its text may change, and so may the codes of the messages among its arguments, which are parts of its sentence.
 */
public final class Message implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_LIST = 200;
    private static final Set<String> SUBJECTS = Set.of(
            "file",
            "sheet",
            "row",
            "column",
            "header",
            "line",
            "path",
            "job",
            "operation",
            "combined",
            "machine",
            "resource");

    /** The arguments that name what a message is about in a message of their own. */
    private static final Set<String> HOLDERS = Set.of("table", "owner", "task", "operation");

    private final String code;

    /** Names and values in turn. Builders make a name for each part, so this is kept light. */
    @SuppressWarnings("serial") // The values are those that plain() lets through.
    private final Object[] arguments;

    /** From the innermost to the outermost. */
    private final Message[] places;

    private Message(String code, Object[] arguments, Message... places) {
        this.code = code;
        this.arguments = arguments;
        this.places = places;
    }

    /** A message with no arguments yet. */
    public static Message of(String code) {
        return new Message(requireNonNull(code, "code"), new Object[0]);
    }

    /** The same with one more argument. */
    public Message with(String name, @Nullable Object value) {
        Object[] more = Arrays.copyOf(arguments, arguments.length + 2);
        more[arguments.length] = requireNonNull(name, "name");
        more[arguments.length + 1] = plain(value);
        return new Message(code, more, places);
    }

    private static Object plain(@Nullable Object value) {
        if (value instanceof String || value instanceof Word || value instanceof Message || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Integer || value instanceof Long) {
            return ((Number) value).longValue();
        }
        if (value instanceof OperationId id) {
            return Message.of("name.operationId").with("job", id.job()).with("operation", id.operation());
        }
        if (value instanceof Collection<?> values) {
            return Messages.first(LONGEST_LIST, values).stream()
                    .map(Message::plain)
                    .toList();
        }
        return String.valueOf(value);
    }

    /** The same message, said of a place. The place's text has it as {@code {message}}. */
    public Message at(Message place) {
        Message[] more = Arrays.copyOf(places, places.length + 1);
        more[places.length] = place;
        return new Message(code, arguments, more);
    }

    /** What kind of message it is, such as {@code problem.unknownMachine}. */
    public String code() {
        return code;
    }

    /** Its values by name, and those of its places. Each is a {@code String}, a {@code Long}, a {@code Boolean}, a {@code Message} or a list of these. */
    public Map<String, Object> arguments() {
        Map<String, Object> named = stated();
        named.replaceAll((name, value) -> inEnglish(value));
        return Collections.unmodifiableMap(named);
    }

    private Map<String, Object> stated() {
        Map<String, Object> named = new LinkedHashMap<>();
        for (int index = 0; index < arguments.length; index += 2) {
            named.put((String) arguments[index], arguments[index + 1]);
        }
        Stream.of(places).forEach(place -> place.stated().forEach(named::putIfAbsent));
        return named;
    }

    private static Object inEnglish(Object value) {
        return value instanceof List<?> values
                ? values.stream().map(Message::inEnglish).toList()
                : value instanceof Word word ? word.english() : value;
    }

    /**
     * What it is about, as far as that is known: of a file the {@code file}, {@code sheet}, {@code row}, {@code column}, {@code header}, {@code line} and JSON {@code path}; and of a problem the ids
     * {@code job}, {@code operation}, {@code combined}, {@code machine} and {@code resource}.
     */
    public Map<String, String> about() {
        Map<String, String> subjects = new LinkedHashMap<>();
        Stream.of(places).forEach(place -> place.about().forEach(subjects::putIfAbsent));
        arguments().forEach((name, value) -> {
            if (value instanceof Message holder && HOLDERS.contains(name)) {
                holder.about().forEach(subjects::putIfAbsent);
            } else if ((value instanceof String || value instanceof Long) && SUBJECTS.contains(name)) {
                subjects.putIfAbsent(name, value.toString());
            }
        });
        return Collections.unmodifiableMap(subjects);
    }

    /** In English, but for the texts that a file {@code gjsp-messages.properties} on the class path replaces. */
    public String text() {
        return text(Locale.ROOT);
    }

    /** From the files on the class path for this locale, such as {@code gjsp-messages_de.properties}, as far as they go. */
    public String text(Locale locale) {
        return text(Texts.of(locale));
    }

    /** From this bundle, as far as it goes. */
    public String text(ResourceBundle bundle) {
        return text((String key) -> bundle.containsKey(key)
                ? Optional.of(bundle.getString(key))
                : Texts.of(bundle.getLocale() == null ? Locale.ROOT : bundle.getLocale())
                        .find(key));
    }

    String text(Texts texts) {
        String text = new Template(texts).fill(code, stated());
        for (Message place : places) {
            text = place.with("message", text).text(texts);
        }
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that
                && code.equals(that.code)
                && Arrays.equals(arguments, that.arguments)
                && Arrays.equals(places, that.places);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, Arrays.hashCode(arguments), Arrays.hashCode(places));
    }

    @Override
    public String toString() {
        return text();
    }
}
