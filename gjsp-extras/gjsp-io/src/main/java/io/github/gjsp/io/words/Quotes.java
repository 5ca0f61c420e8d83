package io.github.gjsp.io.words;

import java.util.Collection;
import java.util.stream.Collectors;

/** Puts a file's own text into a message. */
public final class Quotes {
    private static final int QUOTED_LENGTH = 60;
    private static final int NAMES_SHOWN = 20;

    private Quotes() {}

    /** A value for a message, cut short if it is long. */
    public static String quote(String text) {
        return "\"" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "\"";
    }

    /** Names for a message, cut short if they are many. */
    public static String list(Collection<String> names) {
        return names.stream().limit(NAMES_SHOWN).map(Quotes::quote).collect(Collectors.joining(", "))
                + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : "");
    }
}
