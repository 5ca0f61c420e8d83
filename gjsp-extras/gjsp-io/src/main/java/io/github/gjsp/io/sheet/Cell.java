package io.github.gjsp.io.sheet;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.regex.Pattern;

/**
 * One value of a grid.
 *
 * @param kind how far the file itself says what the text means
 * @param text the value; see each kind for its form
 * @param shown what its format shows, if that adds words to a number or hides a date's time; else the text
 * @param fault why an error has no value
 *
 */
public record Cell(Kind kind, String text, String shown, Message fault) {
    /** A cell with nothing in it. */
    public static final Cell EMPTY = new Cell(Kind.TEXT, "");

    private static final Pattern NONE =
            Pattern.compile("[-\\u2010-\\u2015\\u2212\\uFF0D/\\\\\\u00D7]{1,3}|(?i:no|none|false|null|n/a)|[否无]");
    private static final Pattern ERROR_CODE = Pattern.compile(
            "#(DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!|SPILL!|CALC!|##+"
                    + "|ERROR!|FIELD!|BLOCKED!|CONNECT!|BUSY!|UNKNOWN!|GETTING_DATA|WERT!|BEZUG!|ZAHL!|VALEUR!|¡VALOR!|¡REF!|¡DIV/0!)");

    /** What a cell holds. */
    public enum Kind {
        /** As someone typed it, less the blanks around it. It may be a number or a date in any spelling. */
        TEXT,
        /** Text that was marked as such, and means nothing but itself. */
        LITERAL,
        /** A number with a decimal point and no grouping. */
        NUMBER,
        /** A date in ISO form, with its time unless the cell shows a day alone. */
        DATE,
        /** No value. The text is that of its fault. */
        ERROR
    }

    public Cell(Kind kind, String text) {
        this(kind, text, text, Messages.NOTHING);
    }

    /** The same value under a format that shows this. */
    public Cell shownAs(String look) {
        return new Cell(kind, text, look, fault);
    }

    static Cell error(Message fault) {
        return new Cell(Kind.ERROR, fault.text(), fault.text(), fault);
    }

    /** Text that is to be read back exactly. */
    public static Cell literal(String text) {
        return text.isEmpty() ? EMPTY : new Cell(Kind.LITERAL, text);
    }

    /** A number. */
    public static Cell number(BigDecimal value) {
        return new Cell(Kind.NUMBER, value.stripTrailingZeros().toPlainString());
    }

    /** A whole number. */
    public static Cell number(long value) {
        return new Cell(Kind.NUMBER, Long.toString(value));
    }

    /** A date and time. */
    public static Cell date(LocalDateTime value) {
        return new Cell(Kind.DATE, value.toString());
    }

    static Cell typed(String raw) {
        String text = trimmed(raw);
        if (text.isEmpty()) {
            return EMPTY;
        }
        return isErrorCode(text) ? error(Message.of("cell.errorCode").with("value", text)) : new Cell(Kind.TEXT, text);
    }

    /** Whether it holds nothing. */
    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it holds nothing, or a dash or a word that says so. */
    public boolean isNone() {
        return isEmpty() || (kind == Kind.TEXT && saysNone(text));
    }

    /** Whether {@link #typed} would take this text for something else. */
    static boolean needsMarking(String text) {
        return !trimmed(text).equals(text) || saysNone(text) || isErrorCode(text);
    }

    private static boolean saysNone(String text) {
        return !text.isEmpty()
                && text.length() <= "false".length()
                && !Character.isDigit(text.charAt(0))
                && NONE.matcher(text).matches();
    }

    private static boolean isErrorCode(String text) {
        return text.startsWith("#") && ERROR_CODE.matcher(text).matches();
    }

    static String trimmed(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isInvisible(text.charAt(from))) {
            from++;
        }
        while (to > from && isInvisible(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    private static boolean isInvisible(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == 0xFEFF
                || character == 0x200B
                || character == 0
                || character == 0x1A;
    }
}
