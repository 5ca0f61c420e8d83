package io.github.gjsp.analysis;

import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.schedule.Assignment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the last of the things that one operation had to wait for. Of several at once, its own job comes first. */
final class WaitAttribution {
    private final PlacedTasks tasks;
    private long ready;
    private Wait.Cause cause = Wait.Cause.NOTHING;
    private @Nullable Assignment after;

    WaitAttribution(PlacedTasks tasks) {
        this.tasks = tasks;
    }

    Wait of(Assignment row) {
        int task = tasks.ids.task(row.id());
        long setup = tasks.setupBefore(task);
        if (tasks.rules.isFixed(task)) {
            return new ImmutableWait(row, Wait.Cause.FIXED, Optional.empty(), setup);
        }
        IntStream.range(0, tasks.graph.memberCount(task))
                .boxed()
                .sorted(Comparator.comparing(
                        member -> !tasks.ids.member(task, member).equals(row.id())))
                .forEach(member ->
                        considerJob(task, member, tasks.ids.member(task, member).equals(row.id())));
        consider(tasks.schedule.problem().now(), Wait.Cause.RELEASE, null);
        int machine = tasks.machineOf(task);
        Assignment before = tasks.previous[task] < 0 ? null : tasks.rows[tasks.previous[task]];
        consider(
                tasks.rules.afterSetup(
                        machine, before == null ? 0 : before.end(), tasks.familyBefore(task), tasks.rules.family(task)),
                setup > 0 ? Wait.Cause.SETUP : Wait.Cause.MACHINE,
                before);
        if (ready < row.start()) {
            boolean closed = tasks.rules.earliestStart(task, tasks.graph.optionOn(task, machine), ready) == row.start();
            cause = closed ? Wait.Cause.CALENDAR : Wait.Cause.NOTHING;
            after = closed ? after : null;
        }
        return new ImmutableWait(row, cause, Optional.ofNullable(after), setup);
    }

    private void considerJob(int task, int member, boolean own) {
        Job job = tasks.schedule.problem().jobs().get(tasks.graph.job(task, member));
        int step = tasks.graph.step(task, member);
        List<OperationId> predecessors =
                new ArrayList<>(job.operations().get(step).after());
        if (step > 0) {
            predecessors.add(
                    0, new OperationId(job.id(), job.operations().get(step - 1).id()));
        }
        for (OperationId id : predecessors) {
            consider(tasks.row(id).end() + lagOf(id), own ? Wait.Cause.PREDECESSOR : Wait.Cause.PARTNER, tasks.row(id));
        }
        consider(job.release(), own ? Wait.Cause.RELEASE : Wait.Cause.PARTNER, null);
    }

    private long lagOf(OperationId id) {
        int task = tasks.ids.task(id);
        int member = IntStream.range(0, tasks.graph.memberCount(task))
                .filter(each -> tasks.ids.member(task, each).equals(id))
                .findFirst()
                .orElseThrow();
        return tasks.schedule
                .problem()
                .jobs()
                .get(tasks.graph.job(task, member))
                .operations()
                .get(tasks.graph.step(task, member))
                .lag();
    }

    private void consider(long time, Wait.Cause reason, @Nullable Assignment operation) {
        if (time > ready) {
            ready = time;
            cause = reason;
            after = operation;
        }
    }
}
