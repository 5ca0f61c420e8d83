package io.github.gjsp.exact;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.UnsupportedProblemException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An optional interval for each option, no overlap on each machine, and a cut on each machine's load. */
final class CpSatModel {
    /** CP-SAT reports bounds as doubles, which are exact up to here. */
    private static final long MAX_HORIZON = 1L << 52;

    final CpModel model = new CpModel();
    final IntVar[] start;
    final Literal[][] chosen;
    final long unit;

    private final Problem problem;
    private final TaskGraph graph;
    private final PathLengths paths;
    private final long horizon;
    private final IntVar[] end;
    private final List<MachineUse> machines;

    private static final class MachineUse {
        final List<IntervalVar> intervals = new ArrayList<>();
        final LinearExprBuilder load = LinearExpr.newBuilder();
        long leastHead = Long.MAX_VALUE;
        long leastTail = Long.MAX_VALUE;
    }

    CpSatModel(Problem problem) {
        Scope.require(
                "cp-sat",
                problem,
                EnumSet.of(
                        FloorRules.Kind.RELEASES,
                        FloorRules.Kind.LAGS,
                        FloorRules.Kind.DOWNTIME,
                        FloorRules.Kind.FIXED),
                EnumSet.complementOf(EnumSet.of(Term.SETUP_TIME)));
        this.problem = problem;
        graph = problem.graph();
        paths = PathLengths.of(graph);
        unit = Horizon.unit(graph);
        int count = graph.taskCount();
        // A loose horizon lets the first descent succeed; the first solution then tightens it.
        horizon = IntStream.range(0, count)
                        .mapToLong(task -> durations(task).max().orElseThrow() + lagsBefore(task))
                        .sum()
                + lastEvent();
        // CP-SAT also needs the sum of all domains to fit in a long.
        long limit = Math.min(MAX_HORIZON, Long.MAX_VALUE / (8L * (count + 1)));
        if (horizon > limit || CpSatObjective.mostCost(graph, horizon) > (double) MAX_HORIZON) {
            throw new UnsupportedProblemException(
                    "cp-sat needs a horizon of " + horizon + " steps, but is safe only up to " + limit
                            + " for this problem; use a coarser time unit, or a genetic algorithm");
        }
        start = new IntVar[count];
        end = new IntVar[count];
        chosen = new Literal[count][];
        machines = Stream.generate(MachineUse::new).limit(graph.machineCount()).toList();
        IntVar makespan = model.newIntVar(paths.longest() / unit, horizon, "makespan");
        for (int task = 0; task < count; task++) {
            addTask(task);
            if (graph.successorCount(task) == 0) {
                model.addLessOrEqual(end[task], makespan);
            }
        }
        machines.stream()
                .filter(machine -> !machine.intervals.isEmpty())
                .forEach(machine -> addMachine(machine, makespan));
        model.minimize(CpSatObjective.of(model, graph, end, makespan, horizon));
    }

    private long lagsBefore(int task) {
        return IntStream.range(0, graph.predecessorCount(task))
                .mapToLong(index -> graph.rules().lag(task, index))
                .max()
                .orElse(0);
    }

    private long lastEvent() {
        return LongStream.concat(
                        IntStream.range(0, graph.taskCount()).mapToLong(graph.rules()::release),
                        problem.machines().stream()
                                .flatMap(machine -> machine.downtime().stream())
                                .mapToLong(Span::to))
                .max()
                .orElse(0);
    }

    /** A fixed task has one start; any other keeps clear of the downtime of the machine that it chooses. */
    private void restrictStart(int task, long[] durations) {
        if (graph.rules().isFixed(task)) {
            model.addEquality(start[task], graph.rules().release(task));
            return;
        }
        for (int option = 0; option < durations.length; option++) {
            long duration = durations[option];
            long[][] blocked = problem.machines().get(graph.machine(task, option)).downtime().stream()
                    .filter(span -> duration > 0 && span.from() < span.to())
                    .map(span -> new long[] {span.from() - duration + 1, span.to() - 1})
                    .toArray(long[][]::new);
            if (blocked.length > 0) {
                model.addLinearExpressionInDomain(
                                start[task],
                                Domain.fromIntervals(blocked).complement().intersectionWith(new Domain(0, horizon)))
                        .onlyEnforceIf(durations.length == 1 ? new Literal[0] : new Literal[] {chosen[task][option]});
            }
        }
    }

    void hint(Schedule schedule) {
        Chromosome chromosome = Chromosome.of(schedule);
        long[] starts = new long[start.length];
        Decoders.sequential().decode(chromosome, starts);
        for (int task = 0; task < start.length; task++) {
            model.addHint(start[task], starts[task] / unit);
            for (int option = 0; chosen[task].length > 1 && option < chosen[task].length; option++) {
                model.addHint(chosen[task][option], option == chromosome.optionOf(task));
            }
        }
    }

    private void addTask(int task) {
        long[] durations = durations(task).toArray();
        long head = paths.head(task) / unit;
        long tail = paths.tail(task) / unit;
        start[task] = model.newIntVar(head, horizon - tail, "");
        end[task] = model.newIntVar(head, horizon - tail, "");
        IntVar duration = model.newIntVarFromDomain(Domain.fromValues(durations), "");
        IntervalVar whole = model.newIntervalVar(start[task], duration, end[task], "");
        chosen[task] = new Literal[durations.length];
        for (int option = 0; option < durations.length; option++) {
            MachineUse machine = machines.get(graph.machine(task, option));
            if (durations.length == 1) {
                machine.intervals.add(whole);
                machine.load.add(durations[0]);
            } else {
                BoolVar here = model.newBoolVar("");
                chosen[task][option] = here;
                machine.intervals.add(model.newOptionalFixedSizeIntervalVar(start[task], durations[option], here, ""));
                machine.load.addTerm(here, durations[option]);
                model.addEquality(duration, durations[option]).onlyEnforceIf(here);
            }
            machine.leastHead = Math.min(machine.leastHead, head);
            machine.leastTail = Math.min(machine.leastTail, tail);
        }
        if (durations.length > 1) {
            model.addExactlyOne(chosen[task]);
        }
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            model.addLessOrEqual(
                    LinearExpr.affine(
                            end[graph.predecessor(task, index)],
                            1,
                            graph.rules().lag(task, index)),
                    start[task]);
        }
        restrictStart(task, durations);
    }

    private void addMachine(MachineUse machine, IntVar makespan) {
        model.addNoOverlap(machine.intervals);
        // This holds for an unused machine too: the least head and tail lie within some task's own path.
        model.addLessOrEqual(machine.load.add(machine.leastHead + machine.leastTail), makespan);
    }

    LongStream durations(int task) {
        return IntStream.range(0, graph.optionCount(task)).mapToLong(option -> graph.duration(task, option) / unit);
    }
}
