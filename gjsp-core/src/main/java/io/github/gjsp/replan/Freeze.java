package io.github.gjsp.replan;

import io.github.gjsp.bound.LowerBounds;
import io.github.gjsp.changes.EarlierPlan;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.ResultBuilder;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.support.Ids;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;

/**
 * Keeps the machines, the resources, the batches and the order of what was to start before some time. The solver replays that part of the plan with all
 * other work behind it, and then searches with it fixed; so nothing delays it, and a decoder of the user's own times both.
 */
record Freeze(Problem problem, List<Assignment> running, long until) {
    Result solve(Solver solver, Settings settings) {
        long began = System.nanoTime();
        List<Assignment> early =
                running.stream().filter(row -> row.start() < until).toList();
        EarlierPlan plan = new EarlierPlan(problem, early);
        Ids ids = new Ids(problem);
        List<Assignment> kept = early.stream()
                .filter(row -> ids.task(row.id()) >= 0 && !plan.lostResource.get(ids.task(row.id())))
                .toList();
        // A replay that is stopped at once leaves at the end whatever its rows lack.
        Schedule replayed = solver.solve(
                        problem,
                        Settings.defaults()
                                .withThreads(1)
                                .withStopSignal(() -> true)
                                .withStart(kept)
                                .withTolerance(Double.POSITIVE_INFINITY))
                .schedule();
        BitSet frozen = new EarlierPlan(problem, kept).settled();
        ProblemBuilder builder = problem.toBuilder();
        replayed.assignments().stream()
                .filter(row -> frozen.get(ids.task(row.id()))
                        && !problem.graph().rules().isFixed(ids.task(row.id())))
                .forEach(row -> builder.fix(RunningPlan.asFixed(row, FixedOperation.Mark.NONE)));
        Problem withFrozenRows = builder.build();
        Duration spent = Duration.ofNanos(System.nanoTime() - began);
        return restated(
                solver.solve(
                        withFrozenRows,
                        settings.timeLimit()
                                .map(limit -> settings.withTimeLimit(
                                        limit.compareTo(spent) > 0 ? limit.minus(spent) : Duration.ofNanos(1)))
                                .orElse(settings)),
                spent);
    }

    /** A bound under the freeze is none for the problem itself. */
    private Result restated(Result result, Duration spent) {
        ResultBuilder builder = Result.builder(
                        result.algorithm(),
                        Schedule.of(problem, result.schedule().assignments()),
                        result.stopReason())
                .objective(result.objective())
                .lowerBound(
                        Math.min(result.lowerBound(), result.ownObjective().isPresent() ? 0 : LowerBounds.of(problem)))
                .seed(result.seed())
                .generations(result.generations())
                .evaluations(result.evaluations())
                .improvements(result.improvements())
                .elapsed(result.elapsed().plus(spent));
        result.ownObjective().ifPresent(builder::ownObjective);
        result.passedOver().ifPresent(better -> builder.passedOver(restated(better, spent)));
        return builder.build();
    }
}
