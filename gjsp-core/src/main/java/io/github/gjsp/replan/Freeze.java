package io.github.gjsp.replan;

import io.github.gjsp.bound.LowerBounds;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.ResultBuilder;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.support.Ids;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Keeps the machines, the resources, the batches and the order of what was to start before some time. The solver replays the plan, and then searches
 * with that part of the replay fixed; so a decoder of the user's own times both.
 */
record Freeze(Problem problem, List<Assignment> running, long until) {
    private static final int SHARE_OF_THE_REPLAY = 10;

    Result solve(Solver solver, Settings settings) {
        long began = System.nanoTime();
        Settings quick = Settings.defaults()
                .withSeed(settings.seed())
                .withThreads(1)
                .withStopSignal(settings.stopSignal())
                .withStart(running)
                .withTolerance(Double.POSITIVE_INFINITY);
        Schedule replayed = solver.solve(
                        problem,
                        settings.timeLimit()
                                .map(limit -> quick.withTimeLimit(
                                        limit.dividedBy(SHARE_OF_THE_REPLAY).plusNanos(1)))
                                .orElse(quick))
                .schedule();
        Problem frozen = withFrozenRows(replayed);
        Duration spent = Duration.ofNanos(System.nanoTime() - began);
        return restated(
                solver.solve(
                        frozen,
                        settings.timeLimit()
                                .map(limit -> settings.withTimeLimit(
                                        limit.compareTo(spent) > 0 ? limit.minus(spent) : Duration.ofNanos(1)))
                                .orElse(settings)),
                spent);
    }

    /** What stands before a frozen task, in its route or on its machine, is fixed with it, so that every setup holds; and so is its batch. */
    private Problem withFrozenRows(Schedule replayed) {
        Ids ids = new Ids(problem);
        TaskGraph graph = problem.graph();
        BitSet frozen = new BitSet();
        running.stream()
                .filter(row -> row.start() < until
                        && ids.task(row.id()) >= 0
                        && isKept(new PlanChanges.Move(row, replayed.assignment(row.job(), row.operation()))))
                .mapToInt(row -> ids.task(row.id()))
                .filter(task -> !graph.rules().isFixed(task))
                .forEach(frozen::set);
        Set<String> machines = new HashSet<>();
        Set<List<Object>> batches = new HashSet<>();
        ProblemBuilder builder = problem.toBuilder();
        for (int size = -1; size < frozen.cardinality() + batches.size(); machines.clear()) {
            size = frozen.cardinality() + batches.size();
            for (int place = replayed.assignments().size() - 1; place >= 0; place--) {
                Assignment row = replayed.assignments().get(place);
                int task = ids.task(row.id());
                boolean inFrozenBatch = batches.contains(List.<Object>of(row.machine(), row.start(), row.end()));
                if (!graph.rules().isFixed(task)
                        && (frozen.get(task) || machines.contains(row.machine()) || inFrozenBatch)) {
                    if (row.end() > row.start()) {
                        batches.add(List.of(row.machine(), row.start(), row.end()));
                    }
                    frozen.set(task);
                    machines.add(row.machine());
                    IntStream.range(0, graph.predecessorCount(task))
                            .map(index -> graph.predecessor(task, index))
                            .filter(before -> !graph.rules().isFixed(before))
                            .forEach(frozen::set);
                }
            }
        }
        replayed.assignments().stream()
                .filter(row -> frozen.get(ids.task(row.id())))
                .forEach(row -> builder.fix(RunningPlan.asFixed(row, FixedOperation.Mark.NONE)));
        return builder.build();
    }

    private static boolean isKept(PlanChanges.Move move) {
        return !move.changesMachine() && !move.changesResources();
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
