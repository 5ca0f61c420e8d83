package io.github.gjsp.io.table;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.words.Quotes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sheet whose header row is found, and whose columns are known by their meaning. */
public final class Table {
    private static final int ROWS_SEARCHED = 100;
    private static final Set<Column> OFTEN_TWICE =
            EnumSet.of(Column.QUANTITY, Column.PRIORITY, Column.COUNT, Column.UNIT);
    private static final Header NO_HEADER = new Header("", "", null, TimeUnits.Unit.UNSTATED, 0);

    public final Sheet sheet;
    public final Diagnostics diagnostics;
    public final List<Row> rows;

    private final Row headerRow;
    private final List<Header> headers;
    private final Map<Column, Integer> indices = new EnumMap<>(Column.class);
    /** The columns that two headers claim equally, each with the later of them. */
    private final Map<Column, Integer> rivals = new EnumMap<>(Column.class);
    /** For a column of times, the one that has each row's unit. */
    private final Map<Integer, Integer> unitColumns = new HashMap<>();

    private Table(Sheet sheet, Diagnostics diagnostics, Row headerRow, List<Header> headers, List<Row> below) {
        this.sheet = sheet;
        this.diagnostics = diagnostics;
        this.headerRow = headerRow;
        this.headers = headers;
        // Reports repeat their header on every page.
        rows = below.stream()
                .filter(row -> !repeats(row, headerRow) || headers.size() < 2)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** A sheet that has no header. */
    public static Table plain(Sheet sheet, Diagnostics diagnostics) {
        return new Table(sheet, diagnostics, sheet.rows().get(0), List.of(), sheet.rows());
    }

    /** How many known columns the sheet's best row for a header has. */
    static int fit(Sheet sheet, Set<Column> allowed, ReadSettings options) {
        return sheet.rows().stream()
                .limit(ROWS_SEARCHED)
                .mapToInt(row -> Header.score(row, allowed, options))
                .max()
                .orElse(0);
    }

    /** The header is the first row near the top with the most known columns. The sheet must have a row. */
    static Table of(Sheet sheet, Set<Column> allowed, Diagnostics diagnostics) {
        return unchecked(sheet, allowed, diagnostics).checked();
    }

    /** Reports what is wrong with the header, and rows that do not fit under it. */
    public Table checked() {
        new EnumMap<>(rivals).forEach(this::reportRivals);
        rivals.clear();
        new UnquotedSeparators(this, headers.size()).report();
        return this;
    }

    /** The same as {@link #of}, but with nothing reported, as for a sheet that may turn out to be something else. */
    public static Table unchecked(Sheet sheet, Set<Column> allowed, Diagnostics diagnostics) {
        int fit = fit(sheet, allowed, diagnostics.options);
        int at = 0;
        while (Header.score(sheet.rows().get(at), allowed, diagnostics.options) < fit) {
            at++;
        }
        Row top = sheet.rows().get(at);
        List<Header> headers = headersOf(top, allowed, diagnostics.options);
        if (allowed.contains(Column.DURATION)
                && at + 1 < sheet.rows().size()
                && continuesHeader(headers, top, sheet.rows().get(at + 1))) {
            headers = underSpanningHeader(headers, headersOf(sheet.rows().get(++at), allowed, diagnostics.options));
        } else if (at + 1 < sheet.rows().size()
                && holdsUnits(headers, sheet.rows().get(at + 1))) {
            Row units = sheet.rows().get(++at);
            List<Header> upper = headers;
            headers = IntStream.range(0, upper.size())
                    .mapToObj(index -> upper.get(index).withUnitOf(units.get(index)))
                    .toList();
        }
        Table table = new Table(
                sheet,
                diagnostics,
                top,
                headers,
                sheet.rows().subList(at + 1, sheet.rows().size()));
        table.assignColumns();

        return table;
    }

    /** Some exports put the units in a row of their own, under the times and the quantity. */
    private static boolean holdsUnits(List<Header> headers, Row row) {
        return IntStream.range(0, row.width())
                .filter(index -> !row.get(index).isNone())
                .mapToObj(index -> index < headers.size()
                        && (HeaderWords.holdsTimes(headers.get(index).column())
                                || headers.get(index).column() == Column.QUANTITY)
                        && HeaderWords.isAUnit(row.get(index)))
                .reduce(Boolean::logicalAnd)
                .orElse(false);
    }

    private static List<Header> headersOf(Row row, Set<Column> allowed, ReadSettings options) {
        return IntStream.range(0, row.width())
                .mapToObj(index -> Header.of(row.get(index).text(), allowed, options))
                .toList();
    }

    /** In the paper's layout, one header such as "processing time" often spans a second row that names the machines. */
    private static boolean continuesHeader(List<Header> headers, Row top, Row next) {
        List<@Nullable Column> columns =
                headers.stream().<@Nullable Column>map(Header::column).toList();
        int job = columns.contains(Column.JOB) ? columns.indexOf(Column.JOB) : columns.indexOf(Column.PRODUCT);
        boolean hasMachine = columns.contains(Column.MACHINE) || columns.contains(Column.WORK_CENTRE);
        return job >= 0
                && !(hasMachine && (columns.contains(Column.DURATION) || columns.contains(Column.PER_PIECE)))
                && (next.get(job).isEmpty() || next.get(job).equals(top.get(job)));
    }

    private static List<Header> underSpanningHeader(List<Header> upper, List<Header> lower) {
        List<Header> headers = new ArrayList<>();
        TimeUnits.Unit spanning = TimeUnits.Unit.UNSTATED;
        for (int index = 0; index < Math.max(upper.size(), lower.size()); index++) {
            Header above = index < upper.size() ? upper.get(index) : NO_HEADER;
            Header below = index < lower.size() ? lower.get(index) : NO_HEADER;
            spanning = above.text().isEmpty() ? spanning : above.unit();
            headers.add(
                    below.text().isEmpty()
                            ? above
                            : below.unit() != TimeUnits.Unit.UNSTATED
                                    ? below
                                    : new Header(
                                            below.text(), below.name(), below.column(), spanning, below.strength()));
        }
        return headers;
    }

    private static boolean repeats(Row row, Row header) {
        for (int index = 0; index < header.width(); index++) {
            if (!row.get(index).equals(header.get(index))) {
                return false;
            }
        }
        return true;
    }

    private void assignColumns() {
        for (int index = 0; index < headers.size(); index++) {
            Column column = headers.get(index).column();
            if (column != null && column != Column.IGNORE) {
                int lead = has(column) ? rank(header(index)) - rank(header(indexOf(column))) : 1;
                if (lead > 0) {
                    indices.put(column, index);
                    rivals.remove(column);
                } else if (lead == 0) {
                    rivals.put(column, index);
                }
            }
        }
    }

    /** Of two synonyms, such as "machine id" and "machine name", the code is what other sheets refer to. */
    private static int rank(Header header) {
        boolean givesWay = header.column() != Column.OPERATION && header.words().isLabel();
        return 2 * header.strength() - (givesWay ? 1 : 0);
    }

    /** Two columns that may well mean something else are both left out, and named among the unused. */
    private void reportRivals(Column column, int index) {
        if (header(index).isByWords() || OFTEN_TWICE.contains(column)) {
            release(column);
        } else {
            new Field(this, headerRow, index)
                    .error("this and " + Quotes.quote(header(indexOf(column)).text()) + " could both be the "
                            + column.header + " column; rename one, or choose with "
                            + header(index).option(column));
        }
    }

    public Header header(int index) {
        return index >= 0 && index < headers.size() ? headers.get(index) : NO_HEADER;
    }

    public boolean has(Column column) {
        return indices.containsKey(column);
    }

    public int indexOf(Column column) {
        return indices.getOrDefault(column, -1);
    }

    /** Lets a column stand in for one that is missing. */
    public void substitute(Column missing, Column present) {
        if (!has(missing) && has(present)) {
            indices.put(missing, requireNonNull(indices.remove(present)));
            Optional.ofNullable(rivals.remove(present)).ifPresent(index -> rivals.put(missing, index));
        }
    }

    /** Gives a column a meaning, in place of any that it had and of any other column that had this one. */
    public void assign(Column column, int index) {
        indices.values().remove(index);
        indices.put(column, index);
        rivals.keySet().removeIf(each -> each == column || !has(each));
    }

    /** Takes a meaning back, so that its column is unused. */
    public void release(Column column) {
        indices.remove(column);
        rivals.remove(column);
    }

    /** The columns whose headers say that they hold this, whether or not they were chosen. */
    public List<Integer> claiming(Column column) {
        return IntStream.range(0, headers.size())
                .filter(index -> header(index).column() == column)
                .boxed()
                .toList();
    }

    /** Whether the column has a value, and at least half of its values pass the test. */
    public boolean mostly(int index, Predicate<Cell> test) {
        long lead = 0;
        boolean any = false;
        for (Row row : rows) {
            if (!row.get(index).isNone()) {
                any = true;
                lead += test.test(row.get(index)) ? 1 : -1;
            }
        }
        return any && lead >= 0;
    }

    /** Says that each row has the unit of one column's time in another. */
    public void takeUnits(int timeIndex, int unitIndex) {
        unitColumns.put(timeIndex, unitIndex);
    }

    /** The column that has each row's unit for a column of times, or -1. */
    public int unitColumnOf(int index) {
        return unitColumns.isEmpty() ? -1 : unitColumns.getOrDefault(index, -1);
    }

    public Header header(Column column) {
        return header(indexOf(column));
    }

    /** Leaves out rows that are no data. */
    public void skip(Predicate<Row> test) {
        rows.removeIf(test);
    }

    public void warn(String message) {
        diagnostics.warn(diagnostics.place(sheet), message);
    }

    public Field field(Row row, Column column) {
        return new Field(this, row, indexOf(column));
    }

    public Stream<Field> fields(int index) {
        return index < 0 ? Stream.empty() : rows.stream().map(row -> new Field(this, row, index));
    }

    public Stream<Field> fields(Column... columns) {
        return Stream.of(columns).flatMap(column -> fields(indexOf(column)));
    }

    /** Reports the columns that are missing, and returns whether all are there. */
    public boolean require(Column... columns) {
        return require("", columns);
    }

    /** The same, where {@code layouts} says what is read, for a table that no option would mend. */
    public boolean require(String layouts, Column... columns) {
        List<Column> missing = Stream.of(columns).filter(column -> !has(column)).toList();
        if (missing.isEmpty()) {
            return true;
        }
        Map<Column, String> advice = new ColumnAdvice(this).forAll(missing);
        for (Column column : missing) {
            boolean explains = advice.isEmpty() && !layouts.isEmpty() && column == missing.get(missing.size() - 1);
            refuse("the header has no " + column.header + " column; add one" + advice.getOrDefault(column, "")
                    + (explains ? ". " + layouts : ""));
        }
        return false;
    }

    /** Reports an error of the table as a whole, at its header. */
    public void refuse(String message) {
        new Field(this, headerRow, -1).error(message);
    }

    /** The columns that may name a route, unless an option says what they hold. */
    public List<Integer> routeKeys() {
        return IntStream.range(0, headers.size())
                .filter(index ->
                        !header(index).isByOption() && header(index).words().isRouteKey())
                .boxed()
                .toList();
    }

    /** The number of columns that the header has. */
    public int width() {
        return headers.size();
    }

    /** The columns that have no meaning yet, and that no option ignores. */
    public List<Integer> unused() {
        int width = Math.max(
                headers.size(), rows.stream().mapToInt(Row::width).max().orElse(0));
        return IntStream.range(0, width)
                .filter(index -> !indices.containsValue(index)
                        && !unitColumns.containsValue(index)
                        && header(index).column() != Column.IGNORE)
                .filter(index -> !header(index).text().isEmpty()
                        || fields(index).anyMatch(field -> !field.cell().isEmpty()))
                .boxed()
                .toList();
    }

    public void warnOfUnusedBesides(Collection<Integer> used) {
        Set<Integer> known = new HashSet<>(used);
        List<String> names = unused().stream()
                .filter(index -> !known.contains(index))
                .map(index -> header(index).text().isEmpty()
                        ? Row.columnName(index)
                        : header(index).text())
                .toList();
        if (!names.isEmpty()) {
            diagnostics.warn(
                    diagnostics.place(sheet),
                    "these columns are ignored: " + Quotes.list(names)
                            + "; if one matters, say what it holds with --column");
        }
    }
}
