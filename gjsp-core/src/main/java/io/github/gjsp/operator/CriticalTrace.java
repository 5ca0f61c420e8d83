package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Orders;
import io.github.gjsp.timetable.Timing;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Follows a task back along what held it up. */
final class CriticalTrace {
    private final TaskTimes times;
    private final TaskGraph graph;
    private final FloorRules rules;
    private final Timing timing;
    private final Chromosome chromosome;
    private final int[] order;
    private final int[] position;
    private int cause;
    private long freeFrom;

    CriticalTrace(TaskTimes times) {
        this.times = times;
        graph = times.graph();
        rules = graph.rules();
        timing = new Timing(graph);
        chromosome = times.toChromosome();
        order = Orders.byTime(chromosome.order(), byTask(times::start), byTask(times::end));
        position = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            position[order[place]] = place;
        }
    }

    private long[] byTask(IntToLongFunction time) {
        return IntStream.range(0, graph.taskCount()).mapToLong(time).toArray();
    }

    int[] pathTo(int last) {
        int[] path = new int[order.length];
        int first = path.length;
        for (int task = last; task >= 0; task = rules.isFixed(task) ? -1 : causeOf(task)) {
            path[--first] = task;
        }
        return Arrays.copyOfRange(path, first, path.length);
    }

    private int causeOf(int task) {
        cause = -1;
        freeFrom = rules.release(task);
        int machine = times.machine(task);
        long start = times.start(task);
        considerPredecessors(task, task);
        if (!graph.resources().isEmpty()) {
            considerBatchAndResources(task);
        }
        for (int place = position[task] - 1; place >= 0; place--) {
            int before = order[place];
            if (times.machine(before) == machine && times.end(before) <= start) {
                consider(before, timing.afterSetup(machine, before, times.end(before), task), task);
                break;
            }
        }
        return cause;
    }

    private void considerPredecessors(int member, int task) {
        for (int index = 0; index < graph.predecessorCount(member); index++) {
            int before = graph.predecessor(member, index);
            consider(before, times.end(before) + rules.lag(member, index), task);
        }
    }

    private void considerBatchAndResources(int task) {
        int[] crew = IntStream.range(0, graph.resources().needCount(task, times.option(task)))
                .map(need -> chromosome.resourceOf(task, need))
                .sorted()
                .toArray();
        for (int other : order) {
            if (times.machine(other) == times.machine(task) && times.start(other) == times.start(task)) {
                considerPredecessors(other, task);
            }
            for (int need = 0; need < graph.resources().needCount(other, times.option(other)); need++) {
                if (Arrays.binarySearch(crew, chromosome.resourceOf(other, need)) >= 0) {
                    long held = graph.resources()
                            .need(other, times.option(other), need)
                            .heldFor();
                    consider(other, times.start(other) + Math.min(held, times.end(other) - times.start(other)), task);
                }
            }
        }
        for (ResourceRules.FixedHold hold : graph.resources().fixedHolds()) {
            if (Arrays.binarySearch(crew, hold.resource()) >= 0) {
                consider(hold.task(), hold.to(), task);
            }
        }
    }

    /** The last to be considered wins a tie. */
    private void consider(int before, long until, int task) {
        if (position[before] < position[task] && until >= freeFrom && until <= times.start(task)) {
            cause = before;
            freeFrom = until;
        }
    }
}
