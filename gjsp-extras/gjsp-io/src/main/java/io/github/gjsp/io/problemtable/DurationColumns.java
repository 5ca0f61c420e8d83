package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.table.Column;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.words.Quotes;
import io.github.gjsp.io.words.Spelling;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a table of routings has its durations: in one column beside the machine's name, or in a column for each machine. */
final class DurationColumns {
    static final Set<Column> COLUMNS = Collections.unmodifiableSet(EnumSet.range(Column.JOB, Column.AFTER));

    /** Headers that stand beside the machines' columns in many tables. */
    private static final Pattern NO_MACHINE = Pattern.compile(
            "|no|nr|id|row|line|index|qty|quantity|count|priority|setup|setuptime|lot|lotsize|batch|batchsize|leadtime|工期|批量|准备时间|total|sum|cost|price|notes?|remarks?|comments?|description|备注|说明|序号|编号|数量|优先级|合计");

    final Table table;
    final boolean isUsable;
    /** Empty in the long layout. */
    final List<Integer> machineColumns;

    DurationColumns(Table table) {
        this.table = table;
        table.substitute(Column.OPERATION, Column.STEP);
        List<Integer> candidates = table.has(Column.MACHINE) || table.has(Column.DURATION)
                ? List.of()
                : table.unused().stream().filter(this::holdsDurations).toList();
        // With no gap in them, and names beside them, they may as well be the numbers of a long table with unknown
        // headers.
        boolean inDoubt = candidates.size() < table.unused().size()
                && candidates.stream().flatMap(table::fields).noneMatch(Field::isNone)
                && table.unused().stream().anyMatch(index -> !candidates.contains(index) && !isNoMachine(index));
        machineColumns = candidates.size() < 2 || inDoubt ? List.of() : candidates;
        isUsable = isWide()
                ? table.require(Column.JOB, Column.OPERATION)
                : table.require(Column.JOB, Column.OPERATION, Column.MACHINE, Column.DURATION);
        if (isUsable) {
            table.warnOfUnusedBesides(machineColumns);
        }
        if (isUsable && table.rows.isEmpty()) {
            table.diagnostics.warn(
                    table.diagnostics.place(table.sheet),
                    "there are no rows below the header, so the problem has no jobs");
        }
        if (isUsable && isWide()) {
            table.diagnostics.assume("these columns are machines: "
                    + Quotes.list(machineColumns.stream()
                            .map(index -> table.header(index).name())
                            .toList()) + "; --column HEADER=ignore drops one");
            if (durations().anyMatch(field -> field.cell().text().equals("0"))) {
                table.diagnostics.warn(
                        table.diagnostics.place(table.sheet),
                        "a 0 means that the machine takes no time; where it cannot do the work, put a dash");
            }
        }
    }

    /** By the majority of its cells, so that a typing error in one is reported and does not hide the machine. */
    private boolean holdsDurations(int index) {
        if (isNoMachine(index)) {
            return false;
        }
        long durations = table.fields(index)
                .filter(field ->
                        !field.cell().isEmpty() && (field.isNone() || TimeCellReader.looksLikeALength(field.cell())))
                .count();
        return durations > 0
                && 2 * durations
                        >= table.fields(index)
                                .filter(field -> !field.cell().isEmpty())
                                .count();
    }

    private boolean isNoMachine(int index) {
        return table.header(index).column() != null
                || NO_MACHINE
                        .matcher(Spelling.normal(table.header(index).name()))
                        .matches();
    }

    boolean isWide() {
        return !machineColumns.isEmpty();
    }

    Stream<Field> durations() {
        return isWide() ? machineColumns.stream().flatMap(table::fields) : table.fields(Column.DURATION);
    }
}
