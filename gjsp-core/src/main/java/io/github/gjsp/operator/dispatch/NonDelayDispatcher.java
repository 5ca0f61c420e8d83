package io.github.gjsp.operator.dispatch;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.TaskHeap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Simulates a shop in which no machine idles while a task waits for it. Takes O(n log n) time. */
public final class NonDelayDispatcher {
    private final TaskGraph graph;
    private final int[] options;
    private final long[] priority;
    private final int[] waitingFor;
    private final TaskHeap[] queues;
    private final boolean[] busy;
    private final TaskHeap running = new TaskHeap();
    private final TaskHeap toCheck = new TaskHeap();

    private NonDelayDispatcher(TaskGraph graph, int[] options, long[] priority) {
        this.graph = graph;
        this.options = options;
        this.priority = priority;
        waitingFor =
                IntStream.range(0, options.length).map(graph::predecessorCount).toArray();
        queues = Stream.generate(TaskHeap::new).limit(graph.machineCount()).toArray(TaskHeap[]::new);
        busy = new boolean[queues.length];
    }

    /** The order in which the tasks start, if a free machine always takes the waiting task of least {@code priority}. */
    public static int[] order(TaskGraph graph, int[] options, long[] priority) {
        return new NonDelayDispatcher(graph, options, priority).run();
    }

    private int[] run() {
        int[] order = new int[options.length];
        IntStream.range(0, order.length).filter(task -> waitingFor[task] == 0).forEach(this::enqueue);
        int started = 0;
        long now = 0;
        while (true) {
            while (!toCheck.isEmpty()) {
                int machine = toCheck.poll();
                if (!busy[machine] && !queues[machine].isEmpty()) {
                    int task = queues[machine].poll();
                    busy[machine] = true;
                    running.add(task, now + graph.duration(task, options[task]));
                    order[started++] = task;
                }
            }
            if (running.isEmpty()) {
                return order;
            }
            now = running.leastKey();
            while (!running.isEmpty() && running.leastKey() == now) {
                finish(running.poll());
            }
        }
    }

    private void finish(int task) {
        int machine = graph.machine(task, options[task]);
        busy[machine] = false;
        toCheck.add(machine, 0);
        for (int index = 0; index < graph.successorCount(task); index++) {
            if (--waitingFor[graph.successor(task, index)] == 0) {
                enqueue(graph.successor(task, index));
            }
        }
    }

    private void enqueue(int task) {
        int machine = graph.machine(task, options[task]);
        queues[machine].add(task, priority[task]);
        toCheck.add(machine, 0);
    }
}
