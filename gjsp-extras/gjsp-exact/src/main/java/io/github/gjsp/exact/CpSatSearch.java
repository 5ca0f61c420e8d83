package io.github.gjsp.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.UnsupportedProblemException;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

/** Solves the interval model with CP-SAT. */
final class CpSatSearch implements Search {
    private final ExactRun run;
    private final CpSatModel model;
    private final CpSolver solver = new CpSolver();

    CpSatSearch(ExactRun run) {
        this.run = run;
        MachineOptions options = CpSatModel.requireInScope(run.problem);
        Optional<Schedule> first = run.warmStart();
        OptionalLong known = OptionalLong.empty();
        if (CpSatModel.needsSchedule(run.problem)) {
            Schedule dispatched = run.dispatch();
            Schedule better = first.filter(warm -> warm.objective() <= dispatched.objective())
                    .orElse(dispatched);
            first = Optional.of(better);
            known = OptionalLong.of(better.objective());
        }
        model = new CpSatModel(run.problem, options, known);
        first.ifPresent(model::hint);
    }

    @Override
    public boolean run() {
        SatParameters.Builder parameters = solver.getParameters()
                .setMaxTimeInSeconds(run.millisLeft() / 1000.0)
                .setNumWorkers(run.settings.threads())
                .setRandomSeed(run.seed())
                .setCatchSigintSignal(false);
        // Probing can use up a short limit before any search starts.
        parameters.setCpModelProbingLevel(0);

        CpSolverStatus status = solver.solve(model.model, new Solutions());
        if (status == CpSolverStatus.MODEL_INVALID || status == CpSolverStatus.INFEASIBLE) {
            throw new UnsupportedProblemException("cp-sat rejects its model as " + status + " ("
                    + solver.getSolutionInfo() + "); use a genetic algorithm");
        }
        raiseBound(solver.bestObjectiveBound());
        return status == CpSolverStatus.OPTIMAL;
    }

    private void raiseBound(double bound) {
        run.raiseBound(model.unit * Math.round(Math.max(0, bound)));
    }

    private final class Solutions extends CpSolverSolutionCallback {
        @Override
        public void onSolutionCallback() {
            run.guarded(this::offer);
        }

        private void offer() {
            TaskGraph graph = run.problem.graph();
            int[] options = new int[graph.taskCount()];
            long[] starts = new long[options.length];
            long[] ends = new long[options.length];
            long[] turns = new long[options.length];
            for (int task = 0; task < options.length; task++) {
                while (options[task] < graph.optionCount(task) - 1
                        && !booleanValue(model.chosen[task][options[task]])) {
                    options[task]++;
                }
                starts[task] = value(model.start[task]) * model.unit;
                ends[task] = value(model.end[task]) * model.unit;
            }
            model.setups.turns.forEach((task, turn) -> turns[task] = value(turn));
            int[] order = IntStream.range(0, options.length)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingLong(task -> starts[task])
                            .thenComparingLong(task -> ends[task])
                            .thenComparingLong(task -> turns[task]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            raiseBound(bestObjectiveBound());
            Chromosome chromosome = Chromosome.of(graph, order, options);
            run.offer(chromosome);
            if (graph.rules().kinds().containsAll(Set.of(FloorRules.Kind.FIXED, FloorRules.Kind.SETUPS))) {
                // The decoder wants room for a setup from each task to the next fixed one, even with others between
                // them.
                run.offer(chromosome.toSchedule(run.problem, starts));
            }
        }
    }

    @Override
    public void stop() {
        solver.stopSearch();
    }

    @Override
    public void close() {
        // CP-SAT frees its native memory when the solve returns.
    }
}
