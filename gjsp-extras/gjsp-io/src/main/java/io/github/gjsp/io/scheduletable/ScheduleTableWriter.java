package io.github.gjsp.io.scheduletable;

import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.content.CombinedOperations;
import io.github.gjsp.io.problemtable.ProblemWorkbookWriter;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.table.InputSheets;
import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a schedule as a table, machine by machine in running order, so that it reads as their dispatch lists. */
public final class ScheduleTableWriter {
    static final String NOTE_PREFIX = "meta: ";

    private static final int MOST_DISPATCH_SHEETS = 200;
    private static final int MOST_NOTE_COLUMNS = 200;
    private static final int COLUMNS_ALWAYS_THERE = 6;

    private final Schedule schedule;
    private final Problem problem;
    private final TimeCellWriter times;
    private final Map<OperationId, CombinedOperation> groups;
    private final Map<OperationId, Map<String, String>> notes = new HashMap<>();
    private final List<String> noteKeys;

    public ScheduleTableWriter(Schedule schedule) {
        this.schedule = schedule;
        problem = schedule.problem();
        times = new TimeCellWriter(problem);
        groups = CombinedOperations.byMember(problem);
        for (Job job : problem.jobs()) {
            for (Operation operation : job.operations()) {
                if (!job.meta().isEmpty() || !operation.meta().isEmpty()) {
                    Map<String, String> both = new HashMap<>();
                    job.meta().forEach((key, value) -> both.put("job " + key, value));
                    operation.meta().forEach((key, value) -> both.put("operation " + key, value));
                    notes.put(new OperationId(job.id(), operation.id()), both);
                }
            }
        }
        noteKeys = notes.values().stream()
                .flatMap(each -> each.keySet().stream())
                .distinct()
                .sorted()
                .limit(MOST_NOTE_COLUMNS)
                .toList();
    }

    public OutputSheet table() {
        return sheet(InputSheets.Role.SCHEDULE.sheetName(), "", problem.machines());
    }

    /** The table, each job's outcome, the notes, and a copy of each machine's rows to print. */
    public List<OutputSheet> workbook() {
        List<OutputSheet> sheets = new ArrayList<>(List.of(table(), jobs()));
        List<List<Cell>> allNotes = ProblemWorkbookWriter.notesOf(problem);
        if (!allNotes.isEmpty()) {
            sheets.add(new OutputSheet(
                    InputSheets.Role.META.sheetName(), "", List.of("of", "id", "operation", "key", "value"), allNotes));
        }
        List<Machine> busy = problem.machines().stream()
                .filter(machine -> !schedule.onMachine(machine.id()).isEmpty())
                .toList();
        for (Machine machine : busy.size() <= MOST_DISPATCH_SHEETS ? busy : List.<Machine>of()) {
            sheets.add(sheet(
                    machine.id(),
                    "Dispatch list of " + machine.id() + ". To change the plan, edit the first sheet.",
                    List.of(machine)));
        }
        return sheets;
    }

    private OutputSheet sheet(String name, String title, List<Machine> machines) {
        List<String> header = new ArrayList<>(List.of(
                "job",
                "operation",
                "machine",
                times.momentHeader("start"),
                times.momentHeader("end"),
                "position",
                "combined"));
        noteKeys.forEach(key -> header.add(NOTE_PREFIX + key.replaceAll("\\p{Cc}|\\p{Cs}", " ")));
        List<List<Cell>> rows = new ArrayList<>();
        for (Machine machine : machines) {
            Map<String, Integer> positionOfGroup = new HashMap<>();
            int turns = 0;
            for (Assignment row : schedule.onMachine(machine.id())) {
                CombinedOperation group = groups.get(row.id());
                Integer shared = group == null ? null : positionOfGroup.putIfAbsent(group.id(), turns + 1);
                rows.add(cells(row, shared != null ? shared : ++turns, group == null ? "" : group.id()));
            }
        }
        return new OutputSheet(name, title, header, rows).withoutEmptyColumns(COLUMNS_ALWAYS_THERE);
    }

    private List<Cell> cells(Assignment row, int position, String group) {
        List<Cell> cells = new ArrayList<>(List.of(
                Cell.literal(row.job()),
                Cell.literal(row.operation()),
                Cell.literal(row.machine()),
                times.moment(row.start()),
                times.moment(row.end()),
                Cell.number(position),
                Cell.literal(group)));
        noteKeys.forEach(key ->
                cells.add(Cell.literal(notes.getOrDefault(row.id(), Map.of()).getOrDefault(key, ""))));
        return cells;
    }

    private OutputSheet jobs() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Job job : problem.jobs()) {
            long start =
                    schedule.assignment(job.id(), job.operations().get(0).id()).start();
            long end = schedule.assignment(
                            job.id(),
                            job.operations().get(job.operations().size() - 1).id())
                    .end();
            long late = end - job.due().orElse(end);
            rows.add(List.of(
                    Cell.literal(job.id()),
                    times.moment(start),
                    times.moment(end),
                    job.due().isEmpty() ? Cell.EMPTY : times.moment(job.due().getAsLong()),
                    late > 0 ? times.length(late) : Cell.EMPTY));
        }
        List<String> header = List.of(
                "job",
                times.momentHeader("start"),
                times.momentHeader("end"),
                times.momentHeader("due"),
                times.header("late by"));
        return new OutputSheet("jobs", "", header, rows).withoutEmptyColumns(3);
    }
}
