package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.table.Column;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.InputSheets;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.problem.MachineBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The optional sheets that say when machines work: shifts with overtime, and downtime. */
final class CalendarSheets {
    private final DatedSheets dated;
    private final Optional<Table> downtime;
    private final Optional<Table> shifts;

    CalendarSheets(InputSheets sheets) {
        // These go first, since the columns of overtime would make it pass for the shifts.
        dated = new DatedSheets(sheets);
        downtime = sheets.table(InputSheets.Role.DOWNTIME, 3, Column.MACHINE, Column.FROM, Column.TO);
        shifts = sheets.table(
                InputSheets.Role.SHIFTS, 3, Column.MACHINE, Column.FROM, Column.TO, Column.PERIOD, Column.DAYS);
    }

    /** Every cell that holds a time, for what it tells of the file's way to write numbers and dates. */
    Stream<Field> times() {
        return Stream.concat(
                moments(),
                Stream.concat(shifts.stream(), dated.overtime.stream())
                        .flatMap(table -> table.fields(Column.FROM, Column.TO, Column.PERIOD, Column.DAYS)));
    }

    Stream<Field> moments() {
        return Stream.concat(downtime.stream(), dated.holidays.stream())
                .flatMap(table -> table.fields(Column.FROM, Column.TO));
    }

    void addTo(ClockFinder clock, TimeCellReader reader) {
        shifts.ifPresent(table -> new ShiftRows(table, reader, false).addTo(clock));
        dated.overtime.forEach(table -> new ShiftRows(table, reader, true).addTo(clock));
    }

    /** What gives a machine, by its id, all of its calendar. */
    BiConsumer<String, MachineBuilder> forMachines(Set<String> machines, MachineList list, TickConverter ticks) {
        List<BiConsumer<String, MachineBuilder>> parts = new ArrayList<>();
        MachineRows stops = new MachineRows(downtime, machines, list);
        parts.add(
                (id, machine) -> stops.of(id).forEach(row -> addDowntime(downtime.orElseThrow(), row, machine, ticks)));
        for (Table table : dated.holidays) {
            table.diagnostics.assume(
                    "holidays are downtime: one date is that whole day, and a row with no machine holds for every machine");
            MachineRows days = new MachineRows(Optional.of(table), machines, list, true);
            parts.add((id, machine) -> days.of(id).forEach(row -> DatedSheets.addHoliday(table, row, machine, ticks)));
        }
        MachineRows hours = new MachineRows(shifts, machines, list);
        Optional<ShiftRows> regular = shifts.map(table -> new ShiftRows(table, ticks.reader, false));
        regular.ifPresent(
                rows -> parts.add((id, machine) -> rows.apply(hours.of(id), hours::isShared, machine, ticks)));
        for (Table table : dated.overtime) {
            table.diagnostics.assume("the rows of overtime are working time besides the regular shifts");
            MachineRows extra = new MachineRows(Optional.of(table), machines, list);
            ShiftRows rows = new ShiftRows(table, ticks.reader, true);
            parts.add((id, machine) -> rows.applyOvertime(
                    extra.of(id),
                    row -> extra.isShared(row) && regular.isPresent(),
                    regular.filter(found -> found.hasRegular(hours.of(id))).isPresent(),
                    machine,
                    ticks));
        }
        return (id, machine) -> parts.forEach(part -> part.accept(id, machine));
    }

    static void addDowntime(Table table, Row row, MachineBuilder machine, TickConverter ticks) {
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
