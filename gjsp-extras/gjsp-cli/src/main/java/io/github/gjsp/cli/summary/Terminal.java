package io.github.gjsp.cli.summary;

import java.io.Console;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps users' text from acting on the terminal. */
public final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069]");

    private Terminal() {}

    /** Whether standard error is a terminal. Java cannot tell that of it alone, so the launcher does. */
    public static boolean isInteractive() {
        String stated = System.getProperty("gjsp.terminal");
        return stated != null ? Boolean.parseBoolean(stated) : hasConsole();
    }

    @SuppressWarnings("SystemConsoleNull") // Where a console need not be a terminal, it has a method that says so.
    public static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** The text with its control characters spelt out. */
    static String plain(String text) {
        return CONTROL.matcher(text).replaceAll(found -> Matcher.quoteReplacement(speltOut(found.group())));
    }

    public static String speltOut(String text) {
        return text.chars().mapToObj(unit -> String.format("\\u%04X", unit)).collect(Collectors.joining());
    }

    /** The columns that it takes, of which a Chinese character takes two. */
    static int width(String text) {
        return text.length()
                + (int) text.chars()
                        .filter(unit -> (unit >= 0x2E80 && unit <= 0x9FFF) || (unit >= 0xFF01 && unit <= 0xFF60))
                        .count();
    }
}
