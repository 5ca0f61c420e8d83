package io.github.gjsp.experiment.print;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;

/** The cells and lines of the log and of a table. */
public final class Csv {
    /** A spreadsheet would take such a name for a formula, so it is stored behind an apostrophe. */
    private static final Pattern NEEDS_APOSTROPHE = Pattern.compile("^[=+\\-@'\\t]");

    private Csv() {}

    /** A name as it can stand where a row is one line. */
    public static String oneLine(String name) {
        return name.replaceAll("\\p{Cc}", " ");
    }

    public static String asText(String name) {
        return NEEDS_APOSTROPHE.matcher(name).find() ? "'" + name : name;
    }

    public static String fromText(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    public static String line(List<String> cells) {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            writer.writeRecord(cells);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
