package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.sheet.Rows;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.io.table.Column;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.table.TotalRows;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table with a row for each job, whose route is in one cell, as in "Saw[8] -> Lathe[20]". */
final class RouteCells {
    /** Only arrows tell a route. With commas, the cell could as well be a choice of machines. */
    private static final Pattern ARROW = Pattern.compile("-{1,2}>|=>|→");

    private static final Pattern STEP = Pattern.compile("([^\\[\\]()]++)[\\[(]([^\\[\\]()]++)[\\])]");
    /** Beside a whole route, it is not clear which of its operations one of these is about. */
    private static final Set<Column> OF_ONE_OPERATION = EnumSet.of(
            Column.OPERATION,
            Column.STEP,
            Column.MACHINE,
            Column.WORK_CENTRE,
            Column.DURATION,
            Column.PER_PIECE,
            Column.SETUP,
            Column.LAG,
            Column.COMBINED,
            Column.AFTER);

    private final Table table;
    private final int route;
    private final List<Row> rows = new ArrayList<>();

    private RouteCells(Table table, int route) {
        this.table = table;
        this.route = route;
    }

    /** The same routings with a row for each operation, or the table itself if it has another layout. */
    static Table expand(Table table) {
        if (!table.has(Column.JOB) && !table.has(Column.PRODUCT)) {
            return table;
        }
        List<Integer> routes = IntStream.range(0, table.width())
                .filter(index -> OF_ONE_OPERATION.stream()
                        .allMatch(column -> !table.has(column) || table.indexOf(column) == index))
                .filter(index -> holdsRoutes(table, index))
                .boxed()
                .toList();
        return routes.size() == 1 ? new RouteCells(table, routes.get(0)).asRoutings() : table;
    }

    private static boolean holdsRoutes(Table table, int index) {
        return table.header(index).column() != Column.IGNORE
                && table.fields(index)
                        .anyMatch(field -> ARROW.matcher(field.cell().text()).find())
                && table.mostly(index, cell -> STEP.matcher(cell.text()).lookingAt());
    }

    private Table asRoutings() {
        TimeUnits.Unit unit = table.header(route).words().unit();
        rows.add(rowOf(
                0,
                index -> Cell.literal(table.header(index).text()),
                "machine",
                unit.length == null ? "duration" : "duration (" + TimeUnits.name(unit.length) + ")"));
        TotalRows.skip(table, Column.MACHINE);
        Set<List<Cell>> seen = new HashSet<>();
        for (Row row : table.rows) {
            Field job = table.field(row, table.has(Column.JOB) ? Column.JOB : Column.PRODUCT)
                    .requireFilled(Message.of("name.jobKind"));
            if (!seen.add(List.of(job.cell(), table.field(row, Column.PRODUCT).cell()))) {
                job.error(Message.of("table.routeTwice").with("job", job.cell().text()));
            }
            addSteps(new Field(table, row, route));
        }
        table.diagnostics.assume(Message.of("table.routeColumn")
                .with("header", table.header(route).text()));
        Sheet sheet = new Sheet(table.sheet.name(), false, table.sheet.separator(), rows);
        table.diagnostics.locate(sheet, table.diagnostics.place(table.sheet));
        return Table.unchecked(sheet, RoutingColumns.COLUMNS, table.diagnostics);
    }

    private void addSteps(Field field) {
        for (String text : ARROW.split(field.cell().text().replaceAll("\\h", " "), -1)) {
            Matcher step = STEP.matcher(text.strip());
            if (step.matches()
                    && TimeCellReader.looksLikeALength(
                            Cell.literal(step.group(2).strip()))) {
                rows.add(rowOf(
                        field.row().number(),
                        field.row()::get,
                        step.group(1).strip(),
                        step.group(2).strip()));
            } else {
                field.error(Message.of("table.badStep").with("value", text.strip()));
            }
        }
    }

    /** The machine takes the route's place and the time comes last, so that the other columns keep their letters. */
    private Row rowOf(int number, IntFunction<Cell> others, String machine, String time) {
        Cell[] cells = IntStream.rangeClosed(0, table.width()).mapToObj(others).toArray(Cell[]::new);
        cells[route] = Cell.literal(machine);
        cells[table.width()] = new Cell(Cell.Kind.TEXT, time);
        return Rows.of(number, cells);
    }
}
