package io.github.gjsp.analysis;

import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.timing.Delay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says in the user's terms what held up one operation. Of several things at once, its own job comes first. */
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
        int before = tasks.previous[task];
        if (tasks.graph.optionOn(task, tasks.machineOf(task)) < 0) {
            // Someone put it into overtime on a machine whose regular shifts are too short for it.
            return new ImmutableWait(row, Wait.Cause.CALENDAR, Optional.empty(), setup);
        }
        Delay delay = tasks.timing.delay(task, tasks.graph.optionOn(task, tasks.machineOf(task)), before);
        if (delay.start() < row.start()) {
            return new ImmutableWait(row, Wait.Cause.NOTHING, Optional.empty(), setup);
        }
        if (delay.constraint() == Delay.Constraint.JOBS) {
            findInJobs(task, row.id());
        } else if (delay.constraint() != Delay.Constraint.NONE) {
            cause = delay.constraint() == Delay.Constraint.SETUP ? Wait.Cause.SETUP : Wait.Cause.MACHINE;
            after = tasks.timing.isTask(before) ? tasks.rows[before] : null;
        }
        if (delay.until() < delay.start()) {
            return new ImmutableWait(row, Wait.Cause.CALENDAR, Optional.ofNullable(after), setup, wasDown(task, delay));
        }
        return new ImmutableWait(row, cause, Optional.ofNullable(after), setup);
    }

    /** Whether the shifts alone would have let it start sooner. */
    private boolean wasDown(int task, Delay delay) {
        int machine = tasks.machineOf(task);
        long duration = tasks.graph.duration(task, tasks.graph.optionOn(task, machine));
        return tasks.openHours(machine).nextStretch(delay.until(), tasks.rules.isPausable(task) ? 1 : duration)
                < delay.start();
    }

    /** The timing knows tasks, so which member's job it was is found here. */
    private void findInJobs(int task, OperationId own) {
        IntStream.range(0, tasks.graph.memberCount(task))
                .boxed()
                .sorted(Comparator.comparing(
                        member -> !tasks.ids.member(task, member).equals(own)))
                .forEach(member ->
                        considerJob(task, member, tasks.ids.member(task, member).equals(own)));
        consider(tasks.schedule.problem().now(), Wait.Cause.RELEASE, null);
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
