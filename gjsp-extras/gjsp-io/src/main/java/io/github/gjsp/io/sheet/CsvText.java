package io.github.gjsp.io.sheet;

import java.util.regex.Pattern;

/**
 * Keeps text from becoming a formula, a number or a date when a spreadsheet opens a CSV file. CSV has no types, so such
 * text gets an apostrophe before it, which reading takes off again.
 */
final class CsvText {
    private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";
    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
    private static final Pattern HARMLESS_NUMBER = Pattern.compile("0|[1-9]\\d{0,10}");
    private static final Pattern CONVERTED = Pattern.compile(
            "[$(]?[\\d.,][-+\\d.,:/ %)年月日]*+(e[-+]?\\d++|[ap]m?)?|true|false|" + MONTH
                    + "[- ./]?\\d[-\\d ,./]*+|\\d{1,2}[- ./]?" + MONTH + "[-\\d ./]*+",
            Pattern.CASE_INSENSITIVE);

    private CsvText() {}

    static String guarded(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    static Cell read(String field) {
        return field.startsWith("'") && needsGuard(field) ? Cell.literal(field.substring(1)) : Cell.typed(field);
    }

    private static boolean needsGuard(String text) {
        int from = 0;
        while (from < text.length() && text.charAt(from) == '\'') {
            from++;
        }
        String rest = text.substring(from);
        return !rest.isEmpty()
                && (FORMULA_STARTS.indexOf(rest.charAt(0)) >= 0
                        || Cell.needsMarking(rest)
                        || (CONVERTED.matcher(rest).matches()
                                && !HARMLESS_NUMBER.matcher(rest).matches()));
    }
}
