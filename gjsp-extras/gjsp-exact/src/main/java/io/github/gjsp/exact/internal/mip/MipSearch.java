package io.github.gjsp.exact.internal.mip;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import io.github.gjsp.exact.internal.ExactRun;
import io.github.gjsp.exact.internal.Horizon;
import io.github.gjsp.exact.internal.Search;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Term;
import io.github.gjsp.solver.UnsupportedProblemException;

/** Solves the mixed-integer model with SCIP. */
public final class MipSearch implements Search {
    /** At this horizon, the tolerance times the largest M is a hundredth of a time unit. */
    static final long MAX_HORIZON = 1_000_000;

    private static final double TOLERANCE = 1e-8;

    /** Taken off a bound before it is rounded up, so that a rounding error cannot add a whole unit. */
    private static final double BOUND_MARGIN = 0.1;

    private final ExactRun run;
    private final MipModel model;
    private final long costOfUnit;

    public MipSearch(ExactRun run) {
        this.run = run;
        long unit = Horizon.unit(run.problem.graph());
        model = new MipModel(run.problem, unit);
        if (model.horizon > MAX_HORIZON) {
            model.close();
            throw new UnsupportedProblemException(Message.of("exact.mipHorizon")
                    .with("horizon", model.horizon)
                    .with("limit", MAX_HORIZON));
        }
        costOfUnit = unit * run.problem.graph().rules().weight(Term.MAKESPAN);
    }

    @Override
    public boolean run() {
        run.warmStart();
        MPSolver solver = model.solver;
        solver.setTimeLimit(Math.max(1, run.millisLeft()));
        String target = run.settings.target().isPresent()
                ? "limits/primal = " + run.settings.target().getAsLong() / Math.max(1, costOfUnit) + "\n"
                : "";
        solver.setSolverSpecificParametersAsString(
                "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + run.seed() + "\n" + target);
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, TOLERANCE);
        MPSolver.ResultStatus status = solver.solve(parameters);
        parameters.delete();
        if (status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE) {
            run.raiseBound(
                    costOfUnit * (long) Math.max(0, Math.ceil(solver.objective().bestBound() - BOUND_MARGIN)));
            offerSolution();
        } else if (status != MPSolver.ResultStatus.NOT_SOLVED && status != MPSolver.ResultStatus.ABNORMAL) {
            throw new UnsupportedProblemException(
                    Message.of("exact.numericalTrouble").with("status", status));
        }
        return status == MPSolver.ResultStatus.OPTIMAL;
    }

    private void offerSolution() {
        int[] options = new int[model.start.length];
        double[] midpoints = new double[options.length];
        for (int task = 0; task < options.length; task++) {
            while (model.onMachine[task][options[task]].solutionValue() < 0.5) {
                options[task]++;
            }
            midpoints[task] = (model.start[task].solutionValue() + model.completion[task].solutionValue()) / 2;
        }
        run.offer(options, midpoints);
    }

    @Override
    public void stop() {
        model.solver.interruptSolve();
    }

    @Override
    public void close() {
        model.close();
    }
}
