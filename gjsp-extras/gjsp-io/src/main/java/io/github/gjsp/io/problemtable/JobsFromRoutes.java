package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.problemtable.PlannedJobs.Planned;
import io.github.gjsp.io.problemtable.Routes.Step;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.MappedTables;
import io.github.gjsp.io.table.RepeatedValue;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.OperationBuilder;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.ProblemBuilder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the jobs of the routes, with what the sheets combined and after add to their operations. */
final class JobsFromRoutes {
    private final SharedReaders readers;
    private final PlannedJobs jobs;
    private final OperationTimes times;
    private final References references;
    private final CombinedGroups groups;
    private final Map<OperationId, List<Field>> after = new HashMap<>();

    JobsFromRoutes(MappedTables tables, PlannedJobs jobs, SharedReaders readers) {
        this.readers = readers;
        this.jobs = jobs;
        times = new OperationTimes(readers.ticks().reader);
        references = new References(jobs);
        groups = new CombinedGroups(readers);
        for (Table table : tables.all(SheetKind.COMBINED, SheetKind.AFTER)) {
            String group = "";
            for (Line line : table.lines) {
                // A blank is the name above it, unless the sheet has rows for after too.
                Field name = line.get(Column.COMBINED);
                group = table.has(Column.AFTER)
                        ? name.name().orElse("")
                        : name.nameOr(group, Message.of("name.combinedKind"));
                Field waitsFor = line.get(Column.AFTER);
                List<OperationId> ids = line.get(Column.JOB).isEmpty()
                                && line.get(Column.OPERATION).isEmpty()
                                && waitsFor.isNone()
                        ? List.of()
                        : references.in(line, !group.isEmpty());
                ids.forEach(found ->
                        after.computeIfAbsent(found, key -> new ArrayList<>()).add(waitsFor));
                if (!group.isEmpty()) {
                    groups.add(group, line, ids.stream().findFirst());
                    if (jobs.isClosed(line.get(Column.JOB).value())) {
                        groups.loseMember(group);
                    }
                }
            }
        }
    }

    void addTo(ProblemBuilder problem, Priorities priorities) {
        for (Planned planned : jobs.jobs.values()) {
            planned.place()
                    .attempt(() -> problem.job(planned.id(), job -> {
                        List<Line> lines = planned.lines();
                        Attribute.OF_JOB.forEach(each -> each.read(lines, readers.ticks(), job));
                        priorities.apply(planned, job);
                        jobs.addNotes(planned, job);
                        readers.notes().apply(MetaSheet.JOB, planned.id(), "", job::meta);
                        planned.lotOf()
                                .ifPresent(order ->
                                        readers.notes().apply(MetaSheet.JOB, order, "", job.order(order)::meta));
                        planned.ways().addTo(job);
                        planned.ways()
                                .steps
                                .forEach(step -> job.operation(
                                        step.id.operation(), operation -> describe(planned, step, operation)));
                    }));
        }
        groups.addTo(problem);
    }

    private void describe(Planned job, Step step, OperationBuilder operation) {
        OperationId id = new OperationId(job.id(), step.id.operation());
        Durations durations = durationsOf(step, job.quantity());
        step.first.attempt(() -> durations.addTo(operation::on, operation::on, operation::mode));
        Attribute.OF_OPERATION.forEach(each -> each.read(step.lines, readers.ticks(), operation));
        new FirstLots(readers.ticks()).read(job, step, operation);
        readers.needs().forEach(step.lines, readers.ticks(), operation::needs);
        List<Field> waits = new ArrayList<>();
        RepeatedValue.in(step.lines, Column.AFTER, Field::name).ifPresent(stated -> waits.add(stated.field()));
        job.ways().addTo(step, operation);
        if (job.ways().firsts().contains(step)) {
            job.order().forEach(line -> waits.add(line.get(Column.AFTER)));
        }
        waits.addAll(after.getOrDefault(id, List.of()));
        waits.forEach(field -> field.attempt(
                () -> references.listedIn(field).forEach(other -> operation.after(other.job(), other.operation()))));
        Stream.concat(job.lotOf().stream(), Stream.of(job.id()))
                .forEach(owner -> readers.notes().apply(MetaSheet.OPERATION, owner, id.operation(), operation::meta));
        if (!groups.join(id, step.lines, durations)
                && durations.byMachine().isEmpty()
                && step.lines.stream().noneMatch(OperationTimes::isHalfFilled)) {
            step.first.error(Message.of("table.operationWithoutMachine").with("operation", step.id));
        }
    }

    private Durations durationsOf(Step step, @Nullable BigDecimal quantity) {
        Durations durations = new Durations();
        for (Line line : step.lines) {
            Field time = OperationTimes.timeIn(line);
            Field machine = line.get(Column.MACHINE);
            if (time.isNone()) {
                continue;
            }
            long ticks = readers.ticks()
                    .work(time, times.of(line, OperationTimes.PARTS, quantity))
                    .orElse(0L);
            for (String id : readers.machines().of(machine)) {
                if (!durations.add(id, readers, line, ticks)) {
                    machine.error(Message.of("table.durationTwice")
                            .with("operation", step.id)
                            .with("machine", id)
                            .with(
                                    "orWorker",
                                    line.table.has(Column.WORKER) ? Message.of("table.nameAnotherWorker") : ""));
                }
            }
        }
        return durations;
    }
}
