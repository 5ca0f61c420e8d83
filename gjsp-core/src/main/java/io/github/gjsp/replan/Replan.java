package io.github.gjsp.replan;

import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.SolveHandle;
import io.github.gjsp.solver.Solver;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * The problem that is left at some moment of a running plan.
 *
 * <pre>{@code
 * Replan replan = Replan.at(now, problemWithTheBreakdown, runningPlan);
 * Result result = replan.solve(solver);
 * System.out.println(PlanChanges.between(runningPlan, result.schedule()));
 * }</pre>
 *
 * <p>What the plan started before that moment becomes fixed with its planned end, and a setup under way becomes the
 * machine's {@code preparing}. The problem's own fixed rows are actuals, and win: a planned row that contradicts one is
 * planned again, with its successors. So is a running task that meets new downtime, unless it may pause.
 */
public final class Replan {
    private final Problem problem;
    private final List<Assignment> plan;
    private final Map<OperationId, String> plannedAgain;

    private Replan(Problem problem, List<Assignment> plan, Map<OperationId, String> plannedAgain) {
        this.problem = problem;
        this.plan = plan;
        this.plannedAgain = Collections.unmodifiableMap(plannedAgain);
    }

    /**
     * Freezes the past of a running plan.
     *
     * @param now the tick from which to plan again
     * @param current the problem as it stands now, with new and cancelled jobs, new downtime and actuals
     * @param running the plan that was running, which may be for an earlier problem
     */
    public static Replan at(long now, Problem current, Schedule running) {
        return at(now, current, running.assignments());
    }

    /** Freezes the past of a running plan, at a time by the problem's clock. */
    public static Replan at(LocalDateTime now, Problem current, Schedule running) {
        return at(
                current.clock()
                        .orElseThrow(
                                () -> new IllegalArgumentException("the problem has no clock; give the time in ticks"))
                        .ticks(now),
                current,
                running);
    }

    /**
     * Freezes the past of a running plan that is given as rows.
     *
     * @throws IllegalArgumentException if {@code now} is before the problem's own, or an operation has two rows
     */
    public static Replan at(long now, Problem current, List<Assignment> running) {
        if (now < current.now()) {
            throw new IllegalArgumentException("the time now is " + now + ", but the problem has got to "
                    + current.now() + " already; use that or a later time");
        }
        StartedWork started = new StartedWork(now, current, running);
        return new Replan(started.freeze(), List.copyOf(running), started.plannedAgain);
    }

    /**
     * Builds a problem whose actuals may have gaps, as when only the operation that overran is reported. The operations
     * before a reported one are fixed as the running plan has them. The builder is left as it was.
     *
     * @throws io.github.gjsp.problem.InvalidProblemException if one of those is not in the plan, or contradicts an actual
     */
    public static Problem completeActuals(ProblemBuilder current, List<Assignment> running) {
        return Actuals.complete(current, running);
    }

    /** The problem with the past fixed, which the new plan is checked against. */
    public Problem problem() {
        return problem;
    }

    /** The operations that the plan had started but that must be planned again, each with the reason. */
    public Map<OperationId, String> plannedAgain() {
        return plannedAgain;
    }

    /** Solves {@link #problem()}, starting from the running plan. */
    public Result solve(Solver solver) {
        return solver.solve(problem, solver.settings().withStart(plan));
    }

    /** Does the same in the background. */
    public SolveHandle start(Solver solver) {
        return solver.start(problem, solver.settings().withStart(plan));
    }
}
