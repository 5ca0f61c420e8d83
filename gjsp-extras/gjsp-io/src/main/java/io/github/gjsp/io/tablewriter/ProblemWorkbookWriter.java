package io.github.gjsp.io.tablewriter;

import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.content.OrderNotes;
import io.github.gjsp.io.problemtable.Attribute;
import io.github.gjsp.io.problemtable.FixedSheet;
import io.github.gjsp.io.problemtable.MetaSheet;
import io.github.gjsp.io.resourcetable.HandoversCell;
import io.github.gjsp.io.resourcetable.NeedsCell;
import io.github.gjsp.io.resourcetable.ResourceNames;
import io.github.gjsp.io.resourcetable.WithColumn;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.time.TimeValue;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Resource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a problem as the sheets of a workbook. A sheet that would have no rows is left out. */
public final class ProblemWorkbookWriter {
    private ProblemWorkbookWriter() {}

    public static List<OutputSheet> sheetsOf(Problem problem, Locale locale) {
        TimeCellWriter times = new TimeCellWriter(problem, locale);
        ResourceNames names = ResourceNames.of(problem);
        SheetWriter machines = new SheetWriter(
                SheetKind.MACHINES, times, Column.DEFAULT_SETUP, Column.INITIAL_FAMILY, Column.PREPARING);
        SheetWriter resources = new SheetWriter(SheetKind.RESOURCES, times);
        SheetWriter downtime = new SheetWriter(SheetKind.DOWNTIME, times);
        SheetWriter setups = new SheetWriter(SheetKind.SETUPS, times);
        SheetWriter fixed = new SheetWriter(SheetKind.FIXED, times, Column.END, Column.MARK);
        for (Machine machine : problem.machines()) {
            machines.row(Column.MACHINE, machine.id())
                    .put(Attribute.OF_MACHINE, machine)
                    .put(Column.NEEDS, NeedsCell.of(machine.needs(), names, times))
                    .put(Column.SETUP_NEEDS, NeedsCell.of(machine.setupNeeds(), names, times));
            ShiftSheetWriter.whole(machine.downtime())
                    .forEach(span -> downtime.row(Column.MACHINE, machine.id()).put(span, times::moment));
            machine.setups()
                    .forEach((from, row) -> row.forEach((to, setup) -> setups.row(Column.MACHINE, machine.id())
                            .put(Column.FROM, from)
                            .put(Column.TO, to)
                            .put(Column.SETUP, times.length(setup))));
        }
        for (Resource resource : problem.resources()) {
            resources.row(Column.RESOURCE, resource.id()).put(Column.CAPACITY, Cell.number(resource.capacity()));
            resource.downtime()
                    .forEach(span -> downtime.row(Column.MACHINE, resource.id()).put(span, times::moment));
        }
        for (FixedOperation row : problem.fixed()) {
            fixed.row(Column.JOB, row.id().job())
                    .put(Column.OPERATION, row.id().operation())
                    .put(Column.MACHINE, row.machine())
                    .put(Column.START, times.moment(row.start()))
                    .put(Column.MODE, row.mode().orElse(""))
                    .put(Column.MARK, Words.of(FixedSheet.wordFor(row.mark())).in(locale))
                    .put(Column.WITH, WithColumn.cell(row.resources(), names))
                    .put(Column.HANDOVERS, HandoversCell.of(row.handovers(), times));
            row.end().ifPresent(end -> fixed.put(Column.END, times.moment(end)));
        }
        SheetWriter transport = new SheetWriter(SheetKind.TRANSPORT, times);
        problem.transport()
                .forEach((from, row) -> row.forEach((to, time) -> transport
                        .row(Column.FROM, from)
                        .put(Column.TO, to)
                        .put(Column.TRAVEL_TIME, times.length(time))));
        RoutingSheetWriter routings = new RoutingSheetWriter(problem, locale);
        Stream<OutputSheet> optional = Stream.of(
                routings.wholes(),
                settings(problem, times),
                machines.sheet(),
                resources.sheet(),
                downtime.sheet(),
                new ShiftSheetWriter(problem, locale).sheet(),
                setups.sheet(),
                transport.sheet(),
                fixed.sheet(),
                notesOf(problem, locale));
        return Stream.concat(
                        Stream.of(routings.sheet(false)),
                        optional.filter(sheet -> !sheet.rows().isEmpty()))
                .toList();
    }

    private static OutputSheet settings(Problem problem, TimeCellWriter times) {
        Map<Column, Cell> values = new LinkedHashMap<>();
        values.put(Column.NAME, Cell.literal(problem.name()));
        values.put(
                Column.OBJECTIVE,
                Cell.literal(problem.objective().entrySet().stream()
                        .map(term -> term.getKey().key() + "=" + term.getValue())
                        .collect(Collectors.joining(", "))));
        problem.clock().ifPresent(clock -> {
            values.put(
                    Column.CLOCK_UNIT, Cell.literal(TimeUnits.name(clock.unit()).in(times.locale)));
            // Unless it is told, the reader makes the clock fine enough for midnight to fall on a tick.
            boolean missesMidnight = clock.origin()
                    .filter(origin -> TimeValue.of(origin.toLocalDate().atStartOfDay())
                            .ticks(clock)
                            .isEmpty())
                    .isPresent();
            if (missesMidnight || clock.ticksPerUnit() > 1) {
                times.withUnit(1)
                        .filter(step -> !missesMidnight)
                        .ifPresentOrElse(
                                step -> values.put(Column.TIME_STEP, step),
                                () -> values.put(Column.TICKS_PER_UNIT, Cell.number(clock.ticksPerUnit())));
            }
            clock.zone().ifPresent(zone -> values.put(Column.ZONE, Cell.literal(zone.getId())));
            clock.origin()
                    .ifPresent(origin -> values.put(
                            Column.ORIGIN,
                            times.anywhere(0).kind() == Cell.Kind.DATE
                                    ? times.anywhere(0)
                                    : Cell.literal(origin.toString())));
        });
        if (Word.isChinese(times.locale)) {
            values.put(Column.LANGUAGE, Cell.literal(Locale.CHINESE.getLanguage()));
        }
        if (problem.now() > 0) {
            values.put(Column.NOW, times.anywhere(problem.now()));
        }
        return new OutputSheet(
                SheetKind.SETTINGS.word().in(times.locale),
                "",
                List.of(Words.of("setting").in(times.locale), Words.of("value").in(times.locale)),
                values.entrySet().stream()
                        .map(entry -> List.of(Cell.literal(entry.getKey().word().in(times.locale)), entry.getValue()))
                        .toList());
    }

    /** A row for each key of each part's {@code meta}. */
    private static OutputSheet notesOf(Problem problem, Locale locale) {
        SheetWriter sheet =
                new SheetWriter(SheetKind.META, new TimeCellWriter(problem, locale), Column.ID, Column.OPERATION);
        addNotes(sheet, MetaSheet.PROBLEM, "", "", problem.meta());
        problem.machines().forEach(machine -> addNotes(sheet, MetaSheet.MACHINE, machine.id(), "", machine.meta()));
        problem.resources()
                .forEach(resource -> addNotes(sheet, MetaSheet.RESOURCE, resource.id(), "", resource.meta()));
        for (Job job : problem.jobs()) {
            addNotes(sheet, MetaSheet.JOB, job.id(), "", job.meta());
            job.operations()
                    .forEach(operation ->
                            addNotes(sheet, MetaSheet.OPERATION, job.id(), operation.id(), operation.meta()));
        }
        problem.combinedOperations()
                .forEach(group -> addNotes(sheet, MetaSheet.COMBINED, group.id(), "", group.meta()));
        return sheet.sheet();
    }

    private static void addNotes(
            SheetWriter sheet, String kind, String id, String operation, Map<String, String> meta) {
        meta.forEach((key, value) -> sheet.row(Column.OWNER, Words.of(kind).in(sheet.locale()))
                .put(Column.ID, id)
                .put(Column.OPERATION, operation)
                .put(Column.KEY, key)
                .put(Column.VALUE, value));
    }

    /** The sheet of notes, unless it has none but the products and quantities of orders. */
    public static Optional<OutputSheet> ownNotesOf(Problem problem, Locale locale) {
        long ofOrders = problem.jobs().stream()
                .flatMap(job -> job.meta().keySet().stream())
                .filter(OrderNotes.KEYS::contains)
                .count();
        return Optional.of(notesOf(problem, locale))
                .filter(sheet -> sheet.rows().size() > ofOrders);
    }
}
