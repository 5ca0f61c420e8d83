package io.github.gjsp.replay;

import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.internal.Draft;
import io.github.gjsp.schedule.Assignment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Stands in for the started work of cancelled jobs during a replay, since it leaves its machine in its family. */
final class CancelledWork {
    /** The jobs that stand in, of one operation each. */
    final Set<String> jobs = new HashSet<>();

    final List<Assignment> rows = new ArrayList<>();

    /** A row whose family is not known tells nothing, and is left out. */
    CancelledWork(
            ProblemBuilder problem,
            Draft draft,
            List<Assignment> cancelled,
            Map<OperationId, String> families,
            long now) {
        Set<String> taken = draft.jobs().stream().map(Job::id).collect(Collectors.toSet());
        Set<String> machines = draft.machines().stream().map(Machine::id).collect(Collectors.toSet());
        Set<List<Object>> slots = new HashSet<>();
        for (Assignment row : cancelled) {
            String family = families.get(row.id());
            if (family != null
                    && row.start() >= 0
                    && row.start() < now
                    && row.end() >= row.start()
                    && machines.contains(row.machine())
                    && slots.add(List.of(row.machine(), row.start()))) {
                String id = "the cancelled " + row.job();
                while (!taken.add(id)) {
                    id += "'";
                }
                jobs.add(id);
                // It needs only its slot, just before it ended: whatever came after it keeps its planned start anyway.
                problem.job(
                        id,
                        job -> job.operation(
                                row.operation(),
                                step -> step.on(row.machine(), 0).family(family)));
                rows.add(Assignment.of(
                        id,
                        row.operation(),
                        row.machine(),
                        Math.min(row.end(), now) - (row.end() > row.start() ? 1 : 0),
                        Math.min(row.end(), now)));
            }
        }
    }

    /** What was reported of a cancelled task in a batch still tells of that batch, so it passes to a task of it that has no report. */
    static List<FixedOperation> withReportsOfBatches(
            Draft draft, List<FixedOperation> staying, List<Assignment> running, Set<String> cancelled) {
        Set<String> machines = draft.machines().stream()
                .filter(machine -> machine.batch().isPresent())
                .map(Machine::id)
                .collect(Collectors.toSet());
        Set<OperationId> reported = staying.stream()
                .filter(row -> row.mark().isReported() || row.mark() == FixedOperation.Mark.PINNED)
                .map(FixedOperation::id)
                .collect(Collectors.toSet());
        List<FixedOperation> rows = new ArrayList<>(staying);
        for (FixedOperation row : draft.fixed()) {
            if (cancelled.contains(row.id().job())
                    && machines.contains(row.machine())
                    && row.mark().isReported()) {
                running.stream()
                        .filter(own -> own.id().equals(row.id())
                                && own.machine().equals(row.machine())
                                && own.end() > own.start())
                        .flatMap(own -> running.stream()
                                .filter(other -> other.machine().equals(own.machine())
                                        && other.start() == own.start()
                                        && other.end() > other.start()))
                        .filter(other -> !cancelled.contains(other.job()) && !reported.contains(other.id()))
                        .findFirst()
                        .ifPresent(other -> rows.add(
                                FixedOperation.of(other.id(), row.machine(), row.start(), row.end(), row.mark())));
            }
        }
        return rows;
    }

    /**
     * A slot that a cancelled task shared has run as long as that task needed, up to now, unless a report says otherwise. Returns the tasks that end later for that.
     */
    static BitSet keepEnds(PlanTasks plan, Reports reports, BookedWork work, List<Assignment> cancelled, long now) {
        Set<List<Object>> shared = cancelled.stream()
                .map(row -> List.<Object>of(row.machine(), row.start(), row.end()))
                .collect(Collectors.toSet());
        BitSet lengthened = new BitSet();
        for (int task : shared.isEmpty() ? new int[0] : work.started.stream().toArray()) {
            Assignment row = plan.row(task);
            if (row == null
                    || plan.ids.machine(row.machine()) != work.machine[task]
                    || !shared.contains(List.<Object>of(row.machine(), row.start(), row.end()))) {
                continue;
            }
            List<Integer> slot = List.copyOf(work.slotOf(task));
            long start = work.timing.start[task];
            long end = Math.min(Math.min(now, start + row.end() - row.start()), work.latestEnd(slot));
            if (end > work.endOf(slot)
                    && slot.stream().map(each -> reports.facts[each]).noneMatch(fact -> fact != null && fact.hasEnd)) {
                slot.forEach(each -> {
                    work.book(each, work.machine[each], start, end);
                    lengthened.set(each);
                });
            }
        }
        return lengthened;
    }
}
