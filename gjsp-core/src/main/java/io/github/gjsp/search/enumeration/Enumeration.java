package io.github.gjsp.search.enumeration;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.internal.FoundTimes;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.FloorRules.Kind;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.JobArcs;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.support.Scope;
import io.github.gjsp.timetable.Timing;
import java.nio.LongBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over all schedules in which no task can start earlier without passing another. One of those is optimal
 * for every term of time. Each is met once, by placing the tasks in the order of their starts.
 */
public final class Enumeration {
    /** Under these, no task gains by starting later than it can. */
    private static final Scope SCOPE = Scope.MACHINE_TIMES.and(Kind.RESOURCES, Kind.BATCHES);

    /** Larger shops are not tried, and those above the second size only briefly. */
    private static final int MOST_FREE_TASKS = 24;

    private static final int SMALL = 12;
    private static final long NODES_IF_SMALL = 4_000_000;
    private static final long NODES_IF_LARGER = 60_000;
    private static final int MOST_TASKS = 200;
    private static final int MOST_VALUES_KEPT = 4_000_000;

    private final TaskGraph graph;
    private final FloorRules rules;
    private final Timing timing;
    private final JobCosts costs;
    private final JobArcs arcs;
    private final BooleanSupplier stop;
    private final long setupWeight;
    private final int[] order;
    private final int[] options;
    private final int[] last;
    private final boolean[] placed;
    private final RestBound rest;
    private final NextSlots slots;
    private final Deque<Placement> path = new ArrayDeque<>();

    /** The least sum of costs with which each state of the shop was reached. */
    private final Map<LongBuffer, Long> reached = new HashMap<>();

    private long nodesLeft;
    private long best;
    private @Nullable Chromosome found;

    /** Looks for a schedule that costs less than {@code toBeat}. */
    public Enumeration(TaskGraph graph, long toBeat, BooleanSupplier stop) {
        this.graph = graph;
        this.stop = stop;
        rules = graph.rules();
        timing = new Timing(graph);
        costs = JobCosts.of(graph);
        arcs = JobArcs.of(graph);
        best = toBeat;
        setupWeight = rules.weight(Term.SETUP_TIME);
        order = new int[graph.taskCount()];
        options = new int[order.length];
        placed = new boolean[order.length];
        last = IntStream.range(0, graph.machineCount()).map(timing::opening).toArray();
        rest = new RestBound(graph, timing, placed, last);
        slots = new NextSlots(graph, timing, this::countNode);
        nodesLeft = Graphs.freeTasks(graph).length <= SMALL ? NODES_IF_SMALL : NODES_IF_LARGER;
        branch(0, 0, 0);
    }

    public static boolean isWorthTrying(TaskGraph graph) {
        return graph.taskCount() <= MOST_TASKS
                && SCOPE.covers(graph)
                && graph.machineCount() <= MOST_TASKS
                && Graphs.freeTasks(graph).length <= MOST_FREE_TASKS;
    }

    /** The best schedule that beats the given cost, if one was found. */
    public Optional<Chromosome> found() {
        return Optional.ofNullable(found);
    }

    /** The optimum, if the search was complete. */
    public OptionalLong optimum() {
        return nodesLeft > 0 ? OptionalLong.of(best) : OptionalLong.empty();
    }

    private void branch(int depth, long since, long setups) {
        if (depth == order.length) {
            best = rest.of(since, setups);
            Chromosome ordered = Chromosome.of(graph, order, options);
            // A decoder may miss these starts, where two free tasks fit before a fixed one and the first alone does
            // not.
            found = FoundTimes.attach(
                    graph.resources().isEmpty() ? ordered : slots.withChoices(ordered, path), timing.start);
            return;
        }
        if (depth > 1 && wasReached(since, setups)) {
            return;
        }
        for (Placement next : branches(depth, since, setups)) {
            if (next.bound < best && nodesLeft > 0) {
                int before = last[next.machine];
                long setup = place(next);
                System.arraycopy(next.tasks, 0, order, depth, next.tasks.length);
                slots.hold(next, 1);
                path.addLast(next);
                branch(depth + next.tasks.length, next.start, setups + setup);
                path.removeLast();
                slots.hold(next, -1);
                takeBack(next, before);
            }
        }
    }

    private long place(Placement next) {
        for (int task : next.tasks) {
            timing.start[task] = next.start;
            timing.end[task] = next.end;
            options[task] = graph.optionOn(task, next.machine);
            placed[task] = true;
        }
        long setup = timing.setup(next.machine, last[next.machine], next.tasks[0]);
        last[next.machine] = next.tasks[0];
        return setup;
    }

    private void takeBack(Placement next, int before) {
        for (int task : next.tasks) {
            placed[task] = false;
        }
        last[next.machine] = before;
    }

    private boolean countNode() {
        nodesLeft = nodesLeft <= 0 || ((nodesLeft & 0x3FF) == 0 && stop.getAsBoolean()) ? 0 : nodesLeft - 1;
        return nodesLeft > 0;
    }

    private List<Placement> branches(int depth, long since, long setups) {
        long nextFixed = Long.MAX_VALUE;
        List<Placement> all = new ArrayList<>();
        for (int task = 0; task < order.length; task++) {
            nextFixed = !placed[task] && rules.isFixed(task) ? Math.min(nextFixed, timing.start[task]) : nextFixed;
            for (int option = 0; option < graph.optionCount(task) && isReady(task); option++) {
                collect(task, option, all);
            }
        }
        List<Placement> branches = new ArrayList<>();
        for (Placement next : all) {
            if (next.start >= since
                    && next.start <= nextFixed
                    && !(depth > 0 && next.start == since && couldSwap(path.getLast(), next))
                    && countNode()) {
                int before = last[next.machine];
                next.bound = rest.of(next.start, setups + place(next));
                takeBack(next, before);
                branches.add(next);
            }
        }
        branches.sort(Comparator.<Placement>comparingLong(next -> next.bound).thenComparingLong(next -> next.start));
        return branches;
    }

    private void collect(int task, int option, List<Placement> all) {
        int machine = graph.machine(task, option);
        if (!rules.isFixed(task) && !graph.resources().isEmpty()) {
            slots.collect(task, machine, last[machine], this::isReady, all);
            return;
        }
        long start = startAfter(last[machine], task, option);
        if (start >= 0) {
            all.add(new Placement(new int[] {task}, machine, start, timing.endFrom(task, option, start), List.of()));
        }
    }

    private boolean isReady(int task) {
        return !placed[task] && arePlaced(arcs.predecessors[task]);
    }

    private boolean arePlaced(int[] tasks) {
        int count = 0;
        while (count < tasks.length && placed[tasks[count]]) {
            count++;
        }
        return count == tasks.length;
    }

    /** Negative if the task is fixed and has no room. */
    private long startAfter(int before, int task, int option) {
        if (!rules.isFixed(task)) {
            return timing.earliestStart(task, option, before, timing.ready(task));
        }
        boolean afterFree = timing.isTask(before) && !rules.isFixed(before);
        boolean fits = afterFree
                ? timing.leavesRoom(graph.machine(task, 0), before, timing.end[before], task)
                : timing.end[before] <= timing.start[task]
                        || (timing.start[before] == timing.start[task] && timing.end[before] <= timing.end[task]);
        return fits ? timing.start[task] : -1;
    }

    /** Two tasks that start at once and both take time are independent, so one order of them is enough. */
    private boolean couldSwap(Placement earlier, Placement next) {
        return earlier.tasks[0] > next.tasks[0]
                && earlier.machine != next.machine
                && next.end > next.start
                && earlier.end > earlier.start;
    }

    /** Whether all that matters for the rest was the same before, at no higher cost. */
    private boolean wasReached(long since, long setups) {
        long[] holds = graph.resources().isEmpty() ? new long[0] : holdsSoFar();
        long[] values = new long[order.length + 2 * last.length + holds.length + 3];
        System.arraycopy(holds, 0, values, order.length + 2 * last.length, holds.length);
        long cost = setupWeight * setups;
        long latest = 0;
        for (int task = 0; task < order.length; task++) {
            values[task] = !placed[task] ? -1 : arePlaced(arcs.successors[task]) ? 0 : timing.end[task];
        }
        for (int machine = 0; machine < last.length; machine++) {
            int node = last[machine];
            values[order.length + 2 * machine] = timing.end[node];
            values[order.length + 2 * machine + 1] =
                    2L * timing.family(node) + (timing.isTask(node) && !rules.isFixed(node) ? 1 : 0);
        }
        for (int job = 0; job < graph.jobCount(); job++) {
            int task = costs.lastTask(job);
            if (placed[task]) {
                cost += costs.ofJob(job, timing.end[task]);
                latest = rules.weight(Term.MAX_TARDINESS) == 0
                        ? 0
                        : Math.max(latest, costs.tardiness(job, timing.end[task]));
            }
        }
        int previous = path.getLast().tasks[0];
        values[values.length - 3] = since;
        values[values.length - 2] = latest;
        values[values.length - 1] = timing.end[previous] > since ? previous : -1;
        LongBuffer state = LongBuffer.wrap(values);
        Long earlier = reached.get(state);
        if (earlier != null && earlier <= cost) {
            return true;
        }
        if (earlier != null || (long) reached.size() * values.length < MOST_VALUES_KEPT) {
            reached.put(state, cost);
        }
        return false;
    }

    private long[] holdsSoFar() {
        LongStream.Builder holds = LongStream.builder();
        for (Placement slot : path) {
            slot.holds.forEach(hold ->
                    holds.add(hold.resource()).add(hold.units()).add(slot.start).add(hold.until()));
        }
        return holds.build().toArray();
    }
}
