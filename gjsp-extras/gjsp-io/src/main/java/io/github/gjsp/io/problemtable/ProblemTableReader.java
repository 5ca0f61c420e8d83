package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.DetectedInput;
import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.table.Column;
import io.github.gjsp.io.table.Diagnostics;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.InputSheets;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a problem from one table of routings, or from a workbook that adds the optional sheets. */
public final class ProblemTableReader {
    private static final long WEIGHT_OF_TARDINESS = 100;

    private final Diagnostics diagnostics;
    private final DurationColumns durationColumns;
    private final SettingsSheet settings;
    private final MachineSheets machines;
    private final Optional<Table> fixed;
    private final MetaSheet notes;

    private ProblemTableReader(InputSheets sheets, Diagnostics diagnostics) throws BadInputException {
        this.diagnostics = diagnostics;
        durationColumns = new DurationColumns(
                sheets.main(InputSheets.Role.OPERATIONS, DurationColumns.COLUMNS, diagnostics.options.sheet));
        settings = new SettingsSheet(sheets.sheet(InputSheets.Role.SETTINGS), diagnostics);
        machines = new MachineSheets(sheets);
        fixed = sheets.table(
                InputSheets.Role.FIXED, 4, Column.JOB, Column.OPERATION, Column.MACHINE, Column.START, Column.END);
        notes = new MetaSheet(sheets);
        sheets.warnOfUnread();
    }

    public static ProblemBuilder read(DetectedInput input, ReadSettings options) throws IOException {
        Diagnostics diagnostics = new Diagnostics(input.source(), options);
        return new ProblemTableReader(new InputSheets(input, DurationColumns.COLUMNS, diagnostics), diagnostics)
                .build();
    }

    public static Map<Term, Long> defaultObjective(boolean hasDueTimes) {
        return hasDueTimes ? Map.of(Term.TARDINESS, WEIGHT_OF_TARDINESS, Term.MAKESPAN, 1L) : Map.of(Term.MAKESPAN, 1L);
    }

    private ProblemBuilder build() throws BadInputException {
        if (!durationColumns.isUsable) {
            diagnostics.throwIfAny();
        }
        TickConverter ticks = findTicks();
        ProblemBuilder problem = Problem.builder(settings.get(SettingsSheet.NAME)
                .map(field -> field.text().orElse(""))
                .orElse(diagnostics.source.stem()));
        ticks.clock.ifPresent(problem::clock);
        RoutingRows routings = new RoutingRows(durationColumns, ticks);
        Set<String> known = machines.addTo(problem, routings.machines, durationColumns.isWide(), ticks, notes);
        new JobsFromRoutings(routings, notes, diagnostics).addTo(problem);
        settings.get(SettingsSheet.NOW)
                .ifPresent(field -> ticks.moment(field).ifPresent(now -> field.attempt(() -> problem.now(now))));
        setObjective(problem, routings);
        fixed.ifPresent(table -> table.rows.forEach(row -> fix(table, row, problem, routings, known, ticks)));
        notes.apply(MetaSheet.PROBLEM, "", "", problem::meta);
        notes.reportUnused();
        diagnostics.throwIfAny();
        return problem;
    }

    private Stream<Field> lengths() {
        return Stream.of(durationColumns.durations(), durationColumns.table.fields(Column.LAG), machines.lengths())
                .flatMap(fields -> fields);
    }

    private Stream<Field> starts() {
        return Stream.of(
                        durationColumns.table.fields(Column.RELEASE),
                        settings.get(SettingsSheet.NOW).stream(),
                        fixed.stream().flatMap(table -> table.fields(Column.START)))
                .flatMap(fields -> fields);
    }

    private Stream<Field> otherMoments() {
        return Stream.of(
                        durationColumns.table.fields(Column.DUE),
                        machines.moments(),
                        fixed.stream().flatMap(table -> table.fields(Column.END)))
                .flatMap(fields -> fields);
    }

    private TickConverter findTicks() {
        TimeCellReader reader = new TimeCellReader(
                diagnostics.options,
                Stream.of(
                                lengths(),
                                machines.calendars.times(),
                                starts(),
                                otherMoments(),
                                settings.get(SettingsSheet.ORIGIN).stream())
                        .flatMap(fields -> fields));
        ClockFinder clock = new ClockFinder(diagnostics, reader);
        clock.addLengths(lengths());
        machines.calendars.shiftRows(reader).ifPresent(shifts -> shifts.addTo(clock));
        clock.addMoments(starts(), true);
        clock.addMoments(otherMoments(), false);
        return new TickConverter(reader, clock.find(settings), false);
    }

    private void setObjective(ProblemBuilder problem, RoutingRows routings) {
        boolean hasDueTimes = routings.jobs.values().stream().anyMatch(job -> job.due.value != null);
        Optional<Map<Term, Long>> stated = settings.objective();
        if (stated.isPresent()) {
            settings.get(SettingsSheet.OBJECTIVE).orElseThrow().attempt(() -> problem.objective(stated.get()));
        } else if (hasDueTimes) {
            problem.objective(defaultObjective(true));
            diagnostics.assume(
                    "the table has due dates and states no objective, so the default is tardiness=100, makespan=1");
        }
    }

    private static void fix(
            Table table,
            Row row,
            ProblemBuilder problem,
            RoutingRows routings,
            Set<String> machines,
            TickConverter ticks) {
        Field place = table.field(row, Column.OPERATION);
        Optional<String> job = table.field(row, Column.JOB).requiredName("job");
        Optional<String> operation = place.requiredName("operation");
        Optional<String> machine = table.field(row, Column.MACHINE).requiredName("machine");
        Optional<Long> start = ticks.moment(table.field(row, Column.START).requireFilled("start"));
        Optional<Long> end = ticks.moment(table.field(row, Column.END));
        machine.ifPresent(id -> MachineSheets.requireKnown(table.field(row, Column.MACHINE), id, machines));
        if (job.isEmpty() || operation.isEmpty() || machine.isEmpty() || start.isEmpty()) {
            return;
        }
        if (!routings.has(job.get(), operation.get())) {
            place.error("there is no operation " + new OperationId(job.get(), operation.get())
                    + "; correct the name, or delete the row");
        }
        place.attempt(() -> end.ifPresentOrElse(
                actual -> problem.fix(job.get(), operation.get(), machine.get(), start.get(), actual),
                () -> problem.fix(job.get(), operation.get(), machine.get(), start.get())));
    }
}
