package io.github.gjsp.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table of some columns of names, and then figures. */
final class TextTable {
    private static final Pattern SPECIAL_IN_LATEX = Pattern.compile("[\\\\{}$&#%_^~<>|\\[\\]*]");
    private static final Map<String, String> LATEX_WORDS = Map.of(
            "\\",
            "\\textbackslash{}",
            "^",
            "\\textasciicircum{}",
            "~",
            "\\textasciitilde{}",
            "<",
            "\\textless{}",
            ">",
            "\\textgreater{}",
            "|",
            "\\textbar{}",
            "[",
            "{[}",
            "]",
            "{]}",
            "*",
            "{*}");

    private record Row(List<String> cells, IntPredicate isBold) {}

    private final int nameColumns;
    private final List<Row> rows = new ArrayList<>();

    TextTable(int nameColumns) {
        this.nameColumns = nameColumns;
    }

    /** The first row is the header. */
    void add(List<String> cells) {
        add(cells, column -> false);
    }

    void add(List<String> cells, IntPredicate isBold) {
        rows.add(new Row(cells.stream().map(RunLog::oneLine).toList(), isBold));
    }

    String write(TableFormat format) {
        return switch (format) {
            case MARKDOWN -> markdown();
            case CSV -> csv();
            case LATEX -> latex();
        };
    }

    private List<List<String>> marked(UnaryOperator<String> escape, String bold) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.cells.size())
                        .mapToObj(column ->
                                (row.isBold.test(column) ? bold : "%s").formatted(escape.apply(row.cells.get(column))))
                        .toList())
                .toList();
    }

    private String markdown() {
        List<List<String>> cells = marked(cell -> cell.replaceAll("[|<\\\\]", "\\\\$0"), "**%s**");
        int[] widths = new int[cells.get(0).size()];
        Arrays.setAll(
                widths,
                column -> cells.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow());
        List<String> lines = new ArrayList<>();
        for (List<String> row : cells) {
            lines.add(line(
                    widths,
                    column -> String.format(
                            " %" + (column < nameColumns ? "-" : "") + widths[column] + "s ", row.get(column))));
        }
        lines.add(1, line(widths, column -> "-".repeat(widths[column] + 1) + (column < nameColumns ? "-" : ":")));
        return String.join("", lines);
    }

    private static String line(int[] widths, IntFunction<String> cell) {
        return IntStream.range(0, widths.length).mapToObj(cell).collect(Collectors.joining("|", "|", "|\n"));
    }

    private String csv() {
        return marked(cell -> cell.equals("-") ? "" : cell.matches("-[\\d.]+") ? cell : RunLog.asText(cell), "%s")
                .stream()
                .map(RunLog::line)
                .collect(Collectors.joining());
    }

    private String latex() {
        List<String> lines = marked(TextTable::inLatex, "\\textbf{%s}").stream()
                .map(row -> String.join(" & ", row) + " \\\\\n")
                .toList();
        return "\\begin{tabular}{" + "l".repeat(nameColumns)
                + "r".repeat(rows.get(0).cells.size() - nameColumns) + "}\n\\hline\n" + lines.get(0) + "\\hline\n"
                + String.join("", lines.subList(1, lines.size())) + "\\hline\n\\end{tabular}\n";
    }

    private static String inLatex(String text) {
        return SPECIAL_IN_LATEX
                .matcher(text)
                .replaceAll(found ->
                        Matcher.quoteReplacement(LATEX_WORDS.getOrDefault(found.group(), "\\" + found.group())));
    }

    /** A dash if it is undefined. */
    static String figure(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
    }

    /** To two digits. */
    static String probability(double value) {
        return String.format(Locale.ROOT, "%.2g", value);
    }
}
