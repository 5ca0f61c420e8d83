package io.github.gjsp.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.regex.Pattern;

/** Keeps users' text from acting on the terminal. */
final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");

    private Terminal() {}

    /** The text with its control characters spelt out. */
    static String plain(String text) {
        return CONTROL.matcher(text)
                .replaceAll(
                        found -> String.format("\\\\u%04X", (int) found.group().charAt(0)));
    }

    static void print(PrintWriter out, String format, Object... values) {
        out.println(plain(String.format(Locale.ROOT, format, values)));
    }
}
