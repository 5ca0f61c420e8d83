package io.github.gjsp.io.sheet;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A grid to be written.
 *
 * @param name its name in a workbook, which is changed if Excel would not take it
 * @param title a line above the header in a workbook, or empty
 * @param notes a note above each column of a workbook, or none
 * @param header the names of the columns
 * @param rows the cells, no more in a row than the header has
 * @param dateColumns the names of the columns whose empty cells a workbook formats for a date and time
 */
public record OutputSheet(
        String name,
        String title,
        List<String> notes,
        List<String> header,
        List<List<Cell>> rows,
        Set<String> dateColumns) {
    /** A grid with no dates to be typed in. */
    public OutputSheet(String name, String title, List<String> notes, List<String> header, List<List<Cell>> rows) {
        this(name, title, notes, header, rows, Set.of());
    }

    /** A grid with no notes. */
    public OutputSheet(String name, String title, List<String> header, List<List<Cell>> rows) {
        this(name, title, List.of(), header, rows);
    }

    /** The same without the columns from {@code first} on that are empty in every row. */
    public OutputSheet withoutEmptyColumns(int first) {
        return withoutEmptyColumns(first, Set.of());
    }

    /** The same, but the columns with these names stay. */
    public OutputSheet withoutEmptyColumns(int first, Set<String> staying) {
        List<Integer> kept = IntStream.range(0, header.size())
                .filter(column -> column < first
                        || staying.contains(header.get(column))
                        || rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        return new OutputSheet(
                name,
                title,
                notes.isEmpty() ? notes : kept.stream().map(notes::get).toList(),
                kept.stream().map(header::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList(),
                dateColumns);
    }

    /** The same, with these columns ready for dates to be typed in. */
    public OutputSheet withDateColumns(Set<String> names) {
        return new OutputSheet(name, title, notes, header, rows, names);
    }
}
