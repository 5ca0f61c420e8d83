package io.github.gjsp.timetable;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.JobArcs;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The rules of time between tasks: when one is ready in its jobs, when a machine is set up for it, and what held it up. A
 * {@link Timetable} is built on it. Bounds, the replay and the analysis use it alone, since their times need not be feasible.
 *
 * <p>A place on a machine is given by the <em>node</em> before it: a task, or the opening of the machine, which ends at tick 0.
 */
public class Timing {
    /** Stands for no task. */
    public static final int NONE = -1;

    public final TaskGraph graph;

    /** The start of each task that is placed. */
    public final long[] start;

    /** The end of each node that is placed. */
    public final long[] end;

    public final long[] release;

    /** By node. */
    public final boolean[] fixed;

    final FloorRules rules;
    final JobArcs arcs;
    private final int[] family;

    /** Begins with only the fixed tasks placed. */
    public Timing(TaskGraph graph) {
        this.graph = graph;
        rules = graph.rules();
        arcs = JobArcs.of(graph);
        int tasks = graph.taskCount();
        start = new long[tasks];
        end = new long[tasks + graph.machineCount()];
        fixed = new boolean[end.length];
        release = IntStream.range(0, tasks).mapToLong(rules::release).toArray();
        family = IntStream.range(0, end.length)
                .map(node -> node < tasks ? rules.family(node) : rules.initialFamily(node - tasks))
                .toArray();
        for (int task = 0; task < tasks; task++) {
            fixed[task] = rules.isFixed(task);
            start[task] = fixed[task] ? release[task] : 0;
            end[task] = fixed[task] ? release[task] + graph.duration(task, 0) : 0;
        }
    }

    /** The node before a machine's first task. */
    public final int opening(int machine) {
        return start.length + machine;
    }

    /** Whether a node is a task, and no opening. */
    public final boolean isTask(int node) {
        return node < start.length;
    }

    /** The family that a node leaves its machine in. */
    public final int family(int node) {
        return family[node];
    }

    /** When a task's release and its predecessors let it start. */
    public final long ready(int task) {
        return ready(task, end);
    }

    /** The same, were these the ends. */
    public final long ready(int task, long[] ends) {
        long ready = release[task];
        int[] before = arcs.predecessors[task];
        for (int index = 0; index < before.length; index++) {
            ready = later(ready, ends[before[index]] + arcs.lags[task][index]);
        }
        return ready;
    }

    /** The latest end of one of a placed task's predecessors, by its index, that leaves the task its start. */
    public final long latestEndBefore(int task, int index) {
        return start[task] - arcs.lags[task][index];
    }

    /** The working time of the changeover from a node to a task, or to {@link #NONE}. A fixed batch has none within it. */
    public final long setup(int machine, int before, int task) {
        return task == NONE || (fixed[task] && fixed[before] && start[task] < end[before])
                ? 0
                : rules.setup(machine, family[before], family[task]);
    }

    /** What a task between a node and the next task adds to their machine's changeovers. */
    public final long addedSetup(int machine, int before, int task, int after) {
        return setup(machine, before, task) + setup(machine, task, after) - setup(machine, before, after);
    }

    /** When the changeover from a node that ends at {@code free} can be over. */
    public final long afterSetup(int machine, int before, long free, int task) {
        return rules.afterSetup(machine, free, family[before], family[task]);
    }

    /** When the changeover from a placed node can be over. */
    public final long afterSetup(int machine, int before, int task) {
        return afterSetup(machine, before, end[before], task);
    }

    /** Whether the changeover must have begun before {@code time} for the task to start at {@code from}. */
    public final boolean isSetupUnderWay(int machine, int before, int task, long from, long time) {
        return rules.workingTime(machine).between(time, from) < setup(machine, before, task);
    }

    /** Whether a node that ends then leaves a placed task, next on the machine, its start and its setup. */
    public final boolean leavesRoom(int machine, int node, long until, int next) {
        return afterSetup(machine, node, until, next) <= start[next];
    }

    /** The earliest start of a free task with no resources, from {@code ready} on, right after a node of its option's machine. */
    public final long earliestStart(int task, int option, int before, long ready) {
        return nextStart(task, option, later(ready, afterSetup(graph.machine(task, option), before, task)));
    }

    /** The first start from {@code ready} on that its machine's calendar allows a free task. */
    public final long nextStart(int task, int option, long ready) {
        return rules.earliestStart(task, option, ready);
    }

    /** The end of a task that starts then, with the pauses of its machine. */
    public final long endFrom(int task, int option, long from) {
        return rules.end(task, option, from);
    }

    /** The soonest that a free task can end on any of its machines, by their calendars, if each is free from some time on. */
    public final long leastEnd(int task, long ready, IntToLongFunction freeFrom) {
        long least = Long.MAX_VALUE;
        for (int option = 0; option < graph.optionCount(task); option++) {
            long from = Math.max(ready, freeFrom.applyAsLong(graph.machine(task, option)));
            least = Math.min(least, endFrom(task, option, nextStart(task, option, from)));
        }
        return least;
    }

    /** The task that this one waited for, leaving the calendar aside, or {@link #NONE}. */
    public final int heldUpBy(int task, int machine, int before) {
        long latest = end[before] + setup(machine, before, task);
        int found = isTask(before) ? before : NONE;
        int[] inJobs = arcs.predecessors[task];
        for (int index = 0; index < inJobs.length; index++) {
            long ready = end[inJobs[index]] + arcs.lags[task][index];
            found = ready > latest ? inJobs[index] : found;
            latest = later(latest, ready);
        }
        return latest < release[task] ? NONE : found;
    }

    /** A maximum with no branch: Java 17 compiles {@code Math.max} on longs to one, which cannot be predicted here. */
    public static long later(long first, long second) {
        long difference = first - second;
        return first - (difference & (difference >> 63));
    }
}
