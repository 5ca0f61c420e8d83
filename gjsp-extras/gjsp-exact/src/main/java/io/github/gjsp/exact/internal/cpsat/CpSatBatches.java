package io.github.gjsp.exact.internal.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.github.gjsp.problem.TaskGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A task on a batch machine leads a batch or joins one. Only leaders take up the machine, and members share their times. */
final class CpSatBatches {
    /** The literal that says that one task runs in the batch of another. */
    record Join(MachineOptions.Choice member, MachineOptions.Choice leader, Literal literal) {}

    final List<Join> joins = new ArrayList<>();

    /** For each option of each task, that it takes a slot of its own on the machine. Most often that is just to run there. */
    final Literal[][] leads;

    private final CpModel model;
    private final TaskGraph graph;
    private final BatchOptions options;

    CpSatBatches(CpModel model, TaskGraph graph, BatchOptions options) {
        this.model = model;
        this.graph = graph;
        this.options = options;
        leads = new Literal[graph.taskCount()][];
        for (int task = 0; task < leads.length; task++) {
            leads[task] = new Literal[graph.optionCount(task)];
        }
    }

    /** Takes the literal that says that a task runs on a machine, and returns its entry in {@link #leads}. */
    Literal add(MachineOptions.Choice choice, Literal here) {
        Literal own = options.followsFixed(choice) ? model.falseLiteral() : here;
        if (canJoin(choice)) {
            own = model.newBoolVar("");
            List<Literal> ways = new ArrayList<>(List.of(here.not(), own));
            for (MachineOptions.Choice leader : options.leadersOf(choice)) {
                BoolVar joined = model.newBoolVar("");
                joins.add(new Join(choice, leader, joined));
                ways.add(joined);
            }
            model.addExactlyOne(ways);
        }
        leads[choice.task()][choice.option()] = own;
        return own;
    }

    /** Whether it may run in the batch of another task. */
    boolean canJoin(MachineOptions.Choice choice) {
        return !options.leadersOf(choice).isEmpty();
    }

    /** Call this once all tasks are added. {@code work} is a task's own duration, if it runs on that machine. */
    void tie(IntVar[] start, IntVar[] end, Function<MachineOptions.Choice, LinearArgument> work) {
        Map<MachineOptions.Choice, LinearExprBuilder> sizes = new LinkedHashMap<>();
        for (Join join : joins) {
            int member = join.member().task();
            int leader = join.leader().task();
            model.addImplication(join.literal(), leads[leader][join.leader().option()]);
            model.addEquality(start[member], start[leader]).onlyEnforceIf(join.literal());
            model.addEquality(end[member], end[leader]).onlyEnforceIf(join.literal());
            if (join.member().longest() > join.leader().duration()) {
                model.addLessOrEqual(work.apply(join.member()), work.apply(join.leader()))
                        .onlyEnforceIf(join.literal());
            }
            sizes.computeIfAbsent(join.leader(), key -> LinearExpr.newBuilder())
                    .addTerm(join.literal(), graph.resources().size(member));
        }
        sizes.forEach((leader, sum) -> model.addLessOrEqual(
                sum, LinearExpr.term(leads[leader.task()][leader.option()], options.roomBeside(leader))));
    }
}
