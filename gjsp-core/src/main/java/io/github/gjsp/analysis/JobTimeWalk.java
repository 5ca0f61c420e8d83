package io.github.gjsp.analysis;

import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.internal.PlanRows;
import io.github.gjsp.support.TaskNeeds;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows one job from its release to its completion, and names what each stretch goes to. */
final class JobTimeWalk {
    /** Past so many changes of calendars and loads, the rest of a wait counts for its last cause. */
    private static final int MOST_STEPS = 100_000;

    private final PlacedTasks tasks;
    private final Holdings holdings;
    private final List<JobTime.Stretch> stretches = new ArrayList<>();
    private long time;

    /** A cause that holds until some time. With no kind, nothing is in the way until then. */
    private record Cause(JobTime.@Nullable Kind kind, String name, long until) {}

    record Stretch(JobTime.Kind kind, String name, Assignment operation, long from, long to)
            implements JobTime.Stretch {}

    JobTimeWalk(PlacedTasks tasks, Holdings holdings) {
        this.tasks = tasks;
        this.holdings = holdings;
    }

    JobTime of(String id) {
        List<Assignment> route = tasks.schedule.route(id);
        Job job = tasks.schedule.problem().jobs().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
        long completion = PlanRows.completion(tasks.schedule, id);
        long release = Math.min(
                job.release(), route.stream().mapToLong(Assignment::start).min().orElseThrow());
        time = release;
        for (int step = 0; step < route.size(); step++) {
            Assignment row = route.get(step);
            long start = Math.min(completion, row.start());
            if (step > 0) {
                add(
                        JobTime.Kind.LAG,
                        "",
                        row,
                        Math.min(start, readyAfter(route.get(step - 1).id(), row)));
            }
            add(
                    JobTime.Kind.RELEASE,
                    "",
                    row,
                    Math.min(start, job.operations().get(step).release()));
            waitUntil(start, row);
            work(row, Math.min(completion, row.end()));
        }
        return new JobTime(id, release, completion, stretches);
    }

    private void add(JobTime.Kind kind, String name, Assignment row, long until) {
        if (until > time) {
            JobTime.Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            boolean goesOn = last != null
                    && last.kind() == kind
                    && last.name().equals(name)
                    && last.operation().equals(row);
            stretches.add(new Stretch(
                    kind,
                    name,
                    row,
                    goesOn ? stretches.remove(stretches.size() - 1).from() : time,
                    until));
            time = until;
        }
    }

    private void work(Assignment row, long end) {
        PlacedSlot slot = tasks.slotOf[tasks.ids.task(row.id())];
        for (Span pause : holdings.pausesOf(slot)) {
            add(JobTime.Kind.WORK, "", row, Math.min(end, pause.from()));
            boolean isOpen = tasks.rules.workingTime(slot.machine()).nextWorking(pause.from()) == pause.from();
            add(
                    JobTime.Kind.CALENDAR,
                    slot.holds().stream()
                            .filter(hold -> isOpen && hold.from() <= pause.from() && pause.from() < hold.to())
                            .map(hold -> holdings.load(hold.resource()))
                            .filter(load -> load.awayUntil(pause.from()) > pause.from())
                            .map(ResourceLoad::resource)
                            .findFirst()
                            .orElse(row.machine()),
                    row,
                    Math.min(end, pause.to()));
        }
        add(JobTime.Kind.WORK, "", row, end);
    }

    private void waitUntil(long start, Assignment row) {
        int task = tasks.ids.task(row.id());
        Cause partner = partner(task, row);
        long batchReady = tasks.slotOf[task].tasks().size() > 1
                ? tasks.slotOf[task].tasks().stream()
                        .mapToLong(tasks.timing::ready)
                        .max()
                        .orElse(0)
                : 0;
        long at = time;
        long length = Math.max(
                1,
                tasks.optionOf(task) < 0
                        ? 0
                        : tasks.graph.duration(task, tasks.optionOf(task)) + tasks.setupBefore(task));
        for (int steps = 0; at < start; steps++) {
            Cause cause = first(
                    at,
                    List.of(
                            partner,
                            closed(task, at),
                            occupied(task, at),
                            held(task, at),
                            new Cause(JobTime.Kind.BATCH, row.machine(), batchReady)));
            if (cause.kind != null) {
                // A gap that had room for it is not put down to what ends the gap.
                add(JobTime.Kind.OTHER, "", row, at - time >= length ? at : time);
            }
            at = steps < MOST_STEPS ? Math.min(start, cause.until) : start;
            if (cause.kind != null) {
                add(cause.kind, cause.name, row, at);
            }
        }
        add(JobTime.Kind.OTHER, "", row, start);
    }

    /** The first that holds at a time, for as long as no earlier one begins. */
    private static Cause first(long at, List<Cause> causes) {
        long until = WorkingTime.NEVER;
        for (Cause cause : causes) {
            until = cause.until > at ? Math.min(until, cause.until) : until;
            if (cause.kind != null && cause.until > at) {
                return new Cause(cause.kind, cause.name, until);
            }
        }
        return new Cause(null, "", until);
    }

    /** The other job that is ready last, of those in its combined operation or that it comes after. */
    private Cause partner(int task, Assignment row) {
        Cause last = new Cause(JobTime.Kind.PARTNER, "", 0);
        for (int member = 0; member < tasks.graph.memberCount(task); member++) {
            Job job = tasks.schedule.problem().jobs().get(tasks.graph.job(task, member));
            int step = tasks.graph.step(task, member);
            List<Cause> causes = new ArrayList<>();
            job.operations()
                    .get(step)
                    .after()
                    .forEach(other -> causes.add(new Cause(JobTime.Kind.PARTNER, other.job(), readyAfter(other, row))));
            if (!job.id().equals(row.job())) {
                causes.add(new Cause(
                        JobTime.Kind.PARTNER,
                        job.id(),
                        Math.max(
                                Math.max(
                                        job.release(),
                                        job.operations().get(step).release()),
                                step == 0
                                        ? 0
                                        : readyAfter(
                                                new OperationId(
                                                        job.id(),
                                                        job.operations()
                                                                .get(step - 1)
                                                                .id()),
                                                row))));
            }
            for (Cause cause : causes) {
                last = cause.until > last.until ? cause : last;
            }
        }
        return last;
    }

    private long readyAfter(OperationId before, Assignment row) {
        return tasks.row(before).end()
                + tasks.lagOf(before)
                + tasks.timing.links.transport(
                        tasks.ids.machine(tasks.row(before).machine()), tasks.ids.machine(row.machine()));
    }

    private List<TaskNeed> needsOf(int task) {
        return tasks.optionOf(task) < 0
                ? List.of()
                : List.of(TaskNeeds.of(tasks.graph).of(task, tasks.optionOf(task)));
    }

    private Cause closed(int task, long at) {
        WorkingTime calendar = tasks.rules.workingTime(tasks.machineOf(task));
        if (calendar.nextWorking(at) > at) {
            return new Cause(JobTime.Kind.CALENDAR, tasks.rows[task].machine(), calendar.nextWorking(at));
        }
        Cause absent = lacking(task, at, JobTime.Kind.CALENDAR, (load, need) -> load.awayUntil(at) == at);
        return new Cause(absent.kind, absent.name, Math.min(absent.until, calendar.nextBreak(at)));
    }

    private Cause held(int task, long at) {
        return lacking(task, at, JobTime.Kind.RESOURCE, (load, need) -> load.freeAt(at) >= need.units());
    }

    /** The first need that none of its choices meets, by the name of the one that the row has. */
    private Cause lacking(int task, long at, JobTime.Kind kind, BiPredicate<ResourceLoad, TaskNeed> meets) {
        long until = WorkingTime.NEVER;
        for (TaskNeed need : needsOf(task)) {
            List<ResourceLoad> choices = IntStream.range(0, need.choiceCount())
                    .mapToObj(choice -> holdings.load(need.resource(choice)))
                    .toList();
            until = choices.stream().mapToLong(load -> load.nextChange(at)).reduce(until, Math::min);
            if (choices.stream().noneMatch(load -> meets.test(load, need))) {
                return new Cause(
                        kind,
                        choices.stream()
                                .map(ResourceLoad::resource)
                                .filter(tasks.rows[task].resources()::contains)
                                .findFirst()
                                .orElse(choices.get(0).resource()),
                        until);
            }
        }
        return new Cause(null, "", until);
    }

    private Cause occupied(int task, long at) {
        Map.Entry<Long, Long> next = tasks.busy(tasks.machineOf(task)).higherEntry(at);
        return next == null
                ? new Cause(null, "", WorkingTime.NEVER)
                : next.getValue() > at
                        ? new Cause(null, "", next.getValue())
                        : new Cause(JobTime.Kind.MACHINE, tasks.rows[task].machine(), next.getKey());
    }
}
