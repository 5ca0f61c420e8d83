package io.github.gjsp.exact;

import io.github.gjsp.exact.internal.cpsat.CpSatSearch;
import io.github.gjsp.exact.internal.mip.MipModel;
import io.github.gjsp.exact.internal.mip.MipSearch;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.solver.NoScheduleException;
import io.github.gjsp.solver.UnsupportedProblemException;

/**
 * Solvers that can prove a schedule optimal, with the same settings, result and checker as the genetic ones.
 *
 * <pre>{@code
 * Result result = ExactSolvers.cpSat().timeLimit(Duration.ofSeconds(10)).build().solve(problem);
 * System.out.println(result.isOptimal() ? "proven" : "at least " + result.lowerBound());
 * }</pre>
 *
 * <p>They take a time limit (25 s if none is given) and a target, and refuse limits that count generations. They throw
 * {@link NoScheduleException} if they are stopped before their first schedule, and {@link UnsupportedProblemException}
 * for a problem that they cannot model safely or where the native libraries of OR-Tools do not load.
 */
public final class ExactSolvers {
    private ExactSolvers() {}

    /**
     * The paper's mixed-integer model, on SCIP, for the makespan of a shop with no rule but assembly. It uses one thread,
     * and reports only its final schedule to listeners.
     */
    public static ExactSolverBuilder mip() {
        return new ExactSolverBuilder("mip", run -> new MipSearch(run));
    }

    /**
     * An interval model on CP-SAT. It takes releases, lags, assembly, calendars, pauses, setups, fixed operations and every
     * objective term, and refuses a shop with too many shifts or setups to model. On several threads, runs with one seed may differ.
     */
    public static ExactSolverBuilder cpSat() {
        return new ExactSolverBuilder("cp-sat", run -> new CpSatSearch(run));
    }

    /**
     * The mixed-integer model in the LP format, for other solvers. Times are in ticks. {@code S3} and {@code C3} are
     * the start and completion of task 3 of the {@link TaskGraph}; {@code X3_1} puts it on machine 1, and {@code
     * Y3_5_1} before task 5 there.
     */
    public static String mipAsLp(Problem problem) {
        return export(problem, false);
    }

    /** The model of {@link #mipAsLp} in the free MPS format. */
    public static String mipAsMps(Problem problem) {
        return export(problem, true);
    }

    private static String export(Problem problem, boolean mps) {
        NativeLibraries.load("mip");
        try (MipModel model = new MipModel(problem, 1)) {
            return model.export(mps);
        }
    }
}
