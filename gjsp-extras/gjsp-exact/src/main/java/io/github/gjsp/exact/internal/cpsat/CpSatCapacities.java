package io.github.gjsp.exact.internal.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A cumulative constraint for each resource, in which fixed intervals take the units that are away or held by fixed tasks. */
final class CpSatCapacities {
    private static final int MOST_CHANGES = 50_000;

    /** A cut on the load is left out if its sums could come near an overflow. */
    private static final double MOST_LOAD = 1e17;

    private final CpModel model;
    private final ResourceRules rules;
    private final BlockedSpans blocked;
    private final long horizon;
    private final List<Demand> demands;
    private int changesLeft = MOST_CHANGES;

    /** A task's use of so many units, if it is present, from its start for some least time. */
    record Hold(IntervalVar interval, Literal present, IntVar start, long leastTime, long units, boolean pauses) {}

    /** A span in which a resource has so many units, of which fixed tasks leave some free. */
    private record Step(long from, long to, long units, long free) {}

    private static final class Demand {
        final List<Hold> holds = new ArrayList<>();
        final NavigableMap<Long, Long> fixedChanges = new TreeMap<>();
        final LinearExprBuilder load = LinearExpr.newBuilder();
        double mostLoad;
    }

    CpSatCapacities(CpModel model, ResourceRules rules, BlockedSpans blocked, long horizon) {
        this.blocked = blocked;
        this.model = model;
        this.rules = rules;
        this.horizon = horizon;
        demands = Stream.generate(Demand::new).limit(rules.resourceCount()).toList();
        for (ResourceRules.FixedHold hold : rules.fixedHolds()) {
            NavigableMap<Long, Long> changes = demands.get(hold.resource()).fixedChanges;
            changes.merge(hold.from(), (long) hold.units(), Long::sum);
            changes.merge(hold.to(), (long) -hold.units(), Long::sum);
        }
    }

    void add(int resource, Hold hold) {
        demands.get(resource).holds.add(hold);
    }

    void addLoad(int resource, Literal ifUsed, int units, long leastTime) {
        Demand demand = demands.get(resource);
        demand.mostLoad += (double) units * (double) leastTime;
        demand.load.addTerm(ifUsed, demand.mostLoad < MOST_LOAD ? units * leastTime : 0);
    }

    /** Call this once all tasks are added. No free task starts before {@code from}. */
    void limit(long from, IntVar makespan) {
        for (int resource = 0; resource < demands.size(); resource++) {
            Demand demand = demands.get(resource);
            if (demand.holds.isEmpty()) {
                continue;
            }
            List<Step> steps = steps(resource, from);
            long most = steps.stream().mapToLong(Step::units).max().orElse(0);
            demand.holds.forEach(hold -> keepClear(hold, steps));
            // Tasks that pause keep their units while the resource is away, and the others cannot run then.
            boolean anyPauses = demand.holds.stream().anyMatch(Hold::pauses);
            limit(demand.holds, steps, most, anyPauses);
            if (anyPauses && steps.stream().anyMatch(step -> step.units() == 0)) {
                limit(demand.holds.stream().filter(hold -> !hold.pauses()).toList(), steps, most, false);
            }
            if ((double) most * (double) horizon < MOST_LOAD) {
                model.addLessOrEqual(demand.load, LinearExpr.term(makespan, most));
            }
        }
    }

    private List<Step> steps(int resource, long from) {
        NavigableMap<Long, Long> fixed = demands.get(resource).fixedChanges;
        long held =
                fixed.headMap(from).values().stream().mapToLong(Long::longValue).sum();
        List<Step> steps = new ArrayList<>();
        for (long time = from; time < horizon; ) {
            held += fixed.getOrDefault(time, 0L);
            long next = Math.min(
                    Math.min(horizon, rules.nextChange(resource, time)),
                    Objects.requireNonNullElse(fixed.higherKey(time), horizon));
            long units = rules.unitsAt(resource, time);
            steps.add(new Step(time, next, units, Math.max(0, units - held)));
            if (next < horizon && changesLeft-- == 0) {
                throw PausingCrews.tooManyChanges(horizon, MOST_CHANGES);
            }
            time = next;
        }
        return steps;
    }

    private void keepClear(Hold hold, List<Step> steps) {
        blocked.keepClear(
                steps.stream()
                        .filter(step -> step.free() < hold.units() && (step.units() > 0 || !hold.pauses()))
                        .map(step -> new Span(step.from(), step.to())),
                hold.start(),
                hold.leastTime(),
                hold.present());
    }

    private void limit(List<Hold> holds, List<Step> steps, long most, boolean mayHoldWhileAway) {
        List<IntervalVar> intervals =
                new ArrayList<>(holds.stream().map(Hold::interval).toList());
        List<Long> units = new ArrayList<>(holds.stream().map(Hold::units).toList());
        for (Step step : steps) {
            if (step.free() < most && (step.units() > 0 || !mayHoldWhileAway)) {
                intervals.add(model.newFixedInterval(step.from(), step.to() - step.from(), ""));
                units.add(most - step.free());
            }
        }
        if (most == 1 && units.stream().allMatch(each -> each == 1)) {
            model.addNoOverlap(intervals);
        } else {
            model.addCumulative(most)
                    .addDemands(
                            intervals.toArray(IntervalVar[]::new),
                            units.stream().mapToLong(Long::longValue).toArray());
        }
    }
}
