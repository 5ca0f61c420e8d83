package io.github.gjsp.exact.internal.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.LongStream;

/** A literal for each resource that can meet a need, and one optional interval for a task's use of it on any machine. */
final class CpSatNeeds {
    /** By task, option, need and choice. A machine's needs are met by the leader of a batch alone. */
    private final Literal[][][][] uses;

    private final CpModel model;
    private final TaskGraph graph;
    private final BatchOptions batches;
    private final CpSatCapacities capacities;

    /** The uses of the task that is being added. */
    private final Map<Use, Ways> open = new LinkedHashMap<>();

    private record Use(int need, int resource, int units, long heldFor, boolean pauses) {}

    /** The literals that lead to a use, of which at most one holds, and the times that the task's slot then takes. */
    private record Ways(List<Literal> literals, NavigableSet<Long> durations) {}

    CpSatNeeds(CpModel model, TaskGraph graph, BatchOptions batches, CpSatCapacities capacities) {
        this.model = model;
        this.graph = graph;
        this.batches = batches;
        this.capacities = capacities;
        uses = new Literal[graph.taskCount()][][][];
        Arrays.setAll(uses, task -> new Literal[graph.optionCount(task)][][]);
    }

    void add(MachineOptions.Choice choice, Literal here, Literal leads) {
        Literal[][] own = new Literal[choice.needs().size()][];
        uses[choice.task()][choice.option()] = own;
        for (int index = 0; index < own.length; index++) {
            TaskNeed need = choice.needs().get(index);
            boolean isOwn = index < graph.resources().ownNeedCount(choice.task(), choice.option());
            own[index] = oneOf(need.choiceCount(), isOwn ? here : leads);
            for (int pick = 0; pick < need.choiceCount() && need.heldFor() > 0; pick++) {
                boolean pauses = choice.pauses() && need.heldFor() == TaskNeed.THROUGHOUT;
                Ways ways = open.computeIfAbsent(
                        new Use(index, need.resource(pick), need.units(), need.heldFor(), pauses),
                        key -> new Ways(new ArrayList<>(), new TreeSet<>()));
                ways.literals().add(own[index][pick]);
                long least = Math.max(choice.duration(), need.duration(pick));
                (need.setsDuration() && batches.leadersOf(choice).isEmpty()
                                ? LongStream.of(least)
                                : batches.durations(choice))
                        .forEach(duration -> ways.durations().add(Math.min(duration, need.heldFor())));
                capacities.addLoad(
                        need.resource(pick), own[index][pick], need.units(), Math.min(least, need.heldFor()));
            }
        }
    }

    private Literal[] oneOf(int count, Literal needed) {
        if (count == 1) {
            return new Literal[] {needed};
        }
        Literal[] literals = new Literal[count + 1];
        Arrays.setAll(literals, index -> index < count ? model.newBoolVar("") : needed.not());
        model.addExactlyOne(literals);
        return Arrays.copyOf(literals, count);
    }

    /** Books the uses of a task whose options are all added. */
    void hold(IntVar start, IntVar length, IntVar end, long horizon) {
        open.forEach((use, ways) -> {
            Literal present = anyOf(ways.literals());
            IntervalVar interval;
            if (use.pauses()) {
                interval = model.newOptionalIntervalVar(start, length, end, present, "");
            } else if (ways.durations().size() == 1) {
                interval = model.newOptionalFixedSizeIntervalVar(
                        start, ways.durations().first(), present, "");
            } else {
                IntVar size = model.newIntVarFromDomain(
                        Domain.fromValues(ways.durations().stream()
                                .mapToLong(Long::longValue)
                                .toArray()),
                        "");
                IntVar until = end;
                if (use.heldFor() != TaskNeed.THROUGHOUT) {
                    // Its first ticks have no pause, so the task's length may stand in for its working time.
                    IntVar first = model.newIntVar(0, Math.min(horizon, use.heldFor()), "");
                    model.addMinEquality(first, new LinearArgument[] {length, LinearExpr.constant(use.heldFor())});
                    model.addEquality(size, first).onlyEnforceIf(present);
                    until = model.newIntVar(0, horizon, "");
                }
                interval = model.newOptionalIntervalVar(start, size, until, present, "");
            }
            capacities.add(
                    use.resource(),
                    new CpSatCapacities.Hold(
                            interval, present, start, ways.durations().first(), use.units(), use.pauses()));
        });
        open.clear();
    }

    private Literal anyOf(List<Literal> exclusive) {
        if (exclusive.size() == 1) {
            return exclusive.get(0);
        }
        Literal any = model.newBoolVar("");
        List<Literal> ways = new ArrayList<>(exclusive);
        ways.add(any.not());
        model.addExactlyOne(ways);
        return any;
    }

    Literal uses(MachineOptions.Choice choice, int need, int pick) {
        return uses[choice.task()][choice.option()][need][pick];
    }

    /** The task's own duration with the worker who is chosen, if it runs on that machine. */
    LinearArgument work(MachineOptions.Choice choice) {
        if (!choice.hasWorkers()) {
            return LinearExpr.constant(choice.duration());
        }
        LinearExprBuilder work = LinearExpr.newBuilder();
        TaskNeed workers = choice.needs().get(0);
        for (int pick = 0; pick < workers.choiceCount(); pick++) {
            work.addTerm(uses(choice, 0, pick), workers.duration(pick));
        }
        return work;
    }
}
