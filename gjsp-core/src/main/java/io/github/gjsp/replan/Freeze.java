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
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the machines, the resources, the batches and the order of what was to start before some time. The solver replays that part of the plan with all
 * other work behind it, and then searches with it fixed; so nothing delays it, and a decoder of the user's own times both.
 */
record Freeze(Problem problem, List<Assignment> running, long until) {
    Result solve(Solver solver, Settings settings) {
        long began = System.nanoTime();
        List<Assignment> early =
                running.stream().filter(row -> row.start() < until).toList();
        Ids ids = new Ids(problem);
        // A replay that is stopped at once leaves at the end whatever its rows lack.
        Schedule replayed = solver.solve(
                        problem,
                        Settings.defaults()
                                .withThreads(1)
                                .withStopSignal(() -> true)
                                .withStart(early)
                                .withTolerance(Double.POSITIVE_INFINITY))
                .schedule();
        BitSet frozen = new EarlierPlan(problem, early).settled();
        ProblemBuilder builder = problem.toBuilder();
        List<Assignment> rows = replayed.assignments().stream()
                .filter(row -> frozen.get(ids.task(row.id())))
                .toList();
        rows.stream()
                .filter(row -> !problem.graph().rules().isFixed(ids.task(row.id())))
                .forEach(row -> builder.fix(RunningPlan.asFixed(row, FixedOperation.Mark.NONE)));
        keepOrderAtOneInstant(rows, ids, builder);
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

    /** Fixed rows of no duration have no order of their own, and their setups hang on it. */
    private static void keepOrderAtOneInstant(List<Assignment> rows, Ids ids, ProblemBuilder builder) {
        Map<String, Assignment> lastOnMachine = new HashMap<>();
        for (Assignment row : rows) {
            Assignment before = lastOnMachine.put(row.machine(), row);
            if (before != null
                    && before.start() == row.end()
                    && !before.job().equals(row.job())
                    && ids.task(before.id()) != ids.task(row.id())) {
                builder.editJob(
                        row.job(),
                        job -> job.editOperation(
                                row.operation(), step -> step.after(before.job(), before.operation())));
            }
        }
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
