package io.github.gjsp.io.scheduletable;

import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.overview.Change;
import io.github.gjsp.io.resourcetable.ResourceNames;
import io.github.gjsp.io.resourcetable.WithColumn;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.schedule.Assignment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sheet of what differs from the earlier plan. */
final class ChangesSheet {
    private ChangesSheet() {}

    static OutputSheet of(List<Change> changes, TimeCellWriter times, ResourceNames resources) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Change change : changes) {
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.literal(Words.of(change.kind().word()).in(times.locale)),
                    Cell.literal(change.id().job()),
                    Cell.literal(change.id().operation())));
            row.addAll(place(change.before(), times));
            row.addAll(place(change.after(), times));
            row.add(change.shift().map(times::length).orElse(Cell.EMPTY));
            Stream.of(change.before(), change.after())
                    .forEach(side -> row.add(
                            WithColumn.cell(side.map(Assignment::resources).orElse(List.of()), resources)));
            rows.add(row);
        }
        List<String> header = List.of(
                Words.of("change").in(times.locale),
                Words.of("job").in(times.locale),
                Words.of("operation").in(times.locale),
                Words.of("old machine").in(times.locale),
                times.momentHeader(Words.of("old start")),
                times.momentHeader(Words.of("old end")),
                Words.of("new machine").in(times.locale),
                times.momentHeader(Words.of("new start")),
                times.momentHeader(Words.of("new end")),
                times.header(Words.of("later by")),
                Words.of("old with").in(times.locale),
                Words.of("new with").in(times.locale));
        return new OutputSheet(Words.of("changes").in(times.locale), "", header, rows)
                .withoutEmptyColumns(header.size() - 2);
    }

    private static List<Cell> place(Optional<Assignment> row, TimeCellWriter times) {
        return row.map(each ->
                        List.of(Cell.literal(each.machine()), times.moment(each.start()), times.moment(each.end())))
                .orElse(List.of(Cell.EMPTY, Cell.EMPTY, Cell.EMPTY));
    }
}
