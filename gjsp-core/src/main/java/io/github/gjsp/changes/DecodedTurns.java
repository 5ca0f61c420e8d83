package io.github.gjsp.changes;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.internal.SlotTiming;
import io.github.gjsp.problem.internal.Staffing;
import io.github.gjsp.support.Orders;
import io.github.gjsp.support.TaskNeeds;
import io.github.gjsp.timing.ResourceLoads;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The turns of a decoded chromosome with resources or batches: each a task, or the tasks of a batch. */
final class DecodedTurns {
    final SlotTiming turn;
    private final TaskGraph graph;
    private final TaskNeeds needs;

    DecodedTurns(TaskGraph graph) {
        this.graph = graph;
        needs = TaskNeeds.of(graph);
        turn = Staffing.of(graph).newSlotTiming();
    }

    /** For each task, its batch, as {@link Batches#byStart} gives it. A fixed task, or one of no duration, is in none. */
    int[] batches(Chromosome decoded, long[] starts) {
        return Batches.byStart(
                graph,
                IntStream.range(0, starts.length)
                        .map(task -> graph.rules().isFixed(task) || decoded.durationOf(task) == 0
                                ? -1
                                : decoded.machineOf(task))
                        .toArray(),
                starts);
    }

    /** The turns by start, with the end of each task written to {@code ends}. */
    List<List<Integer>> time(Chromosome decoded, long[] starts, long[] ends) {
        int[] batch = batches(decoded, starts);
        int[] order = decoded.order();
        Orders.sortStably(order, starts);
        Map<Integer, List<Integer>> byFirst = new LinkedHashMap<>();
        for (int task : order) {
            byFirst.computeIfAbsent(batch[task] == Batches.NONE ? task : batch[task], first -> new ArrayList<>(1))
                    .add(task);
        }
        List<List<Integer>> turns = new ArrayList<>(byFirst.values());
        for (List<Integer> tasks : turns) {
            int first = tasks.get(0);
            load(decoded, tasks);
            long end = graph.rules().isFixed(first)
                    ? starts[first] + decoded.durationOf(first)
                    : turn.endFrom(starts[first]);
            tasks.forEach(task -> ends[task] = end);
        }
        turns.sort(Comparator.<List<Integer>>comparingLong(tasks -> starts[tasks.get(0)])
                .thenComparingLong(tasks -> ends[tasks.get(0)]));
        return turns;
    }

    /** Makes {@link #turn} that of these tasks, of which the first holds the machine's needs. */
    void load(Chromosome decoded, List<Integer> tasks) {
        turn.begin(decoded.machineOf(tasks.get(0)));
        for (int task : tasks) {
            TaskNeed[] own = needs.of(task, decoded.optionOf(task));
            turn.addTask(decoded.durationOf(task), graph.rules().isPausable(task));
            int held = task == tasks.get(0) ? own.length : graph.resources().ownNeedCount(task, decoded.optionOf(task));
            for (int need = 0; need < held; need++) {
                turn.choose(turn.addNeed(own[need]), own[need].choiceOf(decoded.resourceOf(task, need)));
            }
        }
    }

    /** Holds what the loaded turn needs, or with a {@code sign} of -1 gives it back. */
    void hold(ResourceLoads loads, int sign, long start, long end) {
        for (int place = 0; place < turn.needCount(); place++) {
            loads.hold(turn.resource(place), sign * turn.need(place).units(), start, turn.heldUntil(place, start, end));
        }
    }
}
