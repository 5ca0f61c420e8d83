package io.github.gjsp.io.scheduletable;

import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.content.BatchLabels;
import io.github.gjsp.io.content.OrderNotes;
import io.github.gjsp.io.content.ReplanNotes;
import io.github.gjsp.io.resourcetable.HandoversCell;
import io.github.gjsp.io.resourcetable.ResourceNames;
import io.github.gjsp.io.resourcetable.WithColumn;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.Setup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The columns that a plan's table and its dispatch lists choose from. */
final class PlanColumns {
    static final String DURATION = "duration";
    /** These repeat a workbook's machines and times, so that a replan can tell which were edited. */
    static final String SOLVED_MACHINE = "machine as solved";

    static final String SOLVED_START = "start as solved";
    static final String SOLVED_END = "end as solved";

    static final String BATCH = "batch";
    static final String SETUP = "setup";
    static final String SETUP_FROM = "setup from";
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

    record Output(String header, Function<PlanLine, Cell> cell) {}

    private final Schedule schedule;
    private final Problem problem;
    private final TimeCellWriter times;
    private final ResourceNames resources;
    private final Map<OperationId, String> batches;
    private final Map<String, Job> jobs = new HashMap<>();
    private final PrintedNotes notes;
    private final JobsSheet jobsSheet;

    PlanColumns(Schedule schedule, TimeCellWriter times, ResourceNames resources, JobsSheet jobsSheet) {
        this.schedule = schedule;
        this.times = times;
        this.resources = resources;
        this.jobsSheet = jobsSheet;
        problem = schedule.problem();
        batches = BatchLabels.of(schedule);
        problem.jobs().forEach(job -> jobs.put(job.id(), job));
        notes = new PrintedNotes(problem);
    }

    /** Only what was reported: an assumed time here would be read back as a fact. */
    List<Output> actuals() {
        Map<OperationId, ReplanNotes.Actual> reported = ReplanNotes.actualsOf(problem);
        Function<PlanLine, ReplanNotes.Actual> actual =
                line -> reported.getOrDefault(line.row().id(), ReplanNotes.Actual.NONE);
        return List.of(
                new Output(
                        word("actual start"),
                        line -> actualTime(actual.apply(line).start())),
                new Output(
                        word("actual end"),
                        line -> actualTime(actual.apply(line).end())));
    }

    /** Its header has no unit, so the time names its own. */
    private Cell actualTime(OptionalLong tick) {
        return tick.isPresent() && problem.clock().isPresent() ? times.anywhere(tick.getAsLong()) : momentIfAny(tick);
    }

    private Cell momentIfAny(OptionalLong tick) {
        return tick.isEmpty() ? Cell.EMPTY : times.moment(tick.getAsLong());
    }

    OutputSheet sheet(String name, String title, List<Output> own, List<PlanLine> lines) {
        List<Output> columns = new ArrayList<>(own);
        notes.keys.forEach(key -> columns.add(new Output(
                PrintedNotes.header(key, times.locale),
                line -> Cell.literal(notes.of(line.row().id(), key)))));
        List<List<Cell>> rows = lines.stream()
                .map(line ->
                        columns.stream().map(column -> column.cell.apply(line)).toList())
                .toList();
        return new OutputSheet(name, title, columns.stream().map(Output::header).toList(), rows);
    }

    List<Output> named(String... names) {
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
                                schedule, Math.max(problem.now(), line.duty().from()), times.locale));
            case "position" -> new Output(word(name), line -> Cell.number(line.position()));
            case "with" -> with(Assignment::resources);
            case "combined" -> text(name, line -> line.slot().group());
            case "family" -> text(name, line -> line.slot().family());
            case "job due" ->
                new Output(
                        times.momentHeader(Words.of(name)),
                        line -> momentIfAny(jobOf(line).due()));
            case "job late by" -> new Output(times.header(Words.of(name)), line -> jobsSheet.lateness(jobOf(line)));
            case BATCH -> text(name, line -> batches.getOrDefault(line.row().id(), ""));
            case DURATION ->
                new Output(
                        times.header(Words.of(name)),
                        line -> times.length(line.slot().work()));
            case SETUP ->
                ofSetup(
                        times.header(Words.of(name)),
                        line -> times.length(line.slot().setup()));
            case SETUP_FROM ->
                ofSetup(
                        times.momentHeader(Words.of(name)),
                        line -> times.moment(line.slot().setupStart()));
            default -> columnOfSteps(name);
        };
    }

    private Output columnOfSteps(String name) {
        return switch (name) {
            case OrderNotes.PRODUCT -> text(name, line -> jobOf(line).meta().getOrDefault(name, ""));
            case OrderNotes.QUANTITY ->
                new Output(
                        word(name),
                        line -> OrderNotes.quantityOf(jobOf(line))
                                .map(Cell::number)
                                .orElseGet(() -> Cell.literal(jobOf(line).meta().getOrDefault(name, ""))));
            case "mode" -> text(name, line -> line.row().mode().orElse(""));
            case "leaves" ->
                new Output(
                        times.momentHeader(Words.of(name)),
                        line -> line.row().leaves() > line.row().end()
                                ? times.moment(line.row().leaves())
                                : Cell.EMPTY);
            case "handovers" ->
                new Output(word(name), line -> HandoversCell.of(line.row().handovers(), times));
            case "setup start" -> ofSetters(times.momentHeader(Words.of(name)), setup -> times.moment(setup.start()));
            case "setup end" -> ofSetters(times.momentHeader(Words.of(name)), setup -> times.moment(setup.end()));
            case "setup with" -> ofSetters(word(name), setup -> WithColumn.cell(setup.resources(), resources));
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static Output ofSetters(String header, Function<Setup, Cell> cell) {
        return new Output(header, line -> line.row().setup().map(cell).orElse(Cell.EMPTY));
    }

    Output moment(String name, ToLongFunction<PlanLine> tick) {
        return new Output(times.momentHeader(Words.of(name)), line -> times.moment(tick.applyAsLong(line)));
    }

    Output with(Function<Assignment, List<String>> ids) {
        return new Output(word(Column.WITH.header()), line -> WithColumn.cell(ids.apply(line.row()), resources));
    }

    private static Output ofSetup(String header, Function<PlanLine, Cell> cell) {
        return new Output(header, line -> line.hasSetup() ? cell.apply(line) : Cell.EMPTY);
    }

    Output text(String name, Function<PlanLine, String> text) {
        return new Output(word(name), line -> Cell.literal(text.apply(line)));
    }

    private Job jobOf(PlanLine line) {
        return Objects.requireNonNull(jobs.get(line.row().job()));
    }

    String word(String english) {
        return Words.of(english).in(times.locale);
    }
}
