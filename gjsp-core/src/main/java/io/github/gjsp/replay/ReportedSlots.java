package io.github.gjsp.replay;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.internal.SlotTiming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Puts the reported starts into their batches, gives them their resources, and works out the ends that nobody has reported from both. */
final class ReportedSlots {
    private final PlanTasks plan;
    private final @Nullable Fact[] facts;
    private final CrewTiming crewTiming;
    private final Remarks remarks;
    private final long now;

    private ReportedSlots(PlanTasks plan, Reports reports, long now, Remarks remarks) {
        this.plan = plan;
        this.now = now;
        this.remarks = remarks;
        facts = reports.facts;
        crewTiming = new CrewTiming(plan, plan.crews);
    }

    static void settle(PlanTasks plan, Reports reports, long now, Remarks remarks) {
        if (!plan.problem.resources().isEmpty() || !plan.graph.resources().isEmpty()) {
            new ReportedSlots(plan, reports, now, remarks).settle(reports.pinned);
        }
    }

    private void settle(BitSet pinned) {
        IntStream.range(0, facts.length).filter(task -> facts[task] != null).forEach(this::takeCrew);
        List<List<Integer>> planned =
                plan.slots().stream().filter(slot -> slot.size() > 1).toList();
        planned.forEach(this::alignStarts);
        Map<List<Long>, List<Integer>> reported = new LinkedHashMap<>();
        IntStream.range(0, facts.length)
                .filter(this::hasStart)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(task -> fact(task).start)
                        .thenComparingInt(task -> fact(task).rank))
                .forEach(task -> reported.computeIfAbsent(keyOf(task), key -> new ArrayList<>())
                        .add(task));
        for (List<Integer> batch : planned) {
            batch.stream()
                    .filter(this::startedInItsBatch)
                    .min(Comparator.comparingLong(task -> fact(task).start))
                    .ifPresent(first -> batch.stream()
                            .filter(task -> facts[task] == null && !pinned.get(task))
                            .forEach(task -> {
                                plan.crews.take(task, fact(first).machine);
                                requireNonNull(reported.get(keyOf(first))).add(task);
                            }));
        }
        // What is known is held first, so that a guess falls on what is left.
        reported.values().stream()
                .sorted(Comparator.comparing(tasks -> tasks.stream()
                        .flatMapToInt(task -> Arrays.stream(plan.crews.of(task)))
                        .anyMatch(resource -> resource == SlotTiming.OPEN)))
                .forEach(this::time);
    }

    private Fact fact(int task) {
        return requireNonNull(facts[task]);
    }

    private boolean hasStart(int task) {
        return facts[task] != null && fact(task).hasStart;
    }

    private List<Long> keyOf(int task) {
        Fact fact = fact(task);
        return plan.slotKey(task, fact.machine, fact.start, fact.end > fact.start);
    }

    private boolean startedInItsBatch(int task) {
        return hasStart(task)
                && fact(task).end > fact(task).start
                && plan.machineId(fact(task).machine)
                        .equals(requireNonNull(plan.row(task)).machine());
    }

    /** Whoever was planned for it did not start it while away. */
    private void takeCrew(int task) {
        Fact fact = fact(task);
        plan.crews.take(
                task,
                fact.machine,
                fact.resources,
                resource -> !fact.hasStart
                        || (fact.hasEnd && fact.end <= now)
                        || plan.crews
                                .firstAbsence(resource, 0, fact.start, fact.start + 1)
                                .isEmpty());
    }

    /** Parts are booked in one by one. Those of a planned batch are one if the last starts before the first is half done. */
    private void alignStarts(List<Integer> batch) {
        List<Integer> rest = new ArrayList<>(batch.stream()
                .filter(this::startedInItsBatch)
                .sorted(Comparator.comparingLong(task -> fact(task).start))
                .toList());
        while (!rest.isEmpty()) {
            long halfDone = rest.stream()
                    .map(this::fact)
                    .mapToLong(fact -> fact.start + (Math.min(fact.end, Problem.MAX_TIME) - fact.start) / 2)
                    .min()
                    .orElseThrow();
            List<Integer> together =
                    rest.stream().filter(task -> fact(task).start <= halfDone).toList();
            int last = together.get(together.size() - 1);
            for (int task : together) {
                if (fact(task).start < fact(last).start) {
                    remarks.warnings.add(Message.of("replan.batchStartsAligned")
                            .with("task", plan.name(task))
                            .with("start", plan.moment(fact(task).start))
                            .with("other", plan.name(last))
                            .with("otherStart", plan.moment(fact(last).start)));
                    fact(task).end += fact(task).hasEnd ? 0 : fact(last).start - fact(task).start;
                    fact(task).start = fact(last).start;
                }
            }
            rest.removeAll(together);
        }
    }

    private void time(List<Integer> tasks) {
        List<Fact> own = tasks.stream().filter(this::hasStart).map(this::fact).toList();
        Fact first = own.get(0);
        own.forEach(fact -> fact.slot = tasks);
        if (crewTiming.isPlain(tasks)) {
            return;
        }
        int namesMost = tasks.stream()
                .filter(this::hasStart)
                .filter(task -> fact(task).resources.size() > plan.crews.ownCount(task))
                .findFirst()
                .orElse(tasks.get(0));
        tasks.forEach(task -> plan.crews.shareAttendants(namesMost, task));
        OptionalLong stated = own.stream()
                .filter(fact -> fact.hasEnd)
                .mapToLong(fact -> fact.end)
                .max();
        if (stated.orElse(Long.MAX_VALUE) > now && crewTiming.chooseOpen(tasks, first.machine, first.start)) {
            remarks.assumptions.add(Message.of("replan.resourcesAssumed")
                    .with("task", plan.name(tasks.get(0)))
                    .with("resources", plan.crews.ids(tasks.get(0))));
        }
        boolean runsOn = stated.isEmpty() && own.stream().allMatch(fact -> fact.runsOn);
        long end = runsOn
                ? crewTiming.endFrom(tasks, first.machine, first.start)
                : stated.orElseGet(() -> first.start
                        + tasks.stream().mapToLong(plan.crews::duration).max().orElseThrow());
        own.stream().filter(fact -> !fact.hasEnd).forEach(fact -> {
            fact.end = end;
            fact.runsOn = runsOn;
        });
        crewTiming.hold(tasks, first.start, end);
    }
}
