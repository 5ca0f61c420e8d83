package io.github.gjsp.replay;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.timing.Timing;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Replays the running plan around the facts: its machines and its order, timed under the problem as it stands now, and
 * nothing before its planned start. What then starts before now has started.
 */
final class StartedWork {
    /** For a task that must have been done, where no machine had room for it. */
    static final int NO_MACHINE = -1;

    final Timing timing;
    final BitSet started = new BitSet();

    /** Assumed tasks that a fact has shortened or moved earlier. */
    final BitSet pulledBack = new BitSet();

    final int[] machine;

    /** For each machine, the family that it is changing over to. */
    final Map<Integer, String> preparing = new HashMap<>();

    private final PlanTasks plan;
    private final Reports reports;
    private final long now;
    private final long earlierNow;
    private final Remarks remarks;
    private final Bookings bookings;
    private final long[] endedBy;

    /** For each machine, the node that the plan's order has got to. */
    private final int[] last;

    private final Map<Integer, Integer> firstUnstarted = new TreeMap<>();

    /** {@code earlierNow} is the time of the last replan. */
    StartedWork(PlanTasks plan, Reports reports, long now, long earlierNow, Remarks remarks) {
        this.plan = plan;
        this.reports = reports;
        this.now = now;
        this.earlierNow = earlierNow;
        this.remarks = remarks;
        timing = new Timing(plan.graph);
        bookings = new Bookings(timing);
        machine = new int[plan.graph.taskCount()];
        last = IntStream.range(0, plan.graph.machineCount())
                .map(timing::opening)
                .toArray();
        endedBy = new FactReconciler(plan, reports.facts, now, remarks).endedBy;
        leaveRoomForFollowers();
        for (int task = 0; task < machine.length; task++) {
            Fact fact = reports.facts[task];
            if (fact != null) {
                book(task, fact.machine, fact.start, fact.end);
            }
        }
        for (int task : plan.order()) {
            replay(task);
        }
        firstUnstarted.forEach(this::noteSetupUnderWay);
    }

    /** A task that has to move earlier keeps its length if it can, so what precedes it should end earlier still. */
    private void leaveRoomForFollowers() {
        for (int task = endedBy.length - 1; task >= 0; task--) {
            Fact fact = reports.facts[task];
            Assignment row = plan.row(task);
            long end = fact == null ? endedBy[task] : fact.end;
            boolean movesEarlier = end != FactReconciler.NONE
                    && (fact == null || !fact.hasStart)
                    && (row == null || row.start() >= end);
            for (int index = 0; index < plan.graph.predecessorCount(task); index++) {
                int before = plan.graph.predecessor(task, index);
                endedBy[before] = Math.min(
                        endedBy[before],
                        movesEarlier ? Math.max(0, end - plan.graph.shortestDuration(task)) : endedBy[task]);
            }
        }
    }

    private void book(int task, int onMachine, long start, long end) {
        timing.start[task] = start;
        timing.end[task] = end;
        machine[task] = onMachine;
        started.set(task);
        bookings.add(onMachine, task);
    }

    private void replay(int task) {
        Fact fact = reports.facts[task];
        Assignment row = plan.row(task);
        if (fact != null) {
            if (!fact.hasStart) {
                findStart(task, fact);
            }
            advance(task, row);
            return;
        }
        String hindrance = row == null || reports.pinned.get(task) ? withoutPlace(task) : time(task, row);
        if (endedBy[task] != FactReconciler.NONE) {
            endInTime(task, row);
            advance(task, row);
        } else if (timing.start[task] < now) {
            book(task, machine[task], timing.start[task], timing.end[task]);
            advance(task, row);
        } else {
            plan.statedRows(task)
                    .filter(stated -> stated.start() < now && !reports.pinned.get(task))
                    .forEach(stated -> remarks.plannedAgain.put(stated.id(), hindrance));
            if (machine[task] != NO_MACHINE) {
                firstUnstarted.putIfAbsent(machine[task], task);
                advance(task, row);
            }
        }
    }

    private void advance(int task, @Nullable Assignment row) {
        int own = machine[task];
        if (row != null
                && own == plan.ids.machine(row.machine())
                && own != NO_MACHINE
                && timing.end[task] >= timing.end[last[own]]) {
            last[own] = task;
        }
    }

    private String withoutPlace(int task) {
        machine[task] = NO_MACHINE;
        timing.start[task] = Math.min(Problem.MAX_TIME, Math.max(now, timing.ready(task)));
        timing.end[task] = Math.min(Problem.MAX_TIME, timing.start[task] + plan.graph.shortestDuration(task));
        return plan.graph.memberCount(task) > 1
                ? "the plan does not run it together with its partners"
                : "its planned times are impossible";
    }

    /** Times a task in its turn on its planned machine, and returns what held it up. */
    private String time(int task, Assignment row) {
        int own = plan.ids.machine(row.machine());
        int option = plan.option(task);
        boolean canRun = option >= 0 && timing.nextStart(task, option, row.start()) != WorkingTime.NEVER;
        if (!canRun && (own < 0 || row.end() > now)) {
            withoutPlace(task);
            return whyNotOn(own, row);
        }
        machine[task] = own;
        long ready = Math.max(row.start(), timing.ready(task));
        int before = last[own];
        while (true) {
            if (canRun) {
                timing.place(
                        task,
                        option,
                        needsSetup(before, row)
                                ? timing.earliestStart(task, option, before, ready)
                                : timing.nextStart(task, option, Math.max(ready, timing.end[before])));
            } else {
                timing.start[task] = Math.max(ready, timing.end[before]);
                timing.end[task] = timing.start[task] + row.end() - row.start();
            }
            if (timing.start[task] > Problem.MAX_TIME || timing.end[task] > Problem.MAX_TIME) {
                withoutPlace(task);
                return "its machine " + row.machine() + " works no more";
            }
            int next = bookings.firstEndingAfter(own, timing.end[before]);
            if (next == Bookings.NONE || timing.end[task] <= timing.start[next]) {
                break;
            }
            if (endedEarly(task, next)) {
                timing.end[task] = timing.start[next];
                pulledBack.set(task);
                break;
            }
            before = next;
        }
        return timing.start[task] >= now && row.start() < now ? hindrance(task, row, before) : "";
    }

    private String whyNotOn(int own, Assignment row) {
        return "its machine " + row.machine()
                + (own < 0 || plan.rules.workingTime(own).nextWorking(now) == WorkingTime.NEVER
                        ? " is gone"
                        : " can no longer run it");
    }

    /** Before the last replan, other jobs may have stood between the two, so the planned start is all that is known of the setup. */
    private boolean needsSetup(int before, Assignment row) {
        Assignment earlier = timing.isTask(before) ? plan.row(before) : null;
        return row.start() >= earlierNow
                || (timing.isTask(before) && (earlier == null || timing.end[before] > earlier.end()));
    }

    /** If the plan's next task on the machine was reported to start when this one was at least half done, it is over. Otherwise the shop swapped them. */
    private boolean endedEarly(int task, int next) {
        Assignment nextRow = plan.row(next);
        WorkingTime calendar = plan.rules.workingTime(machine[task]);
        return nextRow != null
                && nextRow.machine().equals(plan.machineId(machine[task]))
                && nextRow.start() >= requireNonNull(plan.row(task)).start()
                && timing.start[task] < timing.start[next]
                && 2 * calendar.between(timing.start[task], timing.start[next])
                        >= calendar.between(timing.start[task], timing.end[task]);
    }

    private String hindrance(int task, Assignment row, int before) {
        for (int index = 0; index < plan.graph.predecessorCount(task); index++) {
            int earlier = plan.graph.predecessor(task, index);
            if (!started.get(earlier)
                    || (timing.end[earlier] + plan.rules.lag(task, index) > row.start()
                            && timing.end[earlier] >= timing.end[before])) {
                return "its predecessor " + plan.name(earlier)
                        + (started.get(earlier)
                                ? " ends only at " + plan.moment(timing.end[earlier])
                                : " is still to be planned");
            }
        }
        if (plan.rules.release(task) >= now) {
            return "its job is released only at " + plan.moment(plan.rules.release(task));
        }
        if (timing.isTask(before) && !started.get(before)) {
            return plan.name(before) + ", before it on " + row.machine() + ", is still to be planned";
        }
        if (plan.downtimeIn(machine[task], Math.max(row.start(), timing.end[before]), timing.start[task])
                .isPresent()) {
            return "it runs into downtime of " + row.machine();
        }
        if (timing.isTask(before)
                && timing.end[before] + timing.setups.length(machine[task], before, task) > row.start()) {
            return plan.name(before) + " holds " + row.machine() + " from " + plan.moment(timing.start[before]) + " to "
                    + plan.moment(timing.end[before]);
        }
        return "the shifts or the setup of " + row.machine() + " let it start only at "
                + plan.moment(timing.start[task]);
    }

    private long lastEndBefore(int task) {
        return IntStream.range(0, plan.graph.predecessorCount(task))
                .mapToLong(index -> timing.end[plan.graph.predecessor(task, index)])
                .max()
                .orElse(0);
    }

    /** A later step has started, so this one is shortened or moved earlier, and takes no time at all if there is no room. */
    private void endInTime(int task, @Nullable Assignment row) {
        long ready = lastEndBefore(task);
        long limit = Math.max(ready, endedBy[task]);
        boolean timed = machine[task] != NO_MACHINE;
        pulledBack.set(task, pulledBack.get(task) || !timed || timing.end[task] > limit);
        if (timed && (timing.start[task] < limit || timing.end[task] <= limit)) {
            book(task, machine[task], timing.start[task], Math.min(limit, timing.end[task]));
            return;
        }
        int planned = row == null ? NO_MACHINE : plan.ids.machine(row.machine());
        int own = IntStream.concat(
                        IntStream.of(planned),
                        IntStream.range(0, plan.graph.optionCount(task))
                                .map(option -> plan.graph.machine(task, option)))
                .filter(each -> each >= 0 && bookings.freeInstantBy(each, limit) >= ready)
                .findFirst()
                .orElse(NO_MACHINE);
        long end = own == NO_MACHINE ? ready : bookings.freeInstantBy(own, limit);
        book(task, own, own == NO_MACHINE ? end : startBefore(task, own, end, ready), end);
    }

    private long startBefore(int task, int onMachine, long end, long ready) {
        int option = plan.graph.optionOn(task, onMachine);
        int before = bookings.lastEndingBy(onMachine, end);
        long free = Math.max(ready, before == Bookings.NONE ? 0 : timing.end[before]);
        return Math.max(
                free, end - (option < 0 ? plan.graph.shortestDuration(task) : plan.graph.duration(task, option)));
    }

    /** Only the end was reported: the start is the replay's, unless that comes too late. */
    private void findStart(int task, Fact fact) {
        bookings.remove(fact.machine, task);
        Assignment row = plan.row(task);
        long ready = lastEndBefore(task);
        int before = bookings.lastEndingBy(fact.machine, fact.end);
        int option = plan.graph.optionOn(task, fact.machine);
        long free = Math.max(ready, before == Bookings.NONE ? 0 : timing.end[before]);
        long replayed = Math.max(free, row == null ? fact.end : row.start());
        if (option >= 0 && row != null) {
            replayed = timing.earliestStart(
                    task,
                    option,
                    before == Bookings.NONE ? timing.opening(fact.machine) : before,
                    Math.max(replayed, timing.ready(task)));
        }
        fact.start = replayed < fact.end ? replayed : startBefore(task, fact.machine, fact.end, ready);
        fact.start = Math.max(free, Math.min(fact.start, now));
        book(task, fact.machine, fact.start, fact.end);
    }

    /** The last task that has started on a machine, or {@link Bookings#NONE}. */
    int lastOn(int onMachine) {
        return bookings.lastEndingBy(onMachine, Long.MAX_VALUE);
    }

    /** A setup is under way if the plan's next task on the machine could not start on time were it begun only now. */
    private void noteSetupUnderWay(int onMachine, int task) {
        int before = lastOn(onMachine) == Bookings.NONE ? timing.opening(onMachine) : lastOn(onMachine);
        if (timing.end[before] < now && timing.setups.isUnderWay(onMachine, before, task, timing.start[task], now)) {
            preparing.put(onMachine, plan.rules.familyName(plan.rules.family(task)));
        }
    }
}
