package io.github.gjsp.replay;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.timing.Timing;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Replays what has not started, in the plan's order and around the pins, to fix what must come before a pin. */
final class FutureReplay {
    private final PlanTasks plan;
    private final Remarks remarks;
    private final int[] order;
    private final Map<Integer, FixedOperation> pins = new TreeMap<>();
    private final int[] machine;
    private Timing timing;

    /** The problem has its past fixed, and no pins. */
    FutureReplay(Problem problem, List<Assignment> rows, Collection<FixedOperation> wishes, Remarks remarks) {
        this.remarks = remarks;
        plan = new PlanTasks(problem, rows);
        timing = new Timing(plan.graph);
        machine = new int[plan.graph.taskCount()];
        for (FixedOperation row : wishes) {
            int task = plan.ids.task(row.id());
            if (task < 0 || plan.rules.isFixed(task)) {
                remarks.warnings.add("the pin of " + row.id() + " is dropped, since a later step has started");
            } else {
                pins.put(task, row);
                plan.replace(task, row);
            }
        }
        order = plan.order();
    }

    /** The pins that hold, and their predecessors as assumed rows. */
    List<FixedOperation> fixedRows() {
        // Other work gives way to a pin's predecessors before the pin is given up.
        while (!replay(task -> true).isEmpty()) {
            Map<Integer, String> missed = replay(withPredecessors()::get);
            if (missed.isEmpty()) {
                break;
            }
            missed.forEach((task, reason) -> {
                FixedOperation row = requireNonNull(pins.remove(task));
                remarks.warnings.add("the pin of " + plan.name(task) + " at " + plan.moment(row.start())
                        + " is dropped, since " + reason);
            });
        }
        pins.forEach((task, row) -> plan.downtimeIn(
                        machine[task],
                        row.start(),
                        plan.rules.isPausable(task) && row.end().isEmpty() ? row.start() + 1 : timing.end[task])
                .ifPresent(span -> remarks.warnings.add(plan.name(task) + " is pinned at " + plan.moment(row.start())
                        + ", which holds, but it runs into downtime of " + row.machine() + " from "
                        + plan.moment(span.from()))));
        return withPredecessors().stream()
                .boxed()
                .flatMap(task -> {
                    FixedOperation pin = pins.get(task);
                    return plan.fixedRows(
                            task,
                            machine[task],
                            timing.start[task],
                            pin == null ? OptionalLong.of(timing.end[task]) : pin.end(),
                            pin == null ? FixedOperation.Mark.ASSUMED : FixedOperation.Mark.PINNED);
                })
                .toList();
    }

    private BitSet withPredecessors() {
        BitSet tasks = new BitSet();
        pins.keySet().forEach(tasks::set);
        for (int task = tasks.length() - 1; task >= 0; task = tasks.previousSetBit(task - 1)) {
            for (int index = 0; index < plan.graph.predecessorCount(task); index++) {
                int before = plan.graph.predecessor(task, index);
                tasks.set(before, !plan.rules.isFixed(before));
            }
        }
        return tasks;
    }

    /** Returns the pins that cannot hold, each with the reason. */
    private Map<Integer, String> replay(IntPredicate included) {
        timing = new Timing(plan.graph);
        Bookings bookings = new Bookings(timing);
        int[] last = IntStream.range(0, plan.graph.machineCount())
                .map(own -> plan.rules.fixedCount(own) == 0
                        ? timing.opening(own)
                        : plan.rules.fixedTask(own, plan.rules.fixedCount(own) - 1))
                .toArray();
        Map<Integer, String> missed = new TreeMap<>();
        pins.keySet().stream()
                .sorted(Comparator.comparingLong(
                        task -> requireNonNull(pins.get(task)).start()))
                .forEach(task -> book(task, last, bookings).ifPresent(reason -> missed.put(task, reason)));
        for (int index = 0; index < order.length && missed.isEmpty(); index++) {
            int task = order[index];
            if (pins.containsKey(task)) {
                for (int place = 0; place < plan.graph.predecessorCount(task); place++) {
                    int before = plan.graph.predecessor(task, place);
                    if (timing.end[before] > timing.latestEndBefore(task, place)) {
                        missed.put(
                                task,
                                "its predecessor " + plan.name(before) + " cannot end in time, but only at "
                                        + plan.moment(timing.end[before]));
                    }
                }
            } else if (!plan.rules.isFixed(task) && included.test(task)) {
                place(task, last, bookings);
            }
        }
        return missed;
    }

    private Optional<String> book(int task, int[] last, Bookings bookings) {
        FixedOperation row = requireNonNull(pins.get(task));
        int own = plan.ids.machine(row.machine());
        int option = plan.graph.optionOn(task, own);
        if (option < 0 && row.end().isEmpty()) {
            return Optional.of(row.machine() + " cannot run it");
        }
        machine[task] = own;
        timing.start[task] = row.start();
        timing.end[task] = row.end().isPresent() ? row.end().getAsLong() : timing.endFrom(task, option, row.start());
        int other = timing.end[last[own]] > row.start() ? last[own] : bookings.firstEndingAfter(own, row.start());
        if (other != Bookings.NONE && (other == last[own] || timing.start[other] < timing.end[task])) {
            return Optional.of(
                    plan.name(other) + " holds " + row.machine() + " until " + plan.moment(timing.end[other]));
        }
        bookings.add(own, task);
        return Optional.empty();
    }

    private void place(int task, int[] last, Bookings bookings) {
        Assignment row = plan.row(task);
        long ready = Math.max(timing.ready(task), row == null ? 0 : row.start());
        int option = plan.option(task) >= 0
                ? plan.option(task)
                : IntStream.range(0, plan.graph.optionCount(task))
                        .boxed()
                        .min(Comparator.comparingLong(each -> timing.endFrom(
                                task,
                                each,
                                timing.earliestStart(task, each, last[plan.graph.machine(task, each)], ready))))
                        .orElseThrow();
        int own = plan.graph.machine(task, option);
        for (int before = last[own]; ; ) {
            timing.place(task, option, timing.earliestStart(task, option, before, ready));
            int next = bookings.firstEndingAfter(own, timing.end[before]);
            if (next == Bookings.NONE || timing.leavesRoom(own, task, timing.end[task], next)) {
                break;
            }
            before = next;
        }
        machine[task] = own;
        last[own] = task;
    }
}
