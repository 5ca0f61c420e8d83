package io.github.gjsp.io.scheduletable;

import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.content.OwnValue;
import io.github.gjsp.io.overview.Change;
import io.github.gjsp.io.overview.MachineSlot;
import io.github.gjsp.io.overview.MachineSlots;
import io.github.gjsp.io.resourcetable.ResourceNames;
import io.github.gjsp.io.scheduletable.PlanColumns.Output;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.tablewriter.ProblemWorkbookWriter;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a schedule as a table, machine by machine in running order, so that it reads as their dispatch lists. */
public final class ScheduleTableWriter {
    private static final int MOST_DISPATCH_SHEETS = 200;

    private static final int COLUMNS_ALWAYS_THERE = 6;

    private final Schedule schedule;
    private final Problem problem;
    private final Locale locale;
    private final TimeCellWriter times;
    private final Optional<ScheduleAnalysis> analysis;
    private final List<List<MachineSlot>> slots;
    private final ResourceNames resources;
    private final JobsSheet jobsSheet;
    private final PlanColumns plan;

    public ScheduleTableWriter(Schedule schedule, Locale locale) {
        this.locale = locale;
        this.schedule = schedule;
        problem = schedule.problem();
        times = new TimeCellWriter(problem, locale);
        analysis = MachineSlots.analysisFor(schedule);
        slots = MachineSlots.byMachine(schedule, analysis);
        resources = ResourceNames.of(problem);
        jobsSheet = new JobsSheet(schedule, times);
        plan = new PlanColumns(schedule, times, resources, jobsSheet);
    }

    /** The table alone. It has columns for the actual times once the plan is under way. */
    public OutputSheet table() {
        return table(problem.now() > 0, List.of(), List.of());
    }

    private OutputSheet editableTable() {
        return table(
                true,
                List.of(
                        times.header(Words.of(Column.REMAINING.header())),
                        plan.word(Column.DONE.header()),
                        plan.word(Column.PINNED.header())),
                plan.named(PlanColumns.SOLVED_MACHINE, PlanColumns.SOLVED_START, PlanColumns.SOLVED_END));
    }

    private OutputSheet table(boolean withActuals, List<String> progress, List<Output> more) {
        List<Output> columns = plan.named("job", "operation", "machine", "start", "end", "position");
        columns.addAll(plan.named(
                "product",
                "quantity",
                "mode",
                "with",
                PlanColumns.BATCH,
                "combined",
                PlanColumns.DURATION,
                PlanColumns.SETUP,
                PlanColumns.SETUP_FROM,
                "family"));
        columns.addAll(plan.named("leaves", "handovers", "setup start", "setup end", "setup with"));
        List<Output> actuals = withActuals ? plan.actuals() : List.of();
        columns.addAll(actuals);
        progress.stream()
                .filter(header -> !header.equals(plan.word(Column.PINNED.header())))
                .forEach(header -> columns.add(new Output(header, line -> Cell.EMPTY)));
        Set<OperationId> pins = problem.fixed().stream()
                .filter(row -> row.mark() == FixedOperation.Mark.PINNED)
                .map(FixedOperation::id)
                .collect(Collectors.toSet());
        columns.add(plan.text(
                Column.PINNED.header(), line -> pins.contains(line.row().id()) ? plan.word("yes") : ""));
        columns.addAll(more);
        Set<String> toFillIn = actuals.stream().map(Output::header).collect(Collectors.toSet());
        return plan.sheet(plan.word(SheetKind.SCHEDULE.sheetName()), "", columns, lines())
                .withoutEmptyColumns(
                        COLUMNS_ALWAYS_THERE,
                        Stream.concat(toFillIn.stream(), progress.stream()).collect(Collectors.toSet()))
                .withDateColumns(times.isDated() ? toFillIn : Set.of());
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
                plan.word("objective"),
                "",
                List.of(plan.word("minimised"), plan.word("value")),
                List.of(List.of(Cell.literal(minimised.name()), Cell.number(minimised.value()))))));
        LoadSheet.of(schedule, slots, locale).ifPresent(sheets::add);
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
        List<Output> columns = plan.named(
                "day",
                "position",
                "job",
                "product",
                "quantity",
                "operation",
                "mode",
                "combined",
                PlanColumns.BATCH,
                "with",
                "family");
        columns.addAll(plan.named(
                PlanColumns.SETUP_FROM,
                PlanColumns.SETUP,
                "setup with",
                "start",
                "end",
                "leaves",
                "handovers",
                PlanColumns.DURATION,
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
        List<Output> columns = plan.named("day");
        columns.add(plan.moment("start", line -> line.duty().from()));
        columns.add(plan.moment("needed until", line -> line.duty().until()));
        columns.add(new Output(
                plan.word(Column.UNITS.header()),
                line -> line.duty().units() == 1
                        ? Cell.EMPTY
                        : Cell.number(line.duty().units())));
        columns.add(plan.text("part", line -> plan.word(line.duty().partOf(line.row()))));
        columns.addAll(plan.named("machine", "job", "product", "quantity", "operation", "combined", PlanColumns.BATCH));
        columns.add(plan.with(row ->
                row.resources().stream().filter(id -> !id.equals(resource)).toList()));
        columns.addAll(plan.named("operation ends", "job due"));
        return listOf(
                resource,
                columns,
                lines.stream()
                        .sorted(Comparator.comparingLong(line -> line.duty().from()))
                        .toList());
    }

    private OutputSheet listOf(String owner, List<Output> columns, List<PlanLine> lines) {
        return plan.sheet(
                        owner,
                        Message.of("workbook.dispatchList").with("name", owner).text(locale),
                        columns,
                        lines)
                .withoutEmptyColumns(0);
    }

    private boolean isAhead(long start, long end) {
        return start >= problem.now() || end > problem.now();
    }

    private List<PlanLine> lines() {
        return slots.stream().flatMap(queue -> PlanLine.allOf(queue).stream()).toList();
    }
}
