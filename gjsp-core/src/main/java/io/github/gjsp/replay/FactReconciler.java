package io.github.gjsp.replay;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Problem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    FactReconciler(PlanTasks plan, @Nullable Fact[] facts, long now, Remarks remarks) {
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
        Map<Integer, Integer> lastOnMachine = new HashMap<>();
        for (int task : reported) {
            Integer before = lastOnMachine.put(fact(task).machine, task);
            if (before != null) {
                endBy(before, fact(task).start, task, " on " + plan.machineId(fact(task).machine));
            }
        }
        reported.forEach(this::meetDowntime);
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
            plan.replace(
                    task,
                    FixedOperation.of(
                            plan.ids.member(task, 0),
                            plan.machineId(fact.machine),
                            fact.start,
                            OptionalLong.of(fact.start),
                            FixedOperation.Mark.ASSUMED));
            facts[task] = null;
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

    /** A task that may not pause and has no reported end was stopped by a downtime that began while it ran. */
    private void meetDowntime(int task) {
        Fact fact = fact(task);
        if (fact.hasEnd) {
            plan.downtimeIn(fact.machine, Math.max(now, fact.start), Math.max(now, fact.end))
                    .filter(span -> !plan.rules.isPausable(task))
                    .ifPresent(span -> remarks.warnings.add(plan.name(task) + " is reported to end at "
                            + plan.moment(fact.end) + ", which holds, though " + plan.machineId(fact.machine)
                            + " is down from " + plan.moment(span.from())));
            return;
        }
        boolean stopped = fact.end > Problem.MAX_TIME
                || (!plan.rules.isPausable(task)
                        && plan.problem.machines().get(fact.machine).downtime().stream()
                                .anyMatch(span ->
                                        span.from() >= fact.start && span.from() < Math.min(span.to(), fact.end)));
        if (stopped && fact.runsOn && endedBy[task] == NONE) {
            remarks.warnings.add(plan.name(task) + " was reported to start at " + plan.moment(fact.start)
                    + ", but runs into downtime of " + plan.machineId(fact.machine) + ", so it starts anew");
            plan.replace(
                    task,
                    FixedOperation.of(
                            plan.ids.member(task, 0),
                            plan.machineId(fact.machine),
                            fact.start,
                            OptionalLong.empty(),
                            FixedOperation.Mark.ASSUMED));
            facts[task] = null;
        }
    }
}
