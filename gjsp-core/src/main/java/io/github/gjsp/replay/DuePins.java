package io.github.gjsp.replay;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.timetable.Timing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The pins whose time has come. They are replayed like all that is assumed, but keep a stated end, and a start that only a fixed row may have. */
final class DuePins {
    private final PlanTasks plan;
    private final Map<Integer, FixedOperation> pins;
    private final Timing timing;

    /** It holds nothing, and so knows only the calendars. */
    private final CrewTiming calendars;

    private final Map<Integer, Assignment> kept = new HashMap<>();

    DuePins(PlanTasks plan, Reports reports, Timing timing) {
        this.plan = plan;
        this.timing = timing;
        pins = reports.duePins;
        calendars = new CrewTiming(plan, plan.crews);
    }

    /** When the predecessors of a slot that keeps its length let it start. */
    long ready(List<Integer> slot, Assignment row) {
        return slot.stream()
                .flatMapToLong(task -> IntStream.range(0, plan.graph.predecessorCount(task))
                        .mapToLong(index -> plan.readyForPin(task, index, timing)))
                .reduce(row.start(), Math::max);
    }

    /** The row of a slot that follows a node, with the length that it keeps whatever the calendars say; or nothing if it is timed like any other. */
    Optional<Assignment> fixedLength(List<Integer> slot, Assignment row, int machine, int before) {
        List<FixedOperation> own =
                slot.stream().flatMap(task -> Stream.ofNullable(pins.get(task))).toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        OptionalLong stated =
                own.stream().flatMapToLong(pin -> pin.end().stream()).max();
        Optional<Assignment> pinned = (stated.isPresent() ? stated : endAgainstTheRules(slot, row, machine, before))
                .stream()
                        .mapToObj(end -> Assignment.of(row.job(), row.operation(), row.machine(), row.start(), end))
                        .findFirst();
        pinned.ifPresent(each -> slot.forEach(task -> kept.put(task, each)));
        return pinned;
    }

    /** For a pin that could not start then were it free. But work on a machine that was broken was not done, pinned or not. */
    private OptionalLong endAgainstTheRules(List<Integer> slot, Assignment row, int machine, int before) {
        if (slot.stream().anyMatch(task -> plan.option(task) < 0)) {
            return OptionalLong.empty();
        }
        long start = row.start();
        boolean isReached = ready(slot, row) == start && timing.end[before] <= start;
        calendars.chooseOpen(slot, machine, start);
        calendars.place(
                timing,
                slot,
                machine,
                isReached
                        ? slot.stream()
                                .mapToLong(timing::ready)
                                .reduce(Math.max(start, timing.afterSetup(machine, before, slot.get(0))), Math::max)
                        : start);
        long end = calendars.endAsFixed(timing, slot, machine, start);
        boolean holds = timing.start[slot.get(0)] != start
                && end <= Problem.MAX_TIME
                && plan.downtimeIn(machine, start, plan.isPausable(slot) ? start + 1 : end)
                        .isEmpty()
                && calendars.breaksOff(slot, start, end, 0, 0).isEmpty();
        return holds ? OptionalLong.of(end) : OptionalLong.empty();
    }

    /** Whether a task that has started is to be saved as a pin. */
    boolean isKept(int task) {
        return kept.containsKey(task);
    }

    /** Whether it is to be saved with no end, as it was stated, since the calendar gives it the one that it has. */
    boolean runsOn(int task) {
        Assignment row = kept.get(task);
        FixedOperation pin = pins.get(task);
        return row != null
                && pin != null
                && pin.end().isEmpty()
                && row.start() == timing.start[task]
                && row.end() == timing.end[task];
    }

    /** Of those that did not start as pinned, and of those outside working time that were not over at the last replan. */
    void warn(BookedWork work, long earlierNow, Remarks remarks) {
        new TreeMap<>(pins).forEach((task, pin) -> {
            if (!work.started.get(task)) {
                remarks.warnings.add(Message.of("replan.pinNotStarted")
                        .with("task", plan.name(task))
                        .with("start", plan.moment(pin.start())));
            } else if (timing.start[task] != pin.start()) {
                remarks.warnings.add(Message.of("replan.pinMoved")
                        .with("task", plan.name(task))
                        .with("start", plan.moment(pin.start()))
                        .with("actual", plan.moment(timing.start[task])));
            } else if (isKept(task) && work.machine[task] != BookedWork.NO_MACHINE && timing.end[task] > earlierNow) {
                plan.outsideWorkingTime(task, work.machine[task], timing, runsOn(task))
                        .ifPresent(remarks.warnings::add);
            }
        });
    }
}
