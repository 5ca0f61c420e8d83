package io.github.gjsp.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;

/** A JSON object in the making, for the answers that are written and never read back. */
public final class JsonTree {
    private final Map<String, Object> entries = new LinkedHashMap<>();

    /** The value is a text, a number, a truth value, a tree, or a map or a list of these. An empty {@code Optional} is left out. */
    public JsonTree put(String key, Object value) {
        if (value instanceof Optional<?> optional) {
            optional.ifPresent(present -> put(key, present));
        } else if (value instanceof OptionalLong optional) {
            optional.ifPresent(present -> put(key, present));
        } else {
            entries.put(key, plain(value));
        }
        return this;
    }

    private static Object plain(Object value) {
        if (value instanceof Enum<?> constant) {
            return keyOf(constant);
        }
        return value instanceof JsonTree tree
                ? tree.entries
                : value instanceof List<?> values
                        ? values.stream().map(JsonTree::plain).toList()
                        : value;
    }

    public <T> JsonTree putEach(String key, Collection<T> values, Function<T, Object> form) {
        return put(key, values.stream().map(form).toList());
    }

    public JsonTree putMoment(String key, long tick, Dates dates) {
        return put(key, tick).put(key + Dates.SUFFIX, dates.of(tick));
    }

    public void write(OutputStream out) throws IOException {
        try (JsonOutput json = new JsonOutput(out)) {
            json.entries(entries);
        }
    }

    /** A constant as JSON has it. */
    public static String keyOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
