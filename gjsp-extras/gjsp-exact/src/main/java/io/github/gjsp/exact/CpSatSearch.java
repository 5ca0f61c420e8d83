package io.github.gjsp.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.solver.UnsupportedProblemException;

/** Solves the interval model with CP-SAT. */
final class CpSatSearch implements Search {
    private final ExactRun run;
    private final CpSatModel model;
    private final CpSolver solver = new CpSolver();

    CpSatSearch(ExactRun run) {
        this.run = run;
        model = new CpSatModel(run.problem);
        run.warmStart().ifPresent(model::hint);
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
            double[] midpoints = new double[options.length];
            for (int task = 0; task < options.length; task++) {
                while (options[task] < graph.optionCount(task) - 1
                        && !booleanValue(model.chosen[task][options[task]])) {
                    options[task]++;
                }
                long duration = graph.duration(task, options[task]) / model.unit;
                midpoints[task] = value(model.start[task]) + duration / 2.0;
            }
            raiseBound(bestObjectiveBound());
            run.offer(options, midpoints);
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
