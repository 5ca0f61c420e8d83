package io.github.gjsp.io.scheduletable;

import io.github.gjsp.io.bytes.DetectedInput;
import io.github.gjsp.io.cell.DateCellReader;
import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.content.ReplanNotes;
import io.github.gjsp.io.content.ScheduleContent;
import io.github.gjsp.io.content.StatedFigures;
import io.github.gjsp.io.guess.SheetFinder;
import io.github.gjsp.io.resourcetable.HandoversCell;
import io.github.gjsp.io.resourcetable.ResourceNames;
import io.github.gjsp.io.resourcetable.WithColumn;
import io.github.gjsp.io.table.Diagnostics;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.InputSheets;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.replan.RunningPlan;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Setup;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a schedule from a table that a planner may have edited: in any order, and with an end left to be worked out. */
public final class ScheduleTableReader {
    /** A row with its cells. Until its end is worked out, one that states none ends at its start. */
    private record Entry(Assignment row, long position, Line cells) {}

    private final Table table;
    private final PlanTimes ticks;
    private final ReplanNotes notes = new ReplanNotes();
    private final List<Entry> entries = new ArrayList<>();
    private final Map<OperationId, Integer> rowNumbers = new HashMap<>();
    private final ResourceNames resources;
    private final RowLengths lengths;
    private final WorkLeft left;
    private final TimeCellWriter written;
    /** Columns as the writer heads them. */
    private final Heading durations;

    private final List<Heading> asSolved;
    private final Set<String> machines = new LinkedHashSet<>();
    private String job = "";
    private String machine = "";

    private ScheduleTableReader(Problem problem, Table table, ResourceNames resources) {
        this.resources = resources;
        this.table = table;
        lengths = new RowLengths(problem);
        written = new TimeCellWriter(problem, Locale.ROOT);
        durations = written(table, PlanColumns.DURATION);
        asSolved = Stream.of(PlanColumns.SOLVED_MACHINE, PlanColumns.SOLVED_START, PlanColumns.SOLVED_END)
                .map(name -> written(table, name))
                .toList();
        problem.machines().forEach(each -> machines.add(each.id()));
        // Only a replan reads the actual times, and those as solved.
        ReadSettings options = table.diagnostics.options;
        List<Field> actuals = options.forReplan
                ? table.fields(Column.ACTUAL_START, Column.ACTUAL_END).toList()
                : List.of();
        Stream<Field> solved =
                asSolved.stream().skip(1).filter(each -> options.forReplan).flatMap(Heading::fields);
        ticks = new PlanTimes(
                options,
                problem.clock(),
                Stream.of(
                                table.fields(
                                        Column.START, Column.END, Column.LEAVES, Column.SETUP_START, Column.SETUP_END),
                                table.fields(Column.HANDOVERS).flatMap(HandoversCell::timesIn),
                                solved,
                                actuals.stream())
                        .flatMap(Function.identity())
                        .toList(),
                actuals);
        ticks.reader.observe(table.fields(Column.REMAINING, Column.DONE));
        left = new WorkLeft(problem, ticks, lengths);
    }

    private static Heading written(Table table, String name) {
        return table.first(
                each -> each.meaning().isEmpty() && each.claim != Column.IGNORE && Words.means(nameOf(each), name));
    }

    public static ScheduleContent read(DetectedInput input, Problem problem, ReadSettings options) throws IOException {
        ScheduleTableReader reader = parse(input, problem, options);
        return new ScheduleContent(reader.rows(), new StatedFigures(), reader.rowNumbers);
    }

    /** The options must be those {@linkplain ReadSettings#forReplan for a replan}. */
    public static RunningPlan readRunning(DetectedInput input, Problem problem, ReadSettings options)
            throws IOException {
        ScheduleTableReader reader = parse(input, problem, options);
        return reader.notes.toPlan(reader.rows(), reader.ticks.clock);
    }

    private List<Assignment> rows() {
        return entries.stream().map(Entry::row).toList();
    }

    private static ScheduleTableReader parse(DetectedInput input, Problem problem, ReadSettings options)
            throws IOException {
        Diagnostics diagnostics = new Diagnostics(input.source(), options, options.columns);
        Table table = new SheetFinder(InputSheets.of(input, SheetKind.SCHEDULE, diagnostics), false, diagnostics)
                .main(SheetKind.SCHEDULE, null);
        ResourceNames resources = ResourceNames.of(problem);
        WithColumn.settle(table, resources);
        table.unused().stream()
                .filter(each -> PrintedNotes.isHeader(each.text)
                        || PlanColumns.DERIVED.stream().anyMatch(name -> Words.means(nameOf(each), name)))
                .forEach(Heading::passOver);
        table.check(SheetKind.SCHEDULE.required(), "");
        ScheduleTableReader reader = new ScheduleTableReader(problem, table, resources);
        table.lines.forEach(reader::add);
        reader.entries.replaceAll(reader::completed);
        diagnostics.throwIfAny();
        // Only the position tells the order of operations of no duration at one instant, once the rows have been
        // sorted.
        reader.entries.sort(Comparator.<Entry>comparingLong(entry -> entry.row.start())
                .thenComparingLong(entry -> entry.row.end())
                .thenComparingLong(Entry::position));
        return reader;
    }

    private static String nameOf(Heading heading) {
        return heading.text.replaceFirst(" \\(.*", "");
    }

    private void add(Line row) {
        job = row.get(Column.JOB).nameOr(job, Message.of("name.jobKind"));
        machine = row.get(Column.MACHINE).nameOr(machine, Message.of("name.machineKind"));
        OperationId id = new OperationId(
                job,
                row.get(Column.OPERATION)
                        .requiredName(Message.of("name.operationKind"))
                        .orElse(""));
        Field first = row.get(Column.START);
        Field last = row.get(Column.END);
        Optional<Long> start = first.isNone() && !first.isEmpty()
                ? first.wrong(Message.of("expected.start"))
                : ticks.moment(first.requireFilled(Message.of("name.start")));
        if (!machine.isEmpty() && !machines.isEmpty() && !machines.contains(machine)) {
            first.warnOnce(unknown(machine));
        }
        Optional<Long> end = last.isNone() ? start : ticks.moment(last);
        long position = ticks.reader
                .numbers
                .read(row.get(Column.POSITION))
                .map(BigDecimal::longValue)
                .orElse(0L);
        if (start.isPresent() && end.isPresent()) {
            Assignment planned = Assignment.of(job, id.operation(), machine, start.get(), end.get())
                    .with(WithColumn.read(row.get(Column.WITH), resources))
                    .withMode(row.get(Column.MODE).name());

            Assignment running = table.diagnostics.options.forReplan ? beforeAnyEdit(planned, row) : planned;
            entries.add(new Entry(running, position, row));
            lengths.add(running);
            Integer earlier = rowNumbers.put(id, row.row.number());
            if (table.diagnostics.options.forReplan) {
                addNotes(planned, row, earlier);
            }
        }
    }

    /** A row whose machine or start is no longer the one that was written is a pin, and the plan that was running is the written one. */
    private Assignment beforeAnyEdit(Assignment stated, Line row) {
        boolean isPinned = row.get(Column.PINNED).truth().orElse(false);
        if (asSolved.stream().map(row::get).anyMatch(Field::isEmpty)) {
            if (isPinned) {
                pin(stated, row, lengths.meetingItsNeeds(stated));
            }
            return stated;
        }
        Assignment solved = Assignment.of(
                        stated.job(),
                        stated.operation(),
                        row.get(asSolved.get(0)).text().orElse(stated.machine()),
                        ticks.moment(row.get(asSolved.get(1))).orElse(stated.start()),
                        ticks.moment(row.get(asSolved.get(2))).orElse(stated.end()))
                .with(stated.resources())
                .withMode(stated.mode());
        boolean keepsMachine = solved.machine().equals(stated.machine());
        Field last = row.get(Column.END);
        if (!last.isNone()
                && stated.end() != solved.end()
                && stated.end() - stated.start() != solved.end() - solved.start()) {
            last.warn(Message.of("table.editedEnd").with("operation", stated.id()));
        }
        if (!keepsMachine && !machines.contains(stated.machine())) {
            row.get(Column.MACHINE).error(unknown(stated.machine()));
        } else if (!keepsMachine || solved.start() != stated.start() || isPinned) {
            pin(stated, row, keepsMachine && !isPinned ? List.of() : lengths.meetingItsNeeds(stated));
        }
        return solved;
    }

    private void pin(Assignment stated, Line row, List<String> crew) {
        row.get(Column.START)
                .attempt(() -> notes.reported.add(FixedOperation.of(
                                stated.id(),
                                stated.machine(),
                                stated.start(),
                                OptionalLong.empty(),
                                FixedOperation.Mark.PINNED)
                        .withMode(stated.mode())
                        .with(crew)));
    }

    private Message unknown(String name) {
        return Message.of("table.unknownMachine").with("machine", name).with("machines", machines);
    }

    private void addNotes(Assignment planned, Line row, @Nullable Integer earlierRow) {
        if (earlierRow != null) {
            row.get(Column.OPERATION)
                    .error(Message.of("table.plannedTwice")
                            .with("operation", planned.id())
                            .with("otherRow", earlierRow));
        }
        row.get(Column.FAMILY).name().ifPresent(family -> notes.families.put(planned.id(), family));
        Field last = row.get(Column.ACTUAL_END);
        OptionalLong start = actual(row.get(Column.ACTUAL_START));
        OptionalLong end = actual(last);
        if (start.isPresent() && end.isPresent() && end.getAsLong() < start.getAsLong()) {
            last.warn(Message.of("table.actualEndBeforeStart").with("operation", planned.id()));
            end = OptionalLong.empty();
        }
        Optional<Long> rest = left.of(planned, row, end.isPresent());
        // A plan repeats an earlier estimate as its actual end, and what is left is newer than that.
        boolean isLeft = rest.isPresent() && (end.isEmpty() || (rest.get() > 0 && end.getAsLong() == planned.end()));
        if (isLeft) {
            notes.remaining.put(planned.id(), rest.get());
        } else if (rest.orElse(0L) > 0) {
            last.warn(Message.of("table.endBeatsRemaining").with("operation", planned.id()));
        }
        ReplanNotes.Actual actual = new ReplanNotes.Actual(start, isLeft ? OptionalLong.empty() : end);
        last.attempt(() -> notes.report(planned, actual));
    }

    /** A day or a time of day alone would be taken for some other moment than the one that was meant. */
    private OptionalLong actual(Field field) {
        boolean dated = ticks.clock.flatMap(PlantClock::origin).isPresent();
        if (dated
                && ((DateCellReader.isBare(field.value())
                                && ticks.clock.orElseThrow().unit() != ChronoUnit.DAYS)
                        || field.value().matches("\\d{1,2}:[\\d:.]+"))) {
            field.wrong(Message.of("expected.dateWithTime"));
            return OptionalLong.empty();
        }
        return ticks.moment(field).stream().mapToLong(Long::longValue).findFirst();
    }

    /** This waits for all rows, since a batch lasts as long as its longest task. */
    private Entry completed(Entry entry) {
        Field last = entry.cells.get(Column.END);
        Assignment stated = entry.row;
        long end = last.isNone() ? plannedEnd(stated, last) : stated.end();
        Assignment row = Assignment.of(stated.job(), stated.operation(), stated.machine(), stated.start(), end)
                .with(stated.resources())
                .withMode(stated.mode());
        if (!table.diagnostics.options.forReplan) {
            warnOfEditedDuration(entry.cells.get(durations), row);
        }
        return new Entry(withSteps(row, entry.cells), entry.position, entry.cells);
    }

    private Assignment withSteps(Assignment plain, Line cells) {
        Assignment row = plain.withHandovers(HandoversCell.read(cells.get(Column.HANDOVERS), resources, ticks::moment))
                .withLeaves(ticks.moment(cells.get(Column.LEAVES)).orElse(plain.end()));
        if (Stream.of(Column.SETUP_START, Column.SETUP_END, Column.SETUP_WITH)
                .map(cells::get)
                .allMatch(Field::isNone)) {
            return row;
        }
        Optional<Long> from = ticks.moment(cells.get(Column.SETUP_START).requireFilled(Message.of("name.start")));
        Optional<Long> to = ticks.moment(cells.get(Column.SETUP_END).requireFilled(Message.of("name.end")));
        return from.isEmpty() || to.isEmpty()
                ? row
                : row.withSetup(
                        new Setup(from.get(), to.get(), WithColumn.read(cells.get(Column.SETUP_WITH), resources)));
    }

    private long plannedEnd(Assignment row, Field field) {
        long start = row.start();
        // A replan times each row anew, whatever its end.
        if (table.diagnostics.options.forReplan && (!lengths.canRun(row) || ticks.inProblem(start) < 0)) {
            return start;
        }
        if (!lengths.canRun(row) || start < 0 || start > Problem.MAX_TIME) {
            field.error(
                    Message.of("table.endUnknown").with("operation", row.id()).with("machine", row.machine()));
            return start;
        }
        long end = lengths.end(row, ticks.inProblem(start));
        return end > Problem.MAX_TIME ? end : start + ticks.ofProblem(end) - ticks.ofProblem(ticks.inProblem(start));
    }

    /** Someone who types another duration expects it to count. */
    private void warnOfEditedDuration(Field field, Assignment row) {
        if (field.isNone() || row.start() < 0 || row.end() > Problem.MAX_TIME) {
            return;
        }
        String typed = field.value().replace(',', '.');
        if (!lengths.mayShow(
                row,
                length -> List.of(
                                written.length(length).text(),
                                Word.ofTime(written.length(length).text()).chinese())
                        .contains(typed))) {
            field.warnOnce(Message.of("table.editedDuration").with("operation", row.id()));
        }
    }
}
