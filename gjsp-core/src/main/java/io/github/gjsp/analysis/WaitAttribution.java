package io.github.gjsp.analysis;

import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.timetable.Delay;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says in the user's terms what held up one operation. Of several things at once, its own job comes first. */
final class WaitAttribution {
    private final PlacedTasks tasks;
    private final Holdings holdings;
    private long ready;
    private Wait.Cause cause = Wait.Cause.NOTHING;
    private @Nullable Assignment after;

    WaitAttribution(PlacedTasks tasks, Holdings holdings) {
        this.holdings = holdings;
        this.tasks = tasks;
    }

    Wait of(Assignment row) {
        int task = tasks.ids.task(row.id());
        long setup = tasks.setupBefore(task);
        if (tasks.rules.isFixed(task)) {
            return new ImmutableWait(row, Wait.Cause.FIXED, Optional.empty(), setup);
        }
        int before = tasks.previous[task];
        PlacedSlot run = tasks.runOf[task];
        if (run.tasks().stream().anyMatch(each -> tasks.graph.optionOn(each, run.machine()) < 0)) {
            // Someone put it into overtime on a machine whose regular shifts are too short for it.
            return new ImmutableWait(row, Wait.Cause.CALENDAR, Optional.empty(), setup);
        }
        if (run.tasks().size() > 1 || !run.holds().isEmpty()) {
            return inRun(row, task, run, setup);
        }
        Delay delay = tasks.timing.delay(task, tasks.graph.optionOn(task, tasks.machineOf(task)), before);
        if (delay.start() < row.start()) {
            return new ImmutableWait(row, Wait.Cause.NOTHING, Optional.empty(), setup);
        }
        findCause(task, row, delay);
        if (delay.until() < delay.start()) {
            return new ImmutableWait(
                    row,
                    Wait.Cause.CALENDAR,
                    Optional.ofNullable(after),
                    setup,
                    wasDown(task, delay),
                    Optional.empty());
        }
        return new ImmutableWait(row, cause, Optional.ofNullable(after), setup);
    }

    private void findCause(int task, Assignment row, Delay delay) {
        int before = tasks.previous[task];
        if (delay.constraint() == Delay.Constraint.JOBS) {
            findInJobs(task, row.id());
        } else if (delay.constraint() != Delay.Constraint.NONE) {
            cause = delay.constraint() == Delay.Constraint.SETUP ? Wait.Cause.SETUP : Wait.Cause.MACHINE;
            after = tasks.timing.isTask(before) ? tasks.rows[before] : null;
        }
    }

    /** For a task that also depends on resources, or on the others of its batch. */
    private Wait inRun(Assignment row, int task, PlacedSlot run, long setup) {
        Delay own = tasks.timing.delay(task, tasks.graph.optionOn(task, run.machine()), tasks.previous[task]);
        int latest = run.tasks().stream()
                .max(Comparator.comparingLong(tasks.timing::ready))
                .orElseThrow();
        long until = Math.max(own.until(), tasks.timing.ready(latest));
        if (until > own.until()) {
            findInJobs(latest, tasks.rows[latest].id());
            cause = Wait.Cause.BATCH;
        } else {
            findCause(task, row, own);
        }
        if (until >= row.start()) {
            return new ImmutableWait(row, cause, Optional.ofNullable(after), setup);
        }
        ResourceDelay delay = new ResourceDelay(tasks, holdings, run);
        if (delay.couldStartSooner(until)) {
            return new ImmutableWait(row, Wait.Cause.NOTHING, Optional.empty(), setup);
        }
        if (delay.shortResource >= 0) {
            ResourceLoad load = holdings.load(delay.shortResource);
            until = delay.shortUntil;
            Optional<Hold> freed = load.endingAt(until);
            after = freed.isPresent() ? freed.get().operations().get(0) : after;
            if (until == row.start()) {
                // If no task let go, more units came on shift.
                return new ImmutableWait(
                        row,
                        freed.isPresent() ? Wait.Cause.RESOURCE : Wait.Cause.CALENDAR,
                        Optional.ofNullable(after),
                        setup,
                        freed.isEmpty() && load.hasDowntime(until - 1, until),
                        Optional.of(load.resource()));
            }
        }
        return forCalendar(row, run, until, delay, setup);
    }

    /** The machine's calendar is named if it alone explains the wait since {@code until}. */
    private Wait forCalendar(Assignment row, PlacedSlot run, long until, ResourceDelay delay, long setup) {
        long unbroken = tasks.mayPause(run) ? 1 : row.end() - row.start();
        long byMachine = tasks.rules.workingTime(run.machine()).nextStretch(until, unbroken);
        Optional<ResourceLoad> absent = byMachine >= row.start() ? Optional.empty() : delay.absentee(until);
        boolean down = absent.isPresent()
                ? absent.get().hasDowntime(until, row.start())
                : tasks.openHours(run.machine()).nextStretch(until, unbroken) < byMachine;
        return new ImmutableWait(
                row, Wait.Cause.CALENDAR, Optional.ofNullable(after), setup, down, absent.map(ResourceLoad::resource));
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
