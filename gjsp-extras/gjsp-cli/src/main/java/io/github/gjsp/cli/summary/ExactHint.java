package io.github.gjsp.cli.summary;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.StopReason;
import java.util.EnumSet;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Tells when cp-sat is worth a mention. Asking it would take longer than a small solve, so this stays well within what it accepts. */
public final class ExactHint {
    private static final String OR_TOOLS = "/com/google/ortools/Loader.class";

    private static final int MOST_OPERATIONS = 100;
    private static final int MOST_OPTIONS = 1_000;
    private static final int MOST_CREWS = 100;

    /** Its model has a part for each pair of an option and a change in a calendar. */
    private static final int MOST_PAIRS = 25_000;

    private ExactHint() {}

    static boolean suits(Result result) {
        TaskGraph graph = result.schedule().problem().graph();
        long best = result.passedOver().orElse(result).objective();
        return result.algorithm().equals("memetic")
                && result.stopReason() != StopReason.OPTIMAL
                && EnumSet.range(FloorRules.Kind.RELEASES, FloorRules.Kind.BATCHES)
                        .containsAll(graph.rules().kinds())
                && best > result.lowerBound()
                && !graph.resources().isEmpty()
                && result.schedule().assignments().size() <= MOST_OPERATIONS
                && IntStream.range(0, graph.taskCount()).allMatch(task -> pausesSimply(graph, task))
                && hasFewPairs(graph, best)
                && hasOrTools();
    }

    private static boolean pausesSimply(TaskGraph graph, int task) {
        ResourceRules resources = graph.resources();
        return !graph.rules().isPausable(task)
                || IntStream.range(0, graph.optionCount(task))
                        .allMatch(option -> resources.room(graph.machine(task, option)) == 0
                                && IntStream.range(0, resources.needCount(task, option))
                                                .mapToDouble(index -> resources
                                                        .need(task, option, index)
                                                        .choiceCount())
                                                .reduce(1, (crews, choices) -> crews * choices)
                                        <= MOST_CREWS);
    }

    private static boolean hasFewPairs(TaskGraph graph, long objective) {
        int options =
                IntStream.range(0, graph.taskCount()).map(graph::optionCount).sum();
        long weight = graph.rules().weight(Term.MAKESPAN);
        long horizon = weight > 0 ? objective / weight : WorkingTime.NEVER;
        int most = MOST_PAIRS / Math.max(1, options);
        return options <= MOST_OPTIONS
                && IntStream.range(0, graph.machineCount())
                        .mapToObj(graph.rules()::workingTime)
                        .allMatch(hours -> changesSeldom(time -> nextStretch(hours, time), horizon, most))
                && IntStream.range(0, graph.resources().resourceCount())
                        .allMatch(resource ->
                                changesSeldom(time -> graph.resources().nextChange(resource, time), horizon, most));
    }

    private static long nextStretch(WorkingTime hours, long time) {
        long stop = hours.nextBreak(time);
        return stop == WorkingTime.NEVER ? stop : hours.nextWorking(stop);
    }

    private static boolean changesSeldom(LongUnaryOperator next, long horizon, int most) {
        return LongStream.iterate(0, time -> time < horizon, next)
                        .limit(most + 1L)
                        .count()
                <= most;
    }

    public static boolean hasOrTools() {
        return ExactHint.class.getResource(OR_TOOLS) != null;
    }
}
