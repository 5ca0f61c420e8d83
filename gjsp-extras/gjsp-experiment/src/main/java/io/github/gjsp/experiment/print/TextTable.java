package io.github.gjsp.experiment.print;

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
public final class TextTable {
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

    public TextTable(int nameColumns) {
        this.nameColumns = nameColumns;
    }

    /** The first row is the header. */
    public void add(List<String> cells) {
        add(cells, column -> false);
    }

    public void add(List<String> cells, IntPredicate isBold) {
        rows.add(new Row(cells.stream().map(Csv::oneLine).toList(), isBold));
    }

    private List<List<String>> marked(UnaryOperator<String> name, UnaryOperator<String> figure, String bold) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> IntStream.range(0, rows.get(row).cells.size())
                        .mapToObj(column -> (rows.get(row).isBold.test(column) ? bold : "%s")
                                .formatted((row == 0 || column < nameColumns ? name : figure)
                                        .apply(rows.get(row).cells.get(column))))
                        .toList())
                .toList();
    }

    public String markdown() {
        UnaryOperator<String> escape = cell -> cell.replaceAll("[|<\\\\]", "\\\\$0");
        List<List<String>> cells = marked(escape, escape, "**%s**");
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

    public String csv() {
        return marked(
                        Csv::asText,
                        cell -> cell.equals("-") ? "" : cell.matches("-[\\d.]+") ? cell : Csv.asText(cell),
                        "%s")
                .stream()
                .map(Csv::line)
                .collect(Collectors.joining());
    }

    public String latex() {
        List<String> lines =
                marked(TextTable::inLatex, cell -> inLatex(cell).replace("-", "$-$"), "\\textbf{%s}").stream()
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
    public static String figure(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
    }

    /** To two digits. */
    public static String probability(double value) {
        return String.format(Locale.ROOT, "%.2g", value);
    }
}
