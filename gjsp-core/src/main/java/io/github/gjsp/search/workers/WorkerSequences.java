package io.github.gjsp.search.workers;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.JobArcs;
import io.github.gjsp.support.Orders;
import io.github.gjsp.support.TopologicalOrder;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A schedule as a graph in which each task lies in two sequences, its machine's and its worker's. After the tasks comes a
 * node for each sequence, which closes its queue to a ring and has no length.
 */
final class WorkerSequences {
    static final int MACHINE = 0;
    static final int WORKER = 1;

    final int size;
    final WorkerOptions options;
    final int[] option;
    final int[] duration;

    /** By kind of sequence, and then by node. */
    final int[][] sequence;

    final int[][] previous;
    final int[][] next;

    /** The longest paths to a node's end and from its start. */
    final int[] end;

    final int[] tail;

    final int[] load;
    final TopologicalOrder order;
    final JobArcs arcs;
    private final int[][] queue;
    private final int[] count;

    /** A task's one neighbour in its jobs, a node of no length if it has none, or -1 if it has several. */
    private final int[] onlyBefore;

    private final int[] onlyAfter;

    /** A task's neighbours in its jobs, after the one on its worker's sequence. */
    private final int[][] othersBefore;

    private final int[][] othersAfter;

    WorkerSequences(TaskGraph graph) {
        size = graph.taskCount();
        options = WorkerOptions.of(graph);
        arcs = JobArcs.of(graph);
        int nodes = size + options.nobody + 1;
        option = new int[size];
        duration = new int[nodes];
        sequence = new int[2][size];
        previous = new int[2][nodes];
        next = new int[2][nodes];
        end = new int[nodes];
        tail = new int[nodes];
        load = new int[options.nobody + 1];
        count = new int[load.length];
        queue = new int[load.length][4];
        order = new TopologicalOrder(size, nodes);
        onlyBefore = only(arcs.predecessors);
        onlyAfter = only(arcs.successors);
        othersBefore = withRoomForWorker(arcs.predecessors);
        othersAfter = withRoomForWorker(arcs.successors);
    }

    private int[] only(int[][] neighbours) {
        return Arrays.stream(neighbours)
                .mapToInt(own -> own.length == 0 ? size : own.length == 1 ? own[0] : -1)
                .toArray();
    }

    private static int[][] withRoomForWorker(int[][] neighbours) {
        return Arrays.stream(neighbours)
                .map(own -> IntStream.concat(IntStream.of(0), IntStream.of(own)).toArray())
                .toArray(int[][]::new);
    }

    /** Begins from tasks in the order of their starts, each with its option and its resource. */
    void load(int[] tasks, int[] chosenOptions, int[] resources) {
        Arrays.fill(count, 0);
        Arrays.fill(load, 0);
        for (int node = size; node < end.length; node++) {
            link(MACHINE, node, node);
            link(WORKER, node, node);
        }
        for (int place = 0; place < size; place++) {
            int task = tasks[place];
            int own = chosenOptions[task];
            int onMachine = previous[MACHINE][size + options.machine[task][own]];
            int choice = bestUnit(options.workers[task][own], resources[task], Math.max(jobHead(task), end[onMachine]));
            order.put(task, place);
            insert(task, own, choice, onMachine, previous[WORKER][size + options.workers[task][own][choice]]);
            end[task] = headOf(task) + duration[task];
        }
        update(size, size - 1);
    }

    /** Of a resource's sequences, the one that a task waits for least, and of those the one that has waited least for it. */
    private int bestUnit(int[] workers, int resource, int ready) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int choice = 0; choice < workers.length; choice++) {
            int free = end[previous[WORKER][size + workers[choice]]];
            long misfit = free > ready ? (long) free + ready : ready - free;
            if (options.resourceOf[workers[choice]] == resource && misfit < least) {
                least = misfit;
                best = choice;
            }
        }
        return best;
    }

    /** Deals the tasks out to the units of their pools anew, which delays none and frees the search from the old chains. */
    void redeal(boolean late) {
        int[] tasks = order.tasks.clone();
        Orders.sortStably(
                tasks,
                IntStream.range(0, size)
                        .mapToLong(task -> late ? -tail[task] : end[task] - duration[task])
                        .toArray());
        load(
                tasks,
                option,
                Arrays.stream(sequence[WORKER])
                        .map(own -> options.resourceOf[own])
                        .toArray());
    }

    int jobHead(int task) {
        return onlyBefore[task] >= 0 ? end[onlyBefore[task]] : longest(end, arcs.predecessors[task]);
    }

    int jobTail(int task) {
        return onlyAfter[task] >= 0 ? tail[onlyAfter[task]] : longest(tail, arcs.successors[task]);
    }

    private static int longest(int[] lengths, int[] nodes) {
        int longest = 0;
        for (int node : nodes) {
            longest = Math.max(longest, lengths[node]);
        }
        return longest;
    }

    int headOf(int task) {
        return Math.max(jobHead(task), Math.max(end[previous[MACHINE][task]], end[previous[WORKER][task]]));
    }

    int restOf(int task) {
        return Math.max(jobTail(task), Math.max(tail[next[MACHINE][task]], tail[next[WORKER][task]]));
    }

    /** The last node of a sequence that ends by some time, where the task {@code unlinked} may be out of its ring for the moment. */
    int lastEndingBy(int kind, int onSequence, int time, int unlinked) {
        int[] tasks = queue[onSequence];
        int low = 0;
        for (int span = count[onSequence]; span > 0; span >>= 1) {
            // All ones if the probe ends by then: a binary search with no branch to mispredict.
            int isBy = (end[tasks[low + (span >> 1)]] - time - 1) >> 31;
            low += isBy & ((span >> 1) + 1);
            span += isBy;
        }
        int node = low == 0 ? size + onSequence : tasks[low - 1];
        if (sequence[kind][unlinked] == onSequence) {
            node = node == unlinked ? previous[kind][node] : node;
            while (next[kind][node] < size && end[next[kind][node]] <= time) {
                node = next[kind][node];
            }
        }
        return node;
    }

    /** Puts a task after these nodes of its new sequences. The move must not close a cycle. */
    void move(int task, int newOption, int choice, int afterOnMachine, int afterOnWorker) {
        int firstLeft = earlier(next[MACHINE][task], next[WORKER][task]);
        int lastLeft = later(previous[MACHINE][task], previous[WORKER][task]);
        int[] position = order.position;
        int from = Math.min(position[task], firstLeft < size ? position[firstLeft] : size);
        int to = Math.max(position[task], lastLeft < size ? position[lastLeft] : 0);
        remove(task);
        insert(task, newOption, choice, afterOnMachine, afterOnWorker);
        int after = earlier(next[MACHINE][task], next[WORKER][task]);
        if (after < size && position[after] < position[task]) {
            from = Math.min(from, position[after]);
            order.dragPast(task, after, next[MACHINE], othersAfter);
        }
        int before = later(previous[MACHINE][task], previous[WORKER][task]);
        if (before < size && position[before] > position[task]) {
            to = Math.max(to, position[before]);
            order.dragPast(task, before, previous[MACHINE], othersBefore);
        }
        update(from, to);
    }

    private int earlier(int one, int other) {
        return one >= size || (other < size && order.position[other] < order.position[one]) ? other : one;
    }

    private int later(int one, int other) {
        return one >= size || (other < size && order.position[other] > order.position[one]) ? other : one;
    }

    private void update(int from, int to) {
        int[] tasks = order.tasks;
        for (int place = from; place < size; place++) {
            end[tasks[place]] = headOf(tasks[place]) + duration[tasks[place]];
        }
        for (int place = to; place >= 0; place--) {
            tail[tasks[place]] = restOf(tasks[place]) + duration[tasks[place]];
        }
    }

    private void remove(int task) {
        for (int kind = MACHINE; kind <= WORKER; kind++) {
            int own = sequence[kind][task];
            if (own != options.nobody) {
                int index = indexOf(own, task);
                System.arraycopy(queue[own], index + 1, queue[own], index, --count[own] - index);
                load[own] -= duration[task];
                link(kind, previous[kind][task], next[kind][task]);
            }
        }
    }

    private void insert(int task, int newOption, int choice, int afterOnMachine, int afterOnWorker) {
        option[task] = newOption;
        duration[task] = options.durations[task][newOption][choice];
        enter(MACHINE, task, options.machine[task][newOption], afterOnMachine);
        enter(WORKER, task, options.workers[task][newOption][choice], afterOnWorker);
    }

    private void enter(int kind, int task, int own, int after) {
        sequence[kind][task] = own;
        link(kind, task, next[kind][after]);
        link(kind, after, task);
        if (own == options.nobody) {
            link(kind, after, after);
            return;
        }
        int index = after >= size ? 0 : indexOf(own, after) + 1;
        queue[own] = count[own] < queue[own].length ? queue[own] : Arrays.copyOf(queue[own], 2 * count[own]);
        System.arraycopy(queue[own], index, queue[own], index + 1, count[own]++ - index);
        queue[own][index] = task;
        load[own] += duration[task];
    }

    private int indexOf(int own, int task) {
        int index = count[own] - 1;
        while (queue[own][index] != task) {
            index--;
        }
        return index;
    }

    private void link(int kind, int before, int after) {
        next[kind][before] = after;
        previous[kind][after] = before;
        if (kind == WORKER && before < size) {
            othersAfter[before][0] = after;
        }
        if (kind == WORKER && after < size) {
            othersBefore[after][0] = before;
        }
    }
}
