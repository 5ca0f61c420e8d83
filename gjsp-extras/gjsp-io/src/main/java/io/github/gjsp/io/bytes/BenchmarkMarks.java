package io.github.gjsp.io.bytes;

import java.util.regex.Pattern;

/** The lines of words by which the published collections of benchmarks are known. */
public final class BenchmarkMarks {
    private static final int BY_LINE = Pattern.MULTILINE | Pattern.CASE_INSENSITIVE;

    /** OR-Library's line that names an instance. The name is the first group. */
    public static final Pattern INSTANCE = Pattern.compile("^\\h*+instance\\h++([^\\s\\h,;|]{1,100}+)\\h*+$", BY_LINE);

    /** The row of plus signs between OR-Library's instances. */
    public static final Pattern RULE = Pattern.compile("^\\h*+\\+{3}", BY_LINE);

    /** Taillard's header of numbers, and the heading below it. */
    public static final Pattern HEADER_AND_TIMES =
            Pattern.compile("^\\h*+\\d++\\h++\\d[\\d\\h]*+[\\s\\h]++times\\h*+:?\\h*+$", BY_LINE);

    private BenchmarkMarks() {}

    /** Their prose has commas, which would otherwise make such a file a table. */
    static boolean occurIn(String text) {
        return HEADER_AND_TIMES.matcher(text).find()
                || (INSTANCE.matcher(text).find() && RULE.matcher(text).find());
    }
}
