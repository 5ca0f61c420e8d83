package io.github.gjsp.io.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The {@code _x0020_} escapes of a workbook, for what XML cannot hold and what reading would otherwise trim. */
final class XlsxText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF\\p{Cs}]|(?<=\\r)\\n|_(?=x\\p{XDigit}{4})");

    private XlsxText() {}

    static String escaped(String text) {
        if (!Cell.needsMarking(text)) {
            return UNSAFE.matcher(text).replaceAll(found -> escape(found.group().charAt(0)));
        }
        return text.chars().mapToObj(XlsxText::escape).collect(Collectors.joining());
    }

    private static String escape(int character) {
        return String.format("_x%04X_", character);
    }

    static Cell read(String stored) {
        if (!stored.contains("_x")) {
            return Cell.typed(stored);
        }
        // Excel stores a line break that someone typed after a name as _x000D_ and a line feed.
        String text = Cell.trimmed(stored.replace("_x000D_\n", "\n"));
        return Cell.literal(ESCAPE.matcher(text)
                .replaceAll(found ->
                        Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16)))));
    }
}
