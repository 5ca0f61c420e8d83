package io.github.gjsp.io;

import io.github.gjsp.io.sheet.Row;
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
final class ProblemTableReader {
    private static final long WEIGHT_OF_TARDINESS = 100;

    private final Complaints complaints;
    private final Layout layout;
    private final SettingsSheet settings;
    private final MachineSheets machines;
    private final Optional<Table> fixed;
    private final Notes notes;

    private ProblemTableReader(Book book, Complaints complaints) throws BadInputException {
        this.complaints = complaints;
        layout = new Layout(book.main(Book.Role.OPERATIONS, Layout.COLUMNS, complaints.options.sheet));
        settings = new SettingsSheet(book.sheet(Book.Role.SETTINGS), complaints);
        machines = new MachineSheets(book);
        fixed = book.table(Book.Role.FIXED, 4, Column.JOB, Column.OPERATION, Column.MACHINE, Column.START, Column.END);
        notes = new Notes(book);
        book.warnOfUnread();
    }

    static ProblemBuilder read(Input input, ReadSettings options) throws IOException {
        Complaints complaints = new Complaints(input.source(), options);
        return new ProblemTableReader(new Book(input, Layout.COLUMNS, complaints), complaints).build();
    }

    static Map<Term, Long> defaultObjective(boolean hasDueTimes) {
        return hasDueTimes ? Map.of(Term.TARDINESS, WEIGHT_OF_TARDINESS, Term.MAKESPAN, 1L) : Map.of(Term.MAKESPAN, 1L);
    }

    private ProblemBuilder build() throws BadInputException {
        if (!layout.isUsable) {
            complaints.throwIfAny();
        }
        Ticks ticks = findTicks();
        ProblemBuilder problem = Problem.builder(settings.get(SettingsSheet.NAME)
                .map(field -> field.text().orElse(""))
                .orElse(complaints.source.stem()));
        ticks.clock.ifPresent(problem::clock);
        Routings routings = new Routings(layout, ticks);
        Set<String> known = machines.addTo(problem, routings.machines, layout.isWide(), ticks, notes);
        new RoutingAssembly(routings, notes, complaints).addTo(problem);
        settings.get(SettingsSheet.NOW)
                .ifPresent(field -> ticks.moment(field).ifPresent(now -> field.attempt(() -> problem.now(now))));
        setObjective(problem, routings);
        fixed.ifPresent(table -> table.rows.forEach(row -> fix(table, row, problem, routings, known, ticks)));
        notes.apply(Notes.PROBLEM, "", "", problem::meta);
        notes.reportUnclaimed();
        complaints.throwIfAny();
        return problem;
    }

    private Stream<Field> lengths() {
        return Stream.of(layout.durations(), layout.table.fields(Column.LAG), machines.lengths())
                .flatMap(fields -> fields);
    }

    private Stream<Field> starts() {
        return Stream.of(
                        layout.table.fields(Column.RELEASE),
                        settings.get(SettingsSheet.NOW).stream(),
                        fixed.stream().flatMap(table -> table.fields(Column.START)))
                .flatMap(fields -> fields);
    }

    private Stream<Field> otherMoments() {
        return Stream.of(
                        layout.table.fields(Column.DUE),
                        machines.moments(),
                        fixed.stream().flatMap(table -> table.fields(Column.END)))
                .flatMap(fields -> fields);
    }

    private Ticks findTicks() {
        TimeReader reader = new TimeReader(
                complaints.options,
                Stream.of(lengths(), starts(), otherMoments(), settings.get(SettingsSheet.ORIGIN).stream())
                        .flatMap(fields -> fields));
        TableClock clock = new TableClock(complaints, reader);
        clock.addLengths(lengths());
        clock.addMoments(starts(), true);
        clock.addMoments(otherMoments(), false);
        return new Ticks(reader, clock.find(settings), false);
    }

    private void setObjective(ProblemBuilder problem, Routings routings) {
        boolean hasDueTimes = routings.jobs.values().stream().anyMatch(job -> job.due.value != null);
        Optional<Map<Term, Long>> stated = settings.objective();
        if (stated.isPresent()) {
            settings.get(SettingsSheet.OBJECTIVE).orElseThrow().attempt(() -> problem.objective(stated.get()));
        } else if (hasDueTimes) {
            problem.objective(defaultObjective(true));
            complaints.assume(
                    "the table has due dates and states no objective, so the default is tardiness=100, makespan=1");
        }
    }

    private static void fix(
            Table table, Row row, ProblemBuilder problem, Routings routings, Set<String> machines, Ticks ticks) {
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
