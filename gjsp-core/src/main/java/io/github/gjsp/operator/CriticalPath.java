package io.github.gjsp.operator;

import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.timetable.Causes;
import io.github.gjsp.timetable.Timetable;
import io.github.gjsp.timetable.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The chain of tasks that held up the last one, and its blocks.
 *
 * <pre>{@code
 * CriticalPath path = CriticalPath.of(Evaluation.of(graph).times(chromosome));
 * for (int[] block : path.blocks()) {
 *     System.out.println(block.length + " on machine " + chromosome.machineOf(block[0]));
 * }
 * }</pre>
 *
 * <p>Each task follows the one that let it go last: a predecessor with its lag, the task before it on its machine with the setup,
 * or one that held a resource of its own. The machine wins a tie. In a plain shop the path has no gaps, and its durations add up to
 * the makespan. Otherwise it may cross a wait for a shift, and begins at a fixed task or at one that waited only for its release.
 */
public final class CriticalPath {
    private final int[] tasks;
    private final List<int[]> blocks = new ArrayList<>();

    private CriticalPath(int[] tasks, TaskTimes times) {
        this.tasks = tasks;
        int from = 0;
        for (int to = 1; to <= tasks.length; to++) {
            if (to == tasks.length || times.machine(tasks[to]) != times.machine(tasks[from])) {
                blocks.add(Arrays.copyOfRange(tasks, from, to));
                from = to;
            }
        }
    }

    /** The path to a task that ends last. */
    public static CriticalPath of(TaskTimes times) {
        int last = -1;
        for (int task = 0; task < times.graph().taskCount(); task++) {
            last = last < 0 || times.end(task) >= times.end(last) ? task : last;
        }
        return last < 0 ? new CriticalPath(new int[0], times) : to(last, times);
    }

    /** The path to any task, such as the last one of a late job. */
    public static CriticalPath to(int task, TaskTimes times) {
        Timetable table = new Timetable(times.graph());
        table.load(times.toChromosome(), times::start);
        Causes causes = new Causes(table);
        int[] backwards = IntStream.iterate(
                        task, each -> each != Timing.NONE, each -> table.fixed[each] ? Timing.NONE : causes.of(each))
                .toArray();
        return new CriticalPath(
                IntStream.range(0, backwards.length)
                        .map(place -> backwards[backwards.length - 1 - place])
                        .toArray(),
                times);
    }

    /** The tasks in the order in which they run. */
    public int[] tasks() {
        return tasks.clone();
    }

    /** The same, cut wherever the machine changes. */
    public List<int[]> blocks() {
        return blocks.stream().map(int[]::clone).toList();
    }

    @Override
    public String toString() {
        return Arrays.deepToString(blocks.toArray());
    }
}
