package io.github.gjsp.io.problemtable;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.calendartable.CalendarOwner;
import io.github.gjsp.io.calendartable.Calendars;
import io.github.gjsp.io.calendartable.MachineRows;
import io.github.gjsp.io.calendartable.Owners;
import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.resourcetable.ResourceList;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.MappedTables;
import io.github.gjsp.io.table.SimilarNames;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.MachineBuilder;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Declares the machines: those of their list, or else those that are in use. */
final class MachineSheets {
    final MachineChoices choices;
    private final MappedTables tables;
    private final MachineList list;
    /** Each machine with the first cell that names it. */
    private final Map<String, Field> used = new LinkedHashMap<>();

    private final Map<String, Field> declared;
    private final Map<String, List<String>> byLowerCase;

    /** {@code namesAreExact} is as for {@link MachineChoices}. */
    MachineSheets(MappedTables tables, Routes routes, boolean namesAreExact) throws BadInputException {
        this.tables = tables;
        list = new MachineList(tables.get(SheetKind.MACHINES));
        choices = new MachineChoices(routes.lines.stream().map(line -> line.get(Column.MACHINE)), list, namesAreExact);
        for (Heading times : tables.get(SheetKind.OPERATIONS).all(Column.MACHINE_TIME)) {
            times.fields().limit(1).forEach(field -> use(field.with(Cell.literal(RowLayout.machineOf(times)))));
        }
        routes.lines.forEach(line -> use(line.get(Column.MACHINE)));
        tables.all(SheetKind.COMBINED)
                .forEach(table -> table.fields(Column.MACHINE).forEach(this::use));
        declared = list.machines.isEmpty() ? used : list.machines;
        if (declared.size() > Problem.MAX_MACHINES) {
            throw tables.diagnostics.source.error(
                    Message.of("table.tooManyMachines").with("limit", Problem.MAX_MACHINES));
        }
        byLowerCase = Stream.concat(declared.keySet().stream(), list.groups.keySet().stream())
                .distinct()
                .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT)));
    }

    private void use(Field field) {
        choices.of(field).forEach(id -> used.putIfAbsent(id, field));
    }

    /** The machines that a cell names. Case matters only where it tells two apart. */
    List<String> inAnyCase(Field name) {
        List<String> alike = byLowerCase.getOrDefault(name.value().toLowerCase(Locale.ROOT), List.of());
        return list.named(alike.size() == 1 ? alike.get(0) : name.value(), name).stream()
                .filter(declared::containsKey)
                .toList();
    }

    /** Declares the resources too, and returns the names of both. */
    Owners addTo(ProblemBuilder problem, ResourceList resources, SharedReaders readers, Optional<LocalDate> weekOne) {
        Owners owners = new Owners(declared.keySet(), list::named, resources.names);
        used.forEach((id, field) -> owners.machinesAlone().require(field, id));
        declared.forEach(new SimilarNames(Message.of("name.machines"))::add);
        List<String> ids = new ArrayList<>(declared.keySet());
        if (list.machines.isEmpty()) {
            ids.stream()
                    .filter(this::isAList)
                    .findFirst()
                    .ifPresent(id -> requireNonNull(used.get(id))
                            .warn(Message.of("table.listIsOneMachine").with("machine", id)));
        }
        if (list.machines.isEmpty() && !tables.get(SheetKind.OPERATIONS).has(Column.MACHINE_TIME)) {
            ids.sort(RouteOrder::compareNaturally);
        }
        Calendars calendars = new Calendars(tables, owners, readers.ticks(), weekOne);
        resources.addTo(problem, calendars::hasShifts, (id, resource) -> {
            calendars.giveTo(id, CalendarOwner.of(resource, resources.capacity(id)));
            readers.notes().apply(MetaSheet.RESOURCE, id, "", resource::meta);
        });
        MachineRows changes = new MachineRows(tables.get(SheetKind.SETUPS), owners.machinesAlone());
        problem.machines();
        Map<String, String> locations = new LinkedHashMap<>();
        ids.forEach(id -> requireNonNull(declared.get(id))
                .attempt(() -> problem.machine(id, machine -> {
                    List<Line> lines = list.lines.getOrDefault(id, List.of());
                    Attribute.OF_MACHINE.forEach(each -> each.read(lines, readers.ticks(), machine));
                    calendars.giveTo(id, CalendarOwner.of(machine));
                    readers.needs()
                            .forEach(
                                    lines,
                                    resources.needs.skilled.getOrDefault(id, List.of()),
                                    readers.ticks(),
                                    machine::needs);
                    readers.needs().forEachOfSetups(lines, changes.of(id), readers.ticks(), machine::setupNeeds);
                    locations.put(
                            id,
                            lines.stream()
                                    .flatMap(line -> line.get(Column.LOCATION).name().stream())
                                    .findFirst()
                                    .orElse(id));
                    changes.of(id).forEach(line -> addSetup(line, machine, readers.ticks()));
                    readers.notes().apply(MetaSheet.MACHINE, id, "", machine::meta);
                })));
        new TransportSheet(locations, owners, readers.ticks()).addTo(problem, tables.all(SheetKind.TRANSPORT));
        return owners;
    }

    private boolean isAList(String name) {
        String[] parts = name.split("[,，;；、/+|或]| or ", -1);
        return parts.length > 1
                && (!name.contains("/") || Stream.of(parts).map(String::strip).anyMatch(used::containsKey));
    }

    private static void addSetup(Line line, MachineBuilder machine, TickConverter ticks) {
        Field length = line.get(Column.SETUP).requireFilled(Message.of("name.setupTime"));
        Optional<String> from = line.get(Column.FROM).requiredName(Message.of("name.family"));
        Optional<String> to = line.get(Column.TO).requiredName(Message.of("name.family"));
        Optional<Long> setup = ticks.work(length);
        if (from.isPresent() && to.isPresent() && setup.isPresent()) {
            length.attempt(() -> machine.setup(from.get(), to.get(), setup.get()));
        }
    }
}
