package io.github.gjsp.io.overview;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.Term;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Finds the terms of load that are the same in every schedule. */
record UnusedLoads(TaskGraph graph, UnusedData warnings) {
    void find() {
        if (!(warnings.counts(Term.TOTAL_LOAD) || warnings.counts(Term.MAX_LOAD))
                || IntStream.range(0, graph.machineCount())
                        .anyMatch(machine -> graph.resources().room(machine) > 0)
                || freeTasks().anyMatch(task -> durations(task).distinct().count() > 1)) {
            return;
        }
        if (freeTasks().allMatch(task -> graph.optionCount(task) == 1)) {
            warnings.warnOfTerms(List.of(Term.TOTAL_LOAD, Term.MAX_LOAD), Message.of("unused.noMachineChoice"));
        } else {
            warnings.warnOfTerms(List.of(Term.TOTAL_LOAD), Message.of("unused.equalDurations"));
        }
    }

    private IntStream freeTasks() {
        return IntStream.range(0, graph.taskCount())
                .filter(task -> !graph.rules().isFixed(task));
    }

    private LongStream durations(int task) {
        return IntStream.range(0, graph.optionCount(task)).boxed().flatMapToLong(option -> durations(task, option));
    }

    private LongStream durations(int task, int option) {
        if (graph.resources().needCount(task, option) > 0) {
            TaskNeed workers = graph.resources().need(task, option, 0);
            if (workers.setsDuration()) {
                return IntStream.range(0, workers.choiceCount()).mapToLong(workers::duration);
            }
        }
        return LongStream.of(graph.duration(task, option));
    }
}
