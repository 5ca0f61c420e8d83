package io.github.gjsp.support;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Sorts task indices by a key, with no boxing. */
public final class Orders {
    private Orders() {}

    /** The tasks by rising key, and of equal keys by rising index. */
    public static int[] byKey(long[] keys) {
        int[] order = IntStream.range(0, keys.length).toArray();
        sortStably(order, keys);
        return order;
    }

    /** A feasible order by keys of 0 or more. It raises each task's key in the array to those of its predecessors. */
    public static int[] feasibleByKey(TaskGraph graph, long[] keys) {
        for (int task = 0; task < keys.length; task++) {
            keys[task] = Math.max(keys[task], Graphs.lastEndBefore(graph, task, keys));
        }
        return byKey(keys);
    }

    /** How many of the first tasks of a list, whose times rise, come before a time. */
    public static int countBefore(int[] tasks, int count, long[] times, long time) {
        int low = 0;
        // With no branch, since none could be predicted.
        for (int span = count; span > 0; span >>= 1) {
            int isBefore = (int) ((times[tasks[low + (span >> 1)]] - time) >> 63);
            low += isBefore & ((span >> 1) + 1);
            span += isBefore;
        }
        return low;
    }

    /** Sorts by {@code keys[task]}. Equal keys keep their order, so a feasible order stays one if no arc lowers the key. */
    public static void sortStably(int[] tasks, long[] keys) {
        sort(tasks.clone(), tasks, 0, tasks.length, keys);
    }

    /** A decoded chromosome's tasks in the order in which they run, which is a feasible order too. */
    public static int[] byTime(Chromosome chromosome, long[] starts) {
        int[] order = chromosome.order();
        long[] ends = new long[order.length];
        Arrays.setAll(ends, task -> chromosome.graph().rules().end(task, chromosome.optionOf(task), starts[task]));
        return byTime(order, starts, ends);
    }

    /** Sorts a feasible order by these times. */
    public static int[] byTime(int[] order, long[] starts, long[] ends) {
        sortStably(order, ends);
        sortStably(order, starts);
        return order;
    }

    private static void sort(int[] source, int[] target, int from, int to, long[] keys) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) >>> 1;
        sort(target, source, from, middle, keys);
        sort(target, source, middle, to, keys);
        int left = from;
        int right = middle;
        for (int place = from; place < to; place++) {
            boolean takeLeft = right == to || (left < middle && keys[source[left]] <= keys[source[right]]);
            target[place] = takeLeft ? source[left++] : source[right++];
        }
    }
}
