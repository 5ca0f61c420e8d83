package io.github.gjsp.io.scheduletable;

import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.content.BatchLabels;
import io.github.gjsp.io.content.OrderNotes;
import io.github.gjsp.io.content.OwnValue;
import io.github.gjsp.io.content.ReplanNotes;
import io.github.gjsp.io.overview.Change;
import io.github.gjsp.io.overview.MachineSlot;
import io.github.gjsp.io.overview.MachineSlots;
import io.github.gjsp.io.resourcetable.HandoversCell;
import io.github.gjsp.io.resourcetable.ResourceNames;
import io.github.gjsp.io.resourcetable.WithColumn;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.tablewriter.ProblemWorkbookWriter;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.Setup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a schedule as a table, machine by machine in running order, so that it reads as their dispatch lists. */
public final class ScheduleTableWriter {
    static final String NOTE_PREFIX = "meta: ";
    static final String DURATION = "duration";
    /** These repeat a workbook's machines and times, so that a replan can tell which were edited. */
    static final String SOLVED_MACHINE = "machine as solved";

    static final String SOLVED_START = "start as solved";
    static final String SOLVED_END = "end as solved";

    private static final String BATCH = "batch";
    private static final String SETUP = "setup";
    private static final String SETUP_FROM = "setup from";
    /** The columns of the table that follow from the others and the problem, and so are not read back. */
    static final Set<String> DERIVED = Set.of(
            DURATION,
            SETUP,
            SETUP_FROM,
            BATCH,
            SOLVED_MACHINE,
            SOLVED_START,
            SOLVED_END,
            OrderNotes.PRODUCT,
            OrderNotes.QUANTITY);

    private static final int MOST_DISPATCH_SHEETS = 200;

    private static final int COLUMNS_ALWAYS_THERE = 6;

    private record Output(String header, Function<PlanLine, Cell> cell) {}

    private final Schedule schedule;
    private final Problem problem;
    private final Locale locale;
    private final TimeCellWriter times;
    private final Optional<ScheduleAnalysis> analysis;
    private final List<List<MachineSlot>> slots;
    private final ResourceNames resources;
    private final Map<OperationId, String> batches;
    private final Map<String, Job> jobs = new HashMap<>();
    private final PrintedNotes notes;
    private final JobsSheet jobsSheet;

    public ScheduleTableWriter(Schedule schedule, Locale locale) {
        this.locale = locale;
        this.schedule = schedule;
        problem = schedule.problem();
        times = new TimeCellWriter(problem, locale);
        analysis = MachineSlots.analysisFor(schedule);
        slots = MachineSlots.byMachine(schedule, analysis);
        resources = ResourceNames.of(problem);
        batches = BatchLabels.of(schedule);
        problem.jobs().forEach(job -> jobs.put(job.id(), job));
        notes = new PrintedNotes(problem);
        jobsSheet = new JobsSheet(schedule, times);
    }

    /** The table alone. It has columns for the actual times once the plan is under way. */
    public OutputSheet table() {
        return worded(table(problem.now() > 0, List.of(), List.of()));
    }

    private OutputSheet editableTable() {
        return table(
                true,
                List.of(times.header(Column.REMAINING.header()), Column.DONE.header(), Column.PINNED.header()),
                columns(SOLVED_MACHINE, SOLVED_START, SOLVED_END));
    }

    private OutputSheet table(boolean withActuals, List<String> progress, List<Output> more) {
        List<Output> columns = columns("job", "operation", "machine", "start", "end", "position");
        columns.addAll(columns(
                "product", "quantity", "mode", "with", BATCH, "combined", DURATION, SETUP, SETUP_FROM, "family"));
        columns.addAll(columns("leaves", "handovers", "setup start", "setup end", "setup with"));
        List<Output> actuals = withActuals ? actuals() : List.of();
        columns.addAll(actuals);
        progress.stream()
                .filter(header -> !header.equals(Column.PINNED.header()))
                .forEach(header -> columns.add(text(header, line -> "")));
        Set<OperationId> pins = problem.fixed().stream()
                .filter(row -> row.mark() == FixedOperation.Mark.PINNED)
                .map(FixedOperation::id)
                .collect(Collectors.toSet());
        columns.add(
                text(Column.PINNED.header(), line -> pins.contains(line.row().id()) ? "yes" : ""));
        columns.addAll(more);
        Set<String> toFillIn = actuals.stream().map(Output::header).collect(Collectors.toSet());
        return sheet(SheetKind.SCHEDULE.sheetName(), "", columns, lines())
                .withoutEmptyColumns(
                        COLUMNS_ALWAYS_THERE,
                        Stream.concat(toFillIn.stream(), progress.stream()).collect(Collectors.toSet()))
                .withDateColumns(times.isDated() ? toFillIn : Set.of());
    }

    /** Only what was reported: an assumed time here would be read back as a fact. */
    private List<Output> actuals() {
        Map<OperationId, ReplanNotes.Actual> reported = ReplanNotes.actualsOf(problem);
        Function<PlanLine, ReplanNotes.Actual> actual =
                line -> reported.getOrDefault(line.row().id(), ReplanNotes.Actual.NONE);
        return List.of(
                new Output("actual start", line -> actualTime(actual.apply(line).start())),
                new Output("actual end", line -> actualTime(actual.apply(line).end())));
    }

    /** Its header has no unit, so the time names its own. */
    private Cell actualTime(OptionalLong tick) {
        return tick.isPresent() && problem.clock().isPresent() ? times.anywhere(tick.getAsLong()) : momentIfAny(tick);
    }

    private Cell momentIfAny(OptionalLong tick) {
        return tick.isEmpty() ? Cell.EMPTY : times.moment(tick.getAsLong());
    }

    /** The table, each job's outcome, the load by day, the notes, and a dispatch list to print for each machine and resource. */
    public List<OutputSheet> workbook(Optional<OwnValue> own) {
        return workbook(List.of(editableTable(), jobsSheet.sheet()), own);
    }

    /** The same, with a sheet of changes after the table. */
    public List<OutputSheet> workbook(PlanChanges changes, Optional<OwnValue> own) {
        return workbook(
                List.of(
                        editableTable(),
                        ChangesSheet.of(Change.listOf(changes, schedule), times, resources),
                        jobsSheet.sheet()),
                own);
    }

    private List<OutputSheet> workbook(List<OutputSheet> first, Optional<OwnValue> own) {
        List<OutputSheet> sheets = new ArrayList<>(first);
        own.ifPresent(minimised -> sheets.add(new OutputSheet(
                "objective",
                "",
                List.of("minimised", "value"),
                List.of(List.of(Cell.literal(minimised.name()), Cell.number(minimised.value()))))));
        LoadSheet.of(schedule, slots, locale).ifPresent(sheets::add);
        sheets.replaceAll(this::worded);
        ProblemWorkbookWriter.ownNotesOf(problem, locale).ifPresent(sheets::add);
        List<List<MachineSlot>> busy = slots.stream()
                .filter(queue -> queue.stream().anyMatch(slot -> isAhead(slot.start(), slot.end())))
                .toList();
        if (busy.size() <= MOST_DISPATCH_SHEETS) {
            busy.forEach(queue -> sheets.add(dispatchList(queue)));
        }
        sheets.addAll(listsOfResources());
        return sheets;
    }

    private List<OutputSheet> listsOfResources() {
        Map<String, List<PlanLine>> byResource = new HashMap<>();
        Duties duties = new Duties(analysis);
        for (PlanLine line : resources.ids().isEmpty() ? List.<PlanLine>of() : lines()) {
            duties.of(line.row())
                    .forEach((id, parts) -> parts.stream()
                            .filter(duty -> isAhead(duty.from(), duty.until()))
                            .forEach(duty -> byResource
                                    .computeIfAbsent(id, key -> new ArrayList<>())
                                    .add(new PlanLine(line.row(), line.slot(), line.position(), duty))));
        }
        if (byResource.size() > MOST_DISPATCH_SHEETS) {
            return List.of();
        }
        return resources.ids().stream()
                .filter(byResource::containsKey)
                .map(id -> dispatchList(id, Objects.requireNonNull(byResource.get(id))))
                .toList();
    }

    /** In the order in which an operator needs them: what comes next, its setup, its run, and how urgent it is. */
    private OutputSheet dispatchList(List<MachineSlot> queue) {
        String machine = problem.machines().get(queue.get(0).machine()).id();
        List<Output> columns = columns(
                "day",
                "position",
                "job",
                "product",
                "quantity",
                "operation",
                "mode",
                "combined",
                BATCH,
                "with",
                "family");
        columns.addAll(columns(
                SETUP_FROM,
                SETUP,
                "setup with",
                "start",
                "end",
                "leaves",
                "handovers",
                DURATION,
                "job due",
                "job late by"));
        return listOf(
                machine,
                columns,
                PlanLine.allOf(queue).stream()
                        .filter(line -> isAhead(line.row().start(), line.row().end()))
                        .toList());
    }

    /** Where a person or a tool is to be, from when until when. One who only loads a machine is free before the operation ends. */
    private OutputSheet dispatchList(String resource, List<PlanLine> lines) {
        List<Output> columns = columns("day");
        columns.add(moment("start", line -> line.duty().from()));
        columns.add(moment("needed until", line -> line.duty().until()));
        columns.add(new Output(
                Column.UNITS.header(),
                line -> line.duty().units() == 1
                        ? Cell.EMPTY
                        : Cell.number(line.duty().units())));
        columns.add(text("part", line -> line.duty().partOf(line.row())));
        columns.addAll(columns("machine", "job", "product", "quantity", "operation", "combined", BATCH));
        columns.add(with(row ->
                row.resources().stream().filter(id -> !id.equals(resource)).toList()));
        columns.addAll(columns("operation ends", "job due"));
        return listOf(
                resource,
                columns,
                lines.stream()
                        .sorted(Comparator.comparingLong(line -> line.duty().from()))
                        .toList());
    }

    private OutputSheet listOf(String owner, List<Output> columns, List<PlanLine> lines) {
        return PlanWords.in(
                locale,
                sheet(
                                owner,
                                Message.of("workbook.dispatchList")
                                        .with("name", owner)
                                        .text(locale),
                                columns,
                                lines)
                        .withoutEmptyColumns(0),
                owner);
    }

    private boolean isAhead(long start, long end) {
        return start >= problem.now() || end > problem.now();
    }

    private OutputSheet worded(OutputSheet sheet) {
        return PlanWords.in(locale, sheet, Words.of(sheet.name()).in(locale));
    }

    private List<PlanLine> lines() {
        return slots.stream().flatMap(queue -> PlanLine.allOf(queue).stream()).toList();
    }

    private OutputSheet sheet(String name, String title, List<Output> own, List<PlanLine> lines) {
        List<Output> columns = new ArrayList<>(own);
        notes.keys.forEach(key -> columns.add(text(
                NOTE_PREFIX + key.replaceAll("\\p{Cc}|\\p{Cs}", " "),
                line -> notes.of(line.row().id(), key))));
        List<List<Cell>> rows = lines.stream()
                .map(line ->
                        columns.stream().map(column -> column.cell.apply(line)).toList())
                .toList();
        return new OutputSheet(name, title, columns.stream().map(Output::header).toList(), rows);
    }

    private List<Output> columns(String... names) {
        return Stream.of(names).map(this::column).collect(Collectors.toCollection(ArrayList::new));
    }

    /** A column by its name, which is its header without the unit. */
    private Output column(String name) {
        return switch (name) {
            case "job" -> text(name, line -> line.row().job());
            case "operation" -> text(name, line -> line.row().operation());
            case "machine", SOLVED_MACHINE -> text(name, line -> line.row().machine());
            case "start", SOLVED_START -> moment(name, line -> line.row().start());
            case "end", "operation ends", SOLVED_END ->
                moment(name, line -> line.row().end());
            case "day" ->
                text(
                        name,
                        line -> LoadSheet.day(
                                schedule, Math.max(problem.now(), line.duty().from())));
            case "position" -> new Output(name, line -> Cell.number(line.position()));
            case "with" -> with(Assignment::resources);
            case "combined" -> text(name, line -> line.slot().group());
            case "family" -> text(name, line -> line.slot().family());
            case "job due" ->
                new Output(
                        times.momentHeader(name),
                        line -> momentIfAny(jobOf(line).due()));
            case "job late by" -> new Output(times.header(name), line -> jobsSheet.lateness(jobOf(line)));
            case BATCH -> text(name, line -> batches.getOrDefault(line.row().id(), ""));
            case DURATION ->
                new Output(times.header(name), line -> times.length(line.slot().work()));
            case SETUP ->
                ofSetup(times.header(name), line -> times.length(line.slot().setup()));
            case SETUP_FROM ->
                ofSetup(
                        times.momentHeader(name),
                        line -> times.moment(line.slot().setupStart()));
            default -> columnOfSteps(name);
        };
    }

    private Output columnOfSteps(String name) {
        return switch (name) {
            case OrderNotes.PRODUCT -> text(name, line -> jobOf(line).meta().getOrDefault(name, ""));
            case OrderNotes.QUANTITY ->
                new Output(
                        name,
                        line -> OrderNotes.quantityOf(jobOf(line))
                                .map(Cell::number)
                                .orElseGet(() -> Cell.literal(jobOf(line).meta().getOrDefault(name, ""))));
            case "mode" -> text(name, line -> line.row().mode().orElse(""));
            case "leaves" ->
                new Output(
                        times.momentHeader(name),
                        line -> line.row().leaves() > line.row().end()
                                ? times.moment(line.row().leaves())
                                : Cell.EMPTY);
            case "handovers" ->
                new Output(name, line -> HandoversCell.of(line.row().handovers(), times));
            case "setup start" -> ofSetters(times.momentHeader(name), setup -> times.moment(setup.start()));
            case "setup end" -> ofSetters(times.momentHeader(name), setup -> times.moment(setup.end()));
            case "setup with" -> ofSetters(name, setup -> WithColumn.cell(setup.resources(), resources));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Output ofSetters(String header, Function<Setup, Cell> cell) {
        return new Output(header, line -> line.row().setup().map(cell).orElse(Cell.EMPTY));
    }

    private Output moment(String name, ToLongFunction<PlanLine> tick) {
        return new Output(times.momentHeader(name), line -> times.moment(tick.applyAsLong(line)));
    }

    private Output with(Function<Assignment, List<String>> ids) {
        return new Output(Column.WITH.header(), line -> WithColumn.cell(ids.apply(line.row()), resources));
    }

    private static Output ofSetup(String header, Function<PlanLine, Cell> cell) {
        return new Output(header, line -> line.hasSetup() ? cell.apply(line) : Cell.EMPTY);
    }

    private static Output text(String header, Function<PlanLine, String> text) {
        return new Output(header, line -> Cell.literal(text.apply(line)));
    }

    private Job jobOf(PlanLine line) {
        return Objects.requireNonNull(jobs.get(line.row().job()));
    }
}
