package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.table.Column;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.InputSheets;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.problem.MachineBuilder;
import java.util.Optional;
import java.util.stream.Stream;

/** The optional sheets that say when machines work: shifts with overtime, and downtime. */
final class CalendarSheets {
    final Optional<Table> downtime;
    final Optional<Table> shifts;

    CalendarSheets(InputSheets sheets) {
        downtime = sheets.table(InputSheets.Role.DOWNTIME, 3, Column.MACHINE, Column.FROM, Column.TO);
        shifts = sheets.table(
                InputSheets.Role.SHIFTS, 3, Column.MACHINE, Column.FROM, Column.TO, Column.PERIOD, Column.DAYS);
    }

    /** Every cell that holds a time, for what it tells of the file's way to write numbers and dates. */
    Stream<Field> times() {
        return Stream.concat(
                moments(),
                shifts.stream().flatMap(table -> table.fields(Column.FROM, Column.TO, Column.PERIOD, Column.DAYS)));
    }

    Stream<Field> moments() {
        return downtime.stream().flatMap(table -> table.fields(Column.FROM, Column.TO));
    }

    Optional<ShiftRows> shiftRows(TimeCellReader reader) {
        return shifts.map(table -> new ShiftRows(table, reader));
    }

    void addDowntime(Row row, MachineBuilder machine, TickConverter ticks) {
        Table table = downtime.orElseThrow();
        Field last = table.field(row, Column.TO).requireFilled("end");
        Optional<Long> from =
                ticks.momentFromOrigin(table.field(row, Column.FROM).requireFilled("start"));
        ticks.endFromOrigin(last).ifPresent(to -> {
            if (from.orElse(to) > to) {
                last.error("the downtime ends before it starts; correct one of its times");
            } else {
                last.attempt(() -> machine.downtime(from.orElse(to), to));
            }
        });
    }
}
