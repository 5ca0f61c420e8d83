package io.github.gjsp.io.words;

/** Puts a file's own text into a message. */
public final class Quotes {
    private static final int QUOTED_LENGTH = 60;

    private Quotes() {}

    /** A value for a message, cut short if it is long. */
    public static String quote(String text) {
        return "\"" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "\"";
    }
}
