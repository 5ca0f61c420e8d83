package io.github.gjsp.io;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** All that decides a problem's schedules, as lines that do not depend on where or in which order it was stated. */
public final class Meaning {
    private Meaning() {}

    public static List<String> of(Problem problem) {
        TaskGraph graph = problem.graph();
        FloorRules rules = graph.rules();
        List<String> lines = new ArrayList<>();
        lines.add("now " + problem.now() + new TreeMap<>(problem.objective()));
        problem.machines().forEach(machine -> lines.add(machine.toString()));
        problem.fixed().forEach(row -> lines.add(row.toString()));
        problem.combinedOperations()
                .forEach(group -> lines.add(group.id()
                        + group.members().stream()
                                .map(Object::toString)
                                .sorted()
                                .toList()
                        + group.meta()));
        for (int number = 0; number < graph.jobCount(); number++) {
            Job job = problem.jobs().get(number);
            for (int step = 0; step < job.operations().size(); step++) {
                Operation operation = job.operations().get(step);
                int task = graph.task(number, step);
                lines.add(List.of(
                                job.id(),
                                job.release(),
                                job.due(),
                                job.weight(),
                                job.meta(),
                                step,
                                operation.id(),
                                operation.after(),
                                operation.lag(),
                                operation.meta(),
                                rules.family(task) == FloorRules.NO_FAMILY ? "" : rules.familyName(rules.family(task)),
                                rules.isPausable(task),
                                IntStream.range(0, graph.optionCount(task))
                                        .mapToObj(option -> problem.machines()
                                                        .get(graph.machine(task, option))
                                                        .id() + "=" + graph.duration(task, option))
                                        .sorted()
                                        .toList())
                        .toString());
            }
        }
        return lines.stream().sorted().toList();
    }
}
