package io.github.gjsp.io.problemtable;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.table.Column;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.InputSheets;
import io.github.gjsp.io.table.SimilarNames;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.words.Quotes;
import io.github.gjsp.problem.MachineBuilder;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The optional sheets about machines: their list, downtime, shifts and setups. */
final class MachineSheets {

    private final Optional<Table> list;
    final CalendarSheets calendars;
    private final Optional<Table> setups;

    MachineSheets(InputSheets sheets) {
        list = sheets.table(
                InputSheets.Role.MACHINES,
                1,
                Column.MACHINE,
                Column.DEFAULT_SETUP,
                Column.INITIAL_FAMILY,
                Column.PREPARING,
                Column.ID);
        calendars = new CalendarSheets(sheets);
        setups = sheets.table(InputSheets.Role.SETUPS, 4, Column.MACHINE, Column.FROM, Column.TO, Column.SETUP);
    }

    Stream<Field> lengths() {
        return Stream.of(fields(list, Column.DEFAULT_SETUP), fields(setups, Column.SETUP))
                .flatMap(fields -> fields);
    }

    Stream<Field> moments() {
        return calendars.moments();
    }

    private static Stream<Field> fields(Optional<Table> table, Column... columns) {
        return table.stream().flatMap(found -> found.fields(columns));
    }

    /** Declares the machines, and returns their ids. Without a list they are those in use, by name unless {@code keepOrder}. */
    Set<String> addTo(
            ProblemBuilder problem, Map<String, Field> used, boolean keepOrder, TickConverter ticks, MetaSheet notes)
            throws BadInputException {
        Map<String, Field> declared = list.isPresent() ? listed(list.get()) : used;
        if (declared.size() > Problem.MAX_MACHINES) {
            throw declared.values()
                    .iterator()
                    .next()
                    .table()
                    .diagnostics
                    .source
                    .error("it has more than " + Problem.MAX_MACHINES + " machines; split the problem");
        }
        used.forEach((id, field) -> requireKnown(field, id, declared.keySet()));
        declared.forEach(new SimilarNames("machines")::add);
        if (list.isEmpty()) {
            used.entrySet().stream()
                    .filter(machine -> isAList(machine.getKey(), used.keySet()))
                    .findFirst()
                    .ifPresent(machine -> machine.getValue()
                            .warn(Quotes.quote(machine.getKey())
                                    + " counts as one machine; for a choice of machines, give each a row"));
        }
        MachineRows stops = new MachineRows(calendars.downtime, declared.keySet());
        MachineRows hours = new MachineRows(calendars.shifts, declared.keySet());
        MachineRows changes = new MachineRows(setups, declared.keySet());
        Optional<ShiftRows> shifts = calendars.shiftRows(ticks.reader);
        problem.machines();
        (list.isPresent() || keepOrder
                        ? declared.keySet().stream()
                        : declared.keySet().stream().sorted(RouteOrder::compareNaturally))
                .forEach(id -> requireNonNull(declared.get(id))
                        .attempt(() -> problem.machine(id, machine -> {
                            list.ifPresent(table -> describe(
                                    table, requireNonNull(declared.get(id)).row(), machine, ticks));
                            stops.of(id).forEach(row -> calendars.addDowntime(row, machine, ticks));
                            shifts.ifPresent(rows -> rows.apply(hours.of(id), hours::isShared, machine, ticks));
                            changes.of(id).forEach(row -> addSetup(setups.orElseThrow(), row, machine, ticks));
                            notes.apply(MetaSheet.MACHINE, id, "", machine::meta);
                        })));
        return declared.keySet();
    }

    private static Map<String, Field> listed(Table table) {
        Map<String, Field> machines = new LinkedHashMap<>();
        table.fields(Column.MACHINE)
                .forEach(field -> field.requiredName("machine").ifPresent(id -> {
                    if (machines.putIfAbsent(id, field) != null) {
                        field.error(Quotes.quote(id) + " is listed twice; keep one row");
                    }
                }));
        return machines;
    }

    private static boolean isAList(String name, Set<String> machines) {
        String[] parts = name.split("[,，;、/+|]", -1);
        return parts.length > 1
                && (!name.contains("/") || Stream.of(parts).map(String::strip).anyMatch(machines::contains));
    }

    static boolean requireKnown(Field field, String id, Set<String> machines) {
        if (!machines.contains(id)) {
            field.error("the machine " + Quotes.quote(id) + " is unknown; list it on the machines sheet, or use one of "
                    + Quotes.list(machines));
        }
        return machines.contains(id);
    }

    private static void describe(Table table, Row row, MachineBuilder machine, TickConverter ticks) {
        Field setup = table.field(row, Column.DEFAULT_SETUP);
        setup.attempt(() -> ticks.length(setup).ifPresent(machine::defaultSetup));
        table.field(row, Column.INITIAL_FAMILY).name().ifPresent(machine::initialFamily);
        table.field(row, Column.PREPARING).name().ifPresent(machine::preparing);
    }

    private static void addSetup(Table table, Row row, MachineBuilder machine, TickConverter ticks) {
        Field length = table.field(row, Column.SETUP).requireFilled("setup time");
        Optional<String> from = table.field(row, Column.FROM).requiredName("family");
        Optional<String> to = table.field(row, Column.TO).requiredName("family");
        Optional<Long> setup = ticks.length(length);
        if (from.isPresent() && to.isPresent() && setup.isPresent()) {
            length.attempt(() -> machine.setup(from.get(), to.get(), setup.get()));
        }
    }
}
