package io.github.gjsp.io.tablewriter;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.content.CombinedOperations;
import io.github.gjsp.io.content.Tasks;
import io.github.gjsp.io.problemtable.AfterColumn;
import io.github.gjsp.io.problemtable.Attribute;
import io.github.gjsp.io.problemtable.Durations;
import io.github.gjsp.io.problemtable.FollowsCell;
import io.github.gjsp.io.resourcetable.NeedsCell;
import io.github.gjsp.io.resourcetable.ResourceNames;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the table of routings. In a workbook the members of a combined operation keep their own durations, families and pausing,
 * and the whole has a sheet. In a table that stands alone they get those of the whole.
 */
public final class RoutingSheetWriter {
    private final Problem problem;
    private final TimeCellWriter times;
    private final Map<OperationId, CombinedOperation> groups;
    private final Map<OperationId, Operation> members = new HashMap<>();
    private final Map<String, Integer> jobNumbers = new HashMap<>();
    private final ResourceNames names;
    private final Map<OperationId, Integer> tasks;

    public RoutingSheetWriter(Problem problem, Locale locale) {
        this.problem = problem;
        names = ResourceNames.of(problem);
        times = new TimeCellWriter(problem, locale);
        groups = CombinedOperations.byMember(problem);
        tasks = groups.isEmpty() ? Map.of() : new Tasks(problem.graph()).byOperation();
        for (Job job : problem.jobs()) {
            jobNumbers.put(job.id(), jobNumbers.size());
            job.operations().stream()
                    .filter(operation -> groups.containsKey(new OperationId(job.id(), operation.id())))
                    .forEach(operation -> members.put(new OperationId(job.id(), operation.id()), operation));
        }
    }

    /** With {@code alone} it is for a file of one table, where a machine that nothing uses stands above the first job. */
    public OutputSheet sheet(boolean alone) {
        SheetWriter sheet = new SheetWriter(
                SheetKind.OPERATIONS, times, Column.JOB, Column.STEP, Column.OPERATION, Column.DURATION);
        if (alone) {
            Set<String> used = new HashSet<>();
            problem.jobs()
                    .forEach(job -> job.operations()
                            .forEach(operation ->
                                    used.addAll(durationsOf(job, operation).keySet())));
            problem.machines().stream()
                    .filter(machine -> !used.contains(machine.id()))
                    .forEach(machine -> sheet.row(Column.MACHINE, machine.id()));
        }
        for (int number = 0; number < problem.jobs().size(); number++) {
            for (int step = 0; step < problem.jobs().get(number).operations().size(); step++) {
                add(sheet, number, step, alone);
            }
        }
        return sheet.sheet();
    }

    private void add(SheetWriter sheet, int number, int step, boolean alone) {
        Job job = problem.jobs().get(number);
        Operation operation = job.operations().get(step);
        CombinedOperation group = groups.get(new OperationId(job.id(), operation.id()));
        Cell needs = NeedsCell.of(operation.needs(), names, times);
        addRows(
                new Durations(
                        alone ? durationsOf(job, operation) : operation.durations(),
                        operation.workerDurations(),
                        operation.modes()),
                () -> {
                    sheet.row(Column.JOB, job.id())
                            .put(Column.STEP, Cell.number(step + 1L))
                            .put(Column.OPERATION, operation.id())
                            .put(Column.COMBINED, group == null ? "" : group.id())
                            .put(Attribute.OF_JOB, job)
                            .put(Attribute.OF_OPERATION, operation)
                            .put(Column.AFTER, AfterColumn.write(operation.after()))
                            .put(Column.NEEDS, needs)
                            .put(
                                    Column.FOLLOWS,
                                    operation.follows().map(FollowsCell::of).orElse(Cell.EMPTY));
                    job.alternatives()
                            .forEach(each -> IntStream.range(0, each.ways().size())
                                    .filter(way -> each.ways().get(way).contains(operation.id()))
                                    .forEach(way -> sheet.put(Column.ALTERNATIVE, Cell.number(way + 1L))
                                            .put(Column.ALTERNATIVE_ID, each.id())));
                    if (alone && group != null) {
                        FloorRules rules = problem.graph().rules();
                        int task = requireNonNull(tasks.get(new OperationId(job.id(), operation.id())));
                        sheet.put(
                                        Column.FAMILY,
                                        rules.family(task) == FloorRules.NO_FAMILY
                                                ? ""
                                                : rules.familyName(rules.family(task)))
                                .put(
                                        Column.PAUSABLE,
                                        rules.isPausable(task) ? Words.of("yes").in(times.locale) : "");
                    }
                    return sheet;
                });
    }

    /** One for each machine and worker, and at least one. */
    private void addRows(Durations durations, Supplier<SheetWriter> row) {
        durations.addTo(
                (machine, duration) ->
                        row.get().put(Column.MACHINE, machine).put(Column.DURATION, times.length(duration)),
                (machine, worker, duration) -> row.get()
                        .put(Column.MACHINE, machine)
                        .put(Column.DURATION, times.length(duration))
                        .put(Column.WORKER, NeedsCell.of(List.of(Need.oneOf(worker)), names, times)),
                (machine, mode, duration, cost) -> row.get()
                        .put(Column.MACHINE, machine)
                        .put(Column.DURATION, times.length(duration))
                        .put(Column.MODE, mode)
                        .put(Column.MODE_COST, Cell.number(cost)));
        if (durations.byMachine().isEmpty()) {
            row.get().put(Column.MACHINE, Cell.EMPTY);
        }
    }

    /** What combined operations state of themselves. One that states nothing has no row. */
    OutputSheet wholes() {
        SheetWriter sheet = new SheetWriter(
                SheetKind.COMBINED, times, Column.MACHINE, Column.DURATION, Column.FAMILY, Column.PAUSABLE);
        for (CombinedOperation group : problem.combinedOperations()) {
            Cell needs = needsOf(group)
                    .map(own ->
                            own.isEmpty() ? NeedsCell.nothing(names, times.locale) : NeedsCell.of(own, names, times))
                    .orElse(Cell.EMPTY);
            if (!group.durations().isEmpty()
                    || !needs.isEmpty()
                    || Attribute.OF_COMBINED.stream()
                            .anyMatch(each -> each.getter().apply(group).isPresent())) {
                addRows(
                        new Durations(group.durations(), group.workerDurations(), group.modes()),
                        () -> sheet.row(Column.COMBINED, group.id())
                                .put(Attribute.OF_COMBINED, group)
                                .put(Column.NEEDS, needs));
            }
        }
        return sheet.sheet();
    }

    /** A table lists members by job. Where that would reorder their needs, which {@code with} follows, the whole states them. */
    private Optional<List<Need>> needsOf(CombinedOperation group) {
        List<Need> asListed = needsOf(group.members().stream());
        List<Need> byJob = needsOf(group.members().stream()
                .sorted(Comparator.comparingInt(id -> requireNonNull(jobNumbers.get(id.job())))));
        return group.needs().or(() -> asListed.equals(byJob) ? Optional.empty() : Optional.of(asListed));
    }

    private List<Need> needsOf(Stream<OperationId> ids) {
        return ids.flatMap(id -> requireNonNull(members.get(id)).needs().stream())
                .toList();
    }

    /** Those of the whole, for a member of a combined operation. */
    private Map<String, Long> durationsOf(Job job, Operation operation) {
        CombinedOperation group = groups.get(new OperationId(job.id(), operation.id()));
        if (group == null || !group.durations().isEmpty()) {
            return group == null ? operation.durations() : group.durations();
        }
        return CombinedOperations.longestOnSharedMachines(group.members().stream()
                .map(id -> requireNonNull(members.get(id)).durations())
                .toList());
    }
}
