package io.github.gjsp.exact.internal.mip;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import io.github.gjsp.exact.internal.Horizon;
import io.github.gjsp.exact.internal.Refusals;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.solver.UnsupportedProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Equations 1 to 10 of the paper, over tasks. Members of a combined operation share one task's variables, which is
 * what its equations 9 and 10 ask. Three things differ from the printed model: a duration is the sum of P times X; an
 * extra row ties Y to X; and a completion may equal its start.
 */
public final class MipModel implements AutoCloseable {
    static final long MAX_PAIRS = 250_000;

    final MPSolver solver;
    final long horizon;
    final MPVariable[] start;
    final MPVariable[] completion;
    final MPVariable[][] onMachine;

    private final TaskGraph graph;
    private final PathLengths paths;
    private final long unit;

    /** Builds the model with all times divided by {@code unit}. */
    public MipModel(Problem problem, long unit) {
        Refusals.require("mip", problem, Set.of(), Set.of(Term.MAKESPAN));
        this.graph = problem.graph();
        this.unit = unit;
        List<List<Integer>> eligible = eligibleTasks(graph);
        paths = PathLengths.of(graph);
        horizon = Horizon.ofGreedySchedule(problem) / unit;
        solver = requireNonNull(MPSolver.createSolver("SCIP"), "OR-Tools was built without SCIP");
        start = new MPVariable[graph.taskCount()];
        completion = new MPVariable[graph.taskCount()];
        onMachine = new MPVariable[graph.taskCount()][];
        MPVariable makespan = solver.makeIntVar(scaled(paths.longest()), (double) horizon, "Cmax");
        solver.objective().setCoefficient(makespan, 1);
        solver.objective().setMinimization();
        for (int task = 0; task < graph.taskCount(); task++) {
            addTask(task, makespan);
        }
        for (int machine = 0; machine < eligible.size(); machine++) {
            List<Integer> tasks = eligible.get(machine);
            for (int second = 1; second < tasks.size(); second++) {
                for (int first = 0; first < second; first++) {
                    separate(tasks.get(first), tasks.get(second), machine);
                }
            }
        }
    }

    private static List<List<Integer>> eligibleTasks(TaskGraph graph) {
        List<List<Integer>> eligible = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(graph.machineCount())
                .toList();
        long pairs = 0;
        for (int task = 0; task < graph.taskCount(); task++) {
            for (int option = 0; option < graph.optionCount(task); option++) {
                pairs += eligible.get(graph.machine(task, option)).size();
                eligible.get(graph.machine(task, option)).add(task);
            }
        }
        if (pairs > MAX_PAIRS) {
            throw new UnsupportedProblemException(
                    Message.of("exact.mipPairs").with("pairs", pairs).with("limit", MAX_PAIRS));
        }
        return eligible;
    }

    private void addTask(int task, MPVariable makespan) {
        start[task] = solver.makeNumVar(earliestStart(task), latestCompletion(task), "S" + task);
        completion[task] = solver.makeNumVar(earliestStart(task), latestCompletion(task), "C" + task);
        onMachine[task] = new MPVariable[graph.optionCount(task)];
        MPConstraint lasts = difference("duration" + task, completion[task], start[task], 0);
        lasts.setUb(0);
        MPConstraint oneMachine = solver.makeConstraint(1, 1, "oneMachine" + task);
        for (int option = 0; option < onMachine[task].length; option++) {
            onMachine[task][option] = solver.makeBoolVar("X" + task + "_" + graph.machine(task, option));
            lasts.setCoefficient(onMachine[task][option], -scaled(graph.duration(task, option)));
            oneMachine.setCoefficient(onMachine[task][option], 1);
            if (scaled(graph.duration(task, option)) > horizon) {
                // No optimal schedule uses it, and so large a coefficient would let tolerances hide whole ticks.
                onMachine[task][option].setUb(0);
                lasts.setCoefficient(onMachine[task][option], 0);
            }
        }
        difference("makespan" + task, makespan, completion[task], 0);
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            int before = graph.predecessor(task, index);
            difference("route" + before + "_" + task, start[task], completion[before], 0);
        }
    }

    private void separate(int first, int second, int machine) {
        MPConstraint ordered =
                solver.makeConstraint(-1, MPSolver.infinity(), "ordered" + first + "_" + second + "_" + machine);
        ordered.setCoefficient(precedes(first, second, machine), 1);
        ordered.setCoefficient(precedes(second, first, machine), 1);
        ordered.setCoefficient(onMachine[first][graph.optionOn(first, machine)], -1);
        ordered.setCoefficient(onMachine[second][graph.optionOn(second, machine)], -1);
    }

    private MPVariable precedes(int before, int after, int machine) {
        String name = before + "_" + after + "_" + machine;
        MPVariable precedes = solver.makeBoolVar("Y" + name);
        // The least M that frees the row: the most by which one can end after the other starts.
        double bigM = Math.max(0, latestCompletion(before) - earliestStart(after));
        difference("apart" + name, start[after], completion[before], -bigM).setCoefficient(precedes, -bigM);
        return precedes;
    }

    private MPConstraint difference(String name, MPVariable later, MPVariable earlier, double least) {
        MPConstraint row = solver.makeConstraint(least, MPSolver.infinity(), name);
        row.setCoefficient(later, 1);
        row.setCoefficient(earlier, -1);
        return row;
    }

    private double earliestStart(int task) {
        return scaled(paths.head(task));
    }

    private double latestCompletion(int task) {
        return horizon - scaled(paths.tail(task));
    }

    private double scaled(long ticks) {
        long units = ticks / unit;
        return (double) units;
    }

    public String export(boolean mps) {
        return mps ? solver.exportModelAsMpsFormat(false, false) : solver.exportModelAsLpFormat(false);
    }

    @Override
    public void close() {
        solver.delete();
    }
}
