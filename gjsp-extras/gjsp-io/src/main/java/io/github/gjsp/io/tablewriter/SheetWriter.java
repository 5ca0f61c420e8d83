package io.github.gjsp.io.tablewriter;

import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.problemtable.Attribute;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetColumn;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.UnitSpan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.Collectors;

/** Gathers the rows of one sheet, whose columns have the order and the headers of its description. */
final class SheetWriter {
    private final SheetKind kind;
    private final TimeCellWriter times;
    private final List<Column> always;
    private final List<Column> columns;
    private final List<List<Cell>> rows = new ArrayList<>();

    /** Columns that are neither required nor {@code always} there are left out where they are empty. */
    SheetWriter(SheetKind kind, TimeCellWriter times, Column... always) {
        this.kind = kind;
        this.times = times;
        this.always = List.of(always);
        columns = kind.columns().stream().map(SheetColumn::column).toList();
    }

    /** Begins a row. */
    SheetWriter row(Column column, String name) {
        rows.add(new ArrayList<>(Collections.nCopies(columns.size(), Cell.EMPTY)));
        return put(column, name);
    }

    SheetWriter put(Column column, Cell cell) {
        rows.get(rows.size() - 1).set(columns.indexOf(column), cell);
        return this;
    }

    SheetWriter put(Column column, String text) {
        return put(column, Cell.literal(text));
    }

    <S, B> SheetWriter put(List<Attribute<S, B, ?>> attributes, S source) {
        attributes.forEach(each -> put(each.column(), each.cell(source, times)));
        return this;
    }

    SheetWriter put(UnitSpan span, LongFunction<Cell> time) {
        span.units().ifPresent(units -> put(Column.UNITS, Cell.number(units)));
        return put(Column.FROM, time.apply(span.from())).put(Column.TO, time.apply(span.to()));
    }

    private boolean isFilled(Column column) {
        int index = columns.indexOf(column);
        return rows.stream().anyMatch(row -> !row.get(index).isEmpty());
    }

    private String headerOf(SheetColumn each) {
        // Not each.word(), which says "order" for the job on some sheets.
        Word header = new Word(each.column().header(), each.chinese());
        return switch (each.type()) {
            case WORK, LENGTH, PERIOD -> times.header(header);
            case START, MOMENT -> times.momentHeader(header);
            case TIME_OF_DAY -> isFilled(Column.PERIOD) ? times.header(header) : header.in(times.locale);
            default -> header.in(times.locale);
        };
    }

    OutputSheet sheet() {
        Set<String> staying = kind.columns().stream()
                .filter(each -> each.isRequired() || always.contains(each.column()))
                .map(this::headerOf)
                .collect(Collectors.toSet());
        return new OutputSheet(
                        kind.word().in(times.locale),
                        "",
                        kind.columns().stream().map(this::headerOf).toList(),
                        rows)
                .withoutEmptyColumns(0, staying);
    }

    Locale locale() {
        return times.locale;
    }
}
