package io.github.gjsp.exact;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The options of a problem by machine, and the setups that can occur among them. */
final class MachineOptions {
    /** One option of a task. It pauses if it is free, pausable, of some duration, and on a machine with breaks. */
    record Choice(int task, int option, int machine, long duration, boolean pauses) {}

    private final TaskGraph graph;
    private final FloorRules rules;
    private final List<List<Choice>> choices;

    /** For each machine, the families that it can be in. */
    private final int[][] families;

    MachineOptions(TaskGraph graph) {
        this.graph = graph;
        rules = graph.rules();
        choices = Stream.<List<Choice>>generate(ArrayList::new)
                .limit(graph.machineCount())
                .toList();
        for (int task = 0; task < graph.taskCount(); task++) {
            of(task).forEach(choice -> choices.get(choice.machine()).add(choice));
        }
        families = IntStream.range(0, graph.machineCount())
                .mapToObj(machine -> IntStream.concat(
                                IntStream.of(rules.initialFamily(machine)),
                                choices.get(machine).stream().mapToInt(choice -> rules.family(choice.task())))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    List<Choice> of(int task) {
        return IntStream.range(0, graph.optionCount(task))
                .mapToObj(option -> choice(task, option))
                .toList();
    }

    private Choice choice(int task, int option) {
        int machine = graph.machine(task, option);
        long duration = graph.duration(task, option);
        boolean pauses = rules.isPausable(task)
                && !rules.isFixed(task)
                && duration > 0
                && !rules.workingTime(machine).isAlways();
        return new Choice(task, option, machine, duration, pauses);
    }

    List<Choice> on(int machine) {
        return choices.get(machine);
    }

    long longestSetupBefore(Choice choice) {
        return Arrays.stream(families[choice.machine()])
                .mapToLong(family -> rules.setup(choice.machine(), family, rules.family(choice.task())))
                .max()
                .orElse(0);
    }

    boolean hasSetups(int machine) {
        return rules.kinds().contains(FloorRules.Kind.SETUPS)
                && on(machine).stream().anyMatch(choice -> longestSetupBefore(choice) > 0);
    }

    boolean hasPauses(int machine) {
        return on(machine).stream().anyMatch(Choice::pauses);
    }
}
