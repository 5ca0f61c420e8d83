package io.github.gjsp.exact.internal.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;

/** The objective's terms over the loads of the machines. The leader of a batch is its longest task, and so stands for it. */
record CpSatLoads(CpModel model, TaskGraph graph, MachineOptions options, CpSatBatches batches, CpSatNeeds needs) {
    /** No machine works for longer than the horizon. */
    LinearExpr cost(long horizon) {
        FloorRules rules = graph.rules();
        LinearExprBuilder cost = LinearExpr.newBuilder();
        if (rules.weight(Term.TOTAL_LOAD) == 0 && rules.weight(Term.MAX_LOAD) == 0) {
            return cost.build();
        }
        IntVar busiest = model.newIntVar(0, horizon, "");
        for (int machine = 0; machine < graph.machineCount(); machine++) {
            LinearExprBuilder work = LinearExpr.newBuilder().add(rules.fixedLoad(machine));
            options.on(machine).stream()
                    .filter(choice -> !rules.isFixed(choice.task()))
                    .forEach(choice -> work.add(workIfItLeads(choice)));
            IntVar load = model.newIntVar(0, horizon, "");
            model.addEquality(load, work);
            model.addLessOrEqual(load, busiest);
            cost.addTerm(load, rules.weight(Term.TOTAL_LOAD));
        }
        return cost.addTerm(busiest, rules.weight(Term.MAX_LOAD)).build();
    }

    private LinearArgument workIfItLeads(MachineOptions.Choice choice) {
        Literal leads = batches.leads[choice.task()][choice.option()];
        if (!choice.hasWorkers()) {
            return LinearExpr.term(leads, choice.duration());
        }
        if (!batches.canJoin(choice)) {
            return needs.work(choice);
        }
        // A task that joins a batch has a worker too, whose time does not count.
        IntVar work = model.newIntVar(0, choice.longest(), "");
        model.addEquality(work, needs.work(choice)).onlyEnforceIf(leads);
        model.addEquality(work, 0).onlyEnforceIf(leads.not());
        return work;
    }
}
