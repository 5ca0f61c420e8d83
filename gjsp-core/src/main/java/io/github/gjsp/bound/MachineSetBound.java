package io.github.gjsp.bound;

import io.github.gjsp.problem.PathLengths;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.Orders;
import io.github.gjsp.support.TaskHeap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Bounds from the tasks that can run only on one machine, or only within one set of machines. */
record MachineSetBound(TaskGraph graph, PathLengths paths) {
    /** Each set takes a pass over all tasks, so only the commonest are tried, as many as make this many tasks in all. */
    private static final int TASKS_SCANNED = 100_000;

    static long of(TaskGraph graph, PathLengths paths) {
        MachineSetBound bounds = new MachineSetBound(graph, paths);
        return Math.max(bounds.ofSingleMachines(), bounds.ofSets());
    }

    private long ofSingleMachines() {
        List<List<Integer>> confined = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(graph.machineCount())
                .toList();
        for (int task = 0; task < graph.taskCount(); task++) {
            if (graph.optionCount(task) == 1) {
                confined.get(graph.machine(task, 0)).add(task);
            }
        }
        return confined.stream().mapToLong(this::withPreemption).max().orElse(0);
    }

    private long ofSets() {
        // A sample is enough to find the common sets, and any set gives a valid bound.
        int stride = 1 + graph.taskCount() / (TASKS_SCANNED / 50);
        Map<BitSet, Integer> uses = new LinkedHashMap<>();
        BitSet all = new BitSet();
        for (int task = 0; task < graph.taskCount(); task++) {
            BitSet set = task % stride == 0 && graph.optionCount(task) > 1 ? new BitSet() : all;
            for (int option = 0; option < graph.optionCount(task); option++) {
                set.set(graph.machine(task, option));
                all.set(graph.machine(task, option));
            }
            if (task % stride == 0 && graph.optionCount(task) > 1) {
                uses.merge(set, 1, Integer::sum);
            }
        }
        return uses.isEmpty()
                ? 0
                : Stream.concat(Stream.of(all), commonest(uses, TASKS_SCANNED / graph.taskCount()))
                        .mapToLong(set -> sharedOut(
                                IntStream.range(0, graph.taskCount())
                                        .filter(task -> isWithin(task, set))
                                        .toArray(),
                                set.cardinality()))
                        .max()
                        .orElseThrow();
    }

    static Stream<BitSet> commonest(Map<BitSet, Integer> uses, long count) {
        return uses.keySet().stream()
                .sorted(Comparator.comparing(uses::get, Comparator.reverseOrder()))
                .limit(count);
    }

    private boolean isWithin(int task, BitSet set) {
        int option = 0;
        while (option < graph.optionCount(task) && set.get(graph.machine(task, option))) {
            option++;
        }
        return option == graph.optionCount(task);
    }

    /** Jackson's rule, which is optimal on one machine if tasks may be interrupted: always run the longest tail. */
    private long withPreemption(List<Integer> tasks) {
        long[] heads = tasks.stream().mapToLong(paths::head).toArray();
        long[] left = tasks.stream()
                .mapToLong(task -> Graphs.leastMachineTime(graph, task))
                .toArray();
        int[] arrivals = Orders.byKey(heads);
        TaskHeap waiting = new TaskHeap();
        long bound = 0;
        long now = 0;
        for (int next = 0; next <= arrivals.length; next++) {
            long arrival = next < arrivals.length ? heads[arrivals[next]] : Long.MAX_VALUE;
            while (!waiting.isEmpty() && now + left[waiting.peek()] <= arrival) {
                now += left[waiting.peek()];
                bound = Math.max(bound, now + paths.tail(tasks.get(waiting.poll())));
            }
            if (!waiting.isEmpty()) {
                left[waiting.peek()] -= arrival - now;
            }
            if (next < arrivals.length) {
                now = arrival;
                waiting.add(arrivals[next], -paths.tail(tasks.get(arrivals[next])));
            }
        }
        return bound;
    }

    /** Each machine that takes part waits for a first task of its own, and leaves the tail of a last one. */
    private long sharedOut(int[] tasks, int machines) {
        long[] heads = Arrays.stream(tasks).mapToLong(paths::head).sorted().toArray();
        long[] tails = Arrays.stream(tasks).mapToLong(paths::tail).sorted().toArray();
        long total = Arrays.stream(tasks)
                .mapToLong(task -> Graphs.leastMachineTime(graph, task))
                .sum();
        long bound = total + heads[0] + tails[0];
        for (int taking = 1; taking <= Math.min(machines, tasks.length); taking++) {
            // Leaving out what would overflow only weakens the bound.
            total = Math.min(Problem.MAX_TIME, total + heads[taking - 1] + tails[taking - 1]);
            bound = Math.min(bound, (total + taking - 1) / taking);
        }
        return bound;
    }
}
