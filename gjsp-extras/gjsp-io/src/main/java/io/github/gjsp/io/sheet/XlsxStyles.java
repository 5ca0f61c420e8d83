package io.github.gjsp.io.sheet;

import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** The number format of each cell style. A date or a time is a number in a workbook, and only its format gives it away. */
final class XlsxStyles {
    /** Sixteen times what Excel allows. */
    private static final int MAX_STYLES = 1 << 20;

    private static final int LONGEST_FORMAT = 1_000;
    private static final Format GENERAL = new Format(Look.NUMBER);
    private static final Pattern DECORATION = Pattern.compile(
            "\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]{1,2}])[^\\]\\[]*+]|general|standard|boolean|am/pm|a/p|(?<=s|s])[.,]0++");
    private static final Pattern DIGITS = Pattern.compile("[0#?]");
    private static final Pattern PADDING = Pattern.compile("0{2,20}");
    private static final String WORDS = "((?:\"[^\"]*+\"|\\\\.|[ h\\p{IsHan}])*+)";

    /** The digits of the section for positive numbers, with the words before and after them. */
    private static final Pattern WORDED =
            Pattern.compile("(?:\\[[^\\]]*+])*+" + WORDS + "((?i:general)|[0#?][0#?.,]*+)" + WORDS + "(?:_.)?(?:;.*)?");

    private static final Pattern QUOTING = Pattern.compile("\"([^\"]*+)\"|\\\\(.)");

    /** What a format shows of a number. */
    enum Look {
        NUMBER,
        DATE,
        TIME,
        DATE_AND_TIME,
        /** A built-in format that is a date in one language's Excel and a time in another's. */
        DATE_OR_TIME
    }

    /** A look, the width to which it fills a number with zeros, as for the operation 0010, and the words around the number. */
    record Format(Look look, int width, String before, String after) {
        Format(Look look) {
            this(look, 0, "", "");
        }
    }

    private final Map<Integer, Format> spelledOut = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();

    /** Conditional formats have number formats too, whose ids mean nothing to a cell. */
    void read(XlsxPart part) throws XMLStreamException, SheetException {
        while (part.nextChild(XlsxPart.ROOT)) {
            String list = part.name();
            while (part.nextChild(XlsxPart.ROOT + 1)) {
                // Hancom Office gives a style twice: in a form of its own, and in a plain one.
                int depth = part.depth();
                if (part.name().equals("AlternateContent") && !(part.nextChild(depth) && part.nextChild(depth + 1))) {
                    continue;
                }
                if (list.equals("numFmts") && part.name().equals("numFmt")) {
                    spelledOut.put(formatId(part), formatOf(part.attribute("formatCode")));
                } else if (list.equals("cellXfs") && part.name().equals("xf")) {
                    formatOfStyle.add(formatId(part));
                }
                if (spelledOut.size() + formatOfStyle.size() > MAX_STYLES) {
                    throw XlsxPackage.damaged(
                            Message.of("workbook.tooManyStyles").with("limit", MAX_STYLES));
                }
            }
        }
    }

    private static int formatId(XlsxPart part) {
        String id = part.attribute("numFmtId").strip();
        return id.isEmpty() ? 0 : Integer.parseInt(id);
    }

    Format of(int style) {
        if (style < 0 || style >= formatOfStyle.size()) {
            return GENERAL;
        }
        int id = formatOfStyle.get(style);
        Format own = spelledOut.get(id);
        return own != null ? own : new Format(builtIn(id));
    }

    /** ECMA-376 part 1, 18.8.30, with the formats of the Chinese, Japanese, Korean and Thai editions. */
    private static Look builtIn(int id) {
        return switch (id) {
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81 -> Look.DATE;
            case 18, 19, 20, 21, 32, 33, 45, 46, 47, 75, 76, 78, 79, 80 -> Look.TIME;
            case 22, 77 -> Look.DATE_AND_TIME;
            case 34, 35, 52, 53, 55, 56 -> Look.DATE_OR_TIME;
            default -> Look.NUMBER;
        };
    }

    private static Format formatOf(String code) {

        if (code.length() > LONGEST_FORMAT) {
            return GENERAL;
        }
        Matcher worded = WORDED.matcher(code);
        if (worded.matches()) {
            String digits = worded.group(2);
            return new Format(
                    Look.NUMBER,
                    PADDING.matcher(digits).matches() ? digits.length() : 0,
                    QUOTING.matcher(worded.group(1)).replaceAll("$1$2"),
                    QUOTING.matcher(worded.group(3)).replaceAll("$1$2"));
        }
        // The first section is the one for positive numbers.
        String letters =
                DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("").split(";", -1)[0];
        return new Format(DIGITS.matcher(letters).find() ? Look.NUMBER : lookOf(letters));
    }

    /** Years are e and b in the calendars of East Asia and Thailand, where aaa is the weekday. */
    private static Look lookOf(String letters) {
        boolean year = hasAny(letters, "y", "e", "b");
        if (hasAny(letters, "h", "s", "[m")) {
            return year ? Look.DATE_AND_TIME : Look.TIME;
        }
        if (year || hasAny(letters, "d", "mmm", "aaa")) {
            return Look.DATE;
        }
        return letters.contains("m") ? Look.DATE_OR_TIME : Look.NUMBER;
    }

    private static boolean hasAny(String letters, String... codes) {
        return List.of(codes).stream().anyMatch(letters::contains);
    }
}
