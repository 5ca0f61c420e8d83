package io.github.gjsp.replay;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the facts agree with each other and with new downtime. A reported start beats a reported end. */
final class FactReconciler {
    static final long NONE = Long.MAX_VALUE;

    /** For each task, the earliest reported time of what must follow it, by which it has ended; or NONE. */
    final long[] endedBy;

    private final PlanTasks plan;
    private final @Nullable Fact[] facts;
    private final Remarks remarks;
    private final long now;
    private final int[] follower;
    private final CrewTiming crewTiming;

    FactReconciler(PlanTasks plan, @Nullable Fact[] facts, CrewTiming crewTiming, long now, Remarks remarks) {
        this.crewTiming = crewTiming;
        this.plan = plan;
        this.facts = facts;
        this.now = now;
        this.remarks = remarks;
        endedBy = new long[facts.length];
        follower = new int[facts.length];
        Arrays.fill(endedBy, NONE);
        for (int task = facts.length - 1; task >= 0; task--) {
            keepRoute(task);
        }
        List<Integer> reported = IntStream.range(0, facts.length)
                .filter(task -> facts[task] != null)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(task -> fact(task).start)
                        .thenComparingLong(task -> fact(task).end))
                .toList();
        Map<Integer, List<Integer>> lastOnMachine = new HashMap<>();
        for (int task : reported) {
            Fact fact = fact(task);
            List<Integer> before = lastOnMachine.computeIfAbsent(fact.machine, machine -> new ArrayList<>());
            if (!before.isEmpty() && !(plan.isBatchMachine(fact.machine) && fact(before.get(0)).start == fact.start)) {
                before.forEach(earlier -> endBy(earlier, fact.start, task, " on " + plan.machineId(fact.machine)));
                before.clear();
            }
            before.add(task);
        }
        reported.stream().filter(task -> facts[task] != null).forEach(this::meetDowntime);
    }

    private Fact fact(int task) {
        return requireNonNull(facts[task]);
    }

    private void keepRoute(int task) {
        Fact fact = facts[task];
        if (fact != null && fact.hasStart && fact.start > endedBy[task]) {
            remarks.warnings.add(plan.name(task) + " is reported to start at " + plan.moment(fact.start) + ", after "
                    + plan.name(follower[task]) + ", which must follow it; it is taken to have ended by "
                    + plan.moment(endedBy[task]));
            demote(task, fact, OptionalLong.of(fact.start));
            fact = null;
        } else if (fact != null) {
            endBy(task, endedBy[task], follower[task], ", after it in the route,");
        }
        long limit = fact == null ? endedBy[task] : Math.min(fact.start, now);
        for (int index = 0; index < plan.graph.predecessorCount(task); index++) {
            int before = plan.graph.predecessor(task, index);
            if (limit < endedBy[before]) {
                endedBy[before] = limit;
                follower[before] = fact == null ? follower[task] : task;
            }
        }
    }

    private void endBy(int task, long limit, int other, String where) {
        Fact fact = fact(task);
        if (fact.end > limit) {
            if (fact.hasEnd || limit == fact.start) {
                remarks.warnings.add(plan.name(task)
                        + (fact.hasEnd
                                ? " is reported to end at " + plan.moment(fact.end)
                                : " is reported to start at " + plan.moment(fact.start))
                        + ", but " + plan.name(other) + where
                        + (fact(other).hasStart ? " had started by " : " was under way at ") + plan.moment(limit)
                        + "; it is taken to have ended then");
            }
            fact.end = limit;
            fact.start = Math.min(fact.start, limit);
            fact.runsOn = false;
            fact.isCut = true;
        }
    }

    /** A slot that may not pause and has no reported end was stopped by a downtime that began while it ran. */
    private void meetDowntime(int task) {
        Fact fact = fact(task);
        if (fact.hasEnd) {
            String holds =
                    plan.name(task) + " is reported to end at " + plan.moment(fact.end) + ", which holds, though ";
            plan.downtimeIn(fact.machine, Math.max(now, fact.start), Math.max(now, fact.end))
                    .filter(span -> !plan.isPausable(fact.slot))
                    .ifPresent(span -> remarks.warnings.add(
                            holds + plan.machineId(fact.machine) + " is down from " + plan.moment(span.from())));
            crewTiming
                    .gone(fact.slot, fact.start, fact.end, now)
                    .or(() -> crewTiming.breaksOff(fact.slot, fact.start, fact.end, 0, now))
                    .ifPresent(resource -> remarks.warnings.add(holds + resource + " is away before then"));
            return;
        }
        if (fact.runsOn
                && (fact.end > Problem.MAX_TIME
                        || fact.slot.stream()
                                .allMatch(
                                        each -> endedBy[each] == NONE && (facts[each] == null || fact(each).runsOn)))) {
            whatStopped(fact)
                    .ifPresent(cause -> fact.slot.stream()
                            .filter(each -> facts[each] == null || fact(each).runsOn)
                            .forEach(each -> startAnew(each, fact, cause)));
        }
    }

    private Optional<String> whatStopped(Fact fact) {
        boolean breaksDown = !plan.isPausable(fact.slot)
                && plan.problem.machines().get(fact.machine).downtime().stream()
                        .anyMatch(span -> span.from() >= fact.start && span.from() < Math.min(span.to(), fact.end));
        if (breaksDown || (fact.end > Problem.MAX_TIME && crewTiming.isPlain(fact.slot))) {
            return Optional.of("runs into downtime of " + plan.machineId(fact.machine));
        }
        return crewTiming
                .gone(fact.slot, fact.start, fact.end, now)
                .map(resource -> resource + " is gone")
                .or(() -> crewTiming
                        .breaksOff(fact.slot, fact.start, fact.end, fact.start, 0)
                        .map(resource -> "runs into downtime of " + resource))
                .or(() -> Optional.of("its machine and its resources work together no more")
                        .filter(text -> fact.end > Problem.MAX_TIME));
    }

    private void startAnew(int task, Fact fact, String cause) {
        if (facts[task] != null) {
            remarks.warnings.add(plan.name(task) + " was reported to start at " + plan.moment(fact.start) + ", but "
                    + cause + ", so it starts anew");
        }
        demote(task, fact, OptionalLong.empty());
    }

    /** A report that cannot stand counts as the plan's row. */
    private void demote(int task, Fact fact, OptionalLong end) {
        plan.replace(
                task,
                plan.fixedRows(task, fact.machine, fact.start, end, FixedOperation.Mark.ASSUMED)
                        .findFirst()
                        .orElseThrow());
        facts[task] = null;
    }
}
