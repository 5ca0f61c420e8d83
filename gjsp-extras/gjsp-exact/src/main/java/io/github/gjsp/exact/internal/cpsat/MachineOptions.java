package io.github.gjsp.exact.internal.cpsat;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The options of a problem by machine, and the setups that can occur among them. */
final class MachineOptions {
    /**
     * One option of a task, with its quickest worker's duration. It pauses if it is free, pausable, of some duration, and
     * has breaks on its machine or through its needs. If it can take no time it does, and so needs nothing.
     */
    record Choice(int task, int option, int machine, long duration, boolean pauses, List<TaskNeed> needs) {
        boolean hasWorkers() {
            return !needs.isEmpty() && needs.get(0).setsDuration();
        }

        LongStream durations() {
            return hasWorkers()
                    ? IntStream.range(0, needs.get(0).choiceCount()).mapToLong(needs.get(0)::duration)
                    : LongStream.of(duration);
        }

        long longest() {
            return hasWorkers() ? needs.get(0).duration(needs.get(0).choiceCount() - 1) : duration;
        }
    }

    private final TaskGraph graph;
    private final FloorRules rules;
    private final List<List<Choice>> ofTasks;
    private final List<List<Choice>> choices;

    /** For each machine, the families that it can be in. */
    private final int[][] families;

    MachineOptions(TaskGraph graph) {
        this.graph = graph;
        rules = graph.rules();
        ofTasks = IntStream.range(0, graph.taskCount())
                .mapToObj(task -> IntStream.range(0, graph.optionCount(task))
                        .mapToObj(option -> choice(task, option))
                        .toList())
                .toList();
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
        return ofTasks.get(task);
    }

    private Choice choice(int task, int option) {
        int machine = graph.machine(task, option);
        long duration = graph.duration(task, option);
        List<TaskNeed> needs = IntStream.range(
                        0, duration == 0 ? 0 : graph.resources().needCount(task, option))
                .mapToObj(index -> graph.resources().need(task, option, index))
                .toList();
        boolean pauses = rules.isPausable(task)
                && !rules.isFixed(task)
                && duration > 0
                && (!rules.workingTime(machine).isAlways() || needs.stream().anyMatch(this::canInterrupt));
        return new Choice(task, option, machine, duration, pauses, needs);
    }

    /** Whether it is held throughout, and one of its resources has a calendar. */
    boolean canInterrupt(TaskNeed need) {
        return need.heldFor() == TaskNeed.THROUGHOUT
                && IntStream.range(0, need.choiceCount())
                        .map(need::resource)
                        .anyMatch(resource -> graph.resources().unitsAt(resource, 0) == 0
                                || graph.resources().nextChange(resource, 0) != WorkingTime.NEVER);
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
