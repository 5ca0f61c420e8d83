package io.github.gjsp.schedule.internal;

import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Handover;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.internal.Draft;
import io.github.gjsp.problem.internal.Routing;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.Setup;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongUnaryOperator;

/** What the other modules ask of a plan's routes. */
public final class PlanRows {
    private PlanRows() {}

    /** Every schedule is one. */
    public interface Routed {
        Schedule routed();

        long[] loads();
    }

    /** The same rows, as a schedule of the problem with the routes that they take. */
    public static Schedule routed(Schedule schedule) {
        return ((Routed) schedule).routed();
    }

    /** The stated problem on the routes that some rows take. */
    public static Problem along(Problem problem, List<Assignment> rows) {
        return Routing.of(problem).along(asAssumed(rows));
    }

    public static List<FixedOperation> asAssumed(List<Assignment> rows) {
        return rows.stream()
                .map(row -> asFixed(row, FixedOperation.Mark.ASSUMED))
                .toList();
    }

    public static FixedOperation asFixed(Assignment row, FixedOperation.Mark mark) {
        return FixedOperation.of(row.id(), row.machine(), row.start(), OptionalLong.of(row.end()), mark)
                .with(row.resources())
                .withMode(row.mode())
                .withHandovers(row.handovers());
    }

    /** By machine, as the terms of load count them. */
    public static long[] loads(Schedule schedule) {
        return ((Routed) routed(schedule)).loads();
    }

    /** Without some jobs, their fixed rows and all that names them. */
    public static Problem withoutJobs(Problem problem, Set<String> jobs) {
        if (jobs.isEmpty()) {
            return problem;
        }
        ProblemBuilder rest = Draft.of(problem.toBuilder()).withoutJobs(jobs, group -> {}).toBuilder();
        rest.removeFixed().stream()
                .filter(row -> !jobs.contains(row.id().job()))
                .forEach(rest::fix);
        return rest.build();
    }

    public static long completion(Schedule plan, String job) {
        List<Assignment> route = plan.route(job);
        return route.get(route.size() - 1).end();
    }

    /** The same row with each of its times converted, as for another clock. */
    public static Assignment withTimes(Assignment row, LongUnaryOperator convert) {
        Assignment moved = Assignment.of(
                        row.job(),
                        row.operation(),
                        row.machine(),
                        convert.applyAsLong(row.start()),
                        convert.applyAsLong(row.end()))
                .with(row.resources())
                .withMode(row.mode())
                .withLeaves(convert.applyAsLong(row.leaves()))
                .withHandovers(row.handovers().stream()
                        .map(each -> new Handover(convert.applyAsLong(each.at()), each.from(), each.to()))
                        .toList());
        return row.setup()
                .map(before -> moved.withSetup(new Setup(
                        convert.applyAsLong(before.start()), convert.applyAsLong(before.end()), before.resources())))
                .orElse(moved);
    }
}
