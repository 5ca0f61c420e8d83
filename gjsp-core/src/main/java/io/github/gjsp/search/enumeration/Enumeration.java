package io.github.gjsp.search.enumeration;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.timing.Timing;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over all schedules in which no task can start earlier without passing another. One of those is optimal
 * for every built-in objective. Each is met once, by placing the tasks in the order of their starts.
 */
public final class Enumeration {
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
    private final BooleanSupplier stop;
    private final long setupWeight;
    private final int[] order;
    private final int[] options;
    private final int[] last;
    private final boolean[] placed;
    private final long[] workLeft;

    /** The least sum of costs with which each state of the shop was reached. */
    private final Map<LongBuffer, Long> reached = new HashMap<>();

    private long nodesLeft;
    private long best;
    private @Nullable Chromosome found;
    private long[] foundStarts = {};

    private record Branch(int task, int option, long start, long bound) {}

    /** Looks for a schedule that costs less than {@code toBeat}. */
    public Enumeration(TaskGraph graph, long toBeat, BooleanSupplier stop) {
        this.graph = graph;
        this.stop = stop;
        rules = graph.rules();
        timing = new Timing(graph);
        costs = new JobCosts(graph);
        best = toBeat;
        setupWeight = rules.weight(Term.SETUP_TIME);
        order = new int[graph.taskCount()];
        options = new int[order.length];
        placed = new boolean[order.length];
        last = IntStream.range(0, graph.machineCount()).map(timing::opening).toArray();
        workLeft = new long[last.length];
        nodesLeft = freeTasks(graph) <= SMALL ? NODES_IF_SMALL : NODES_IF_LARGER;
        branch(0, 0, 0);
    }

    private static long freeTasks(TaskGraph graph) {
        return IntStream.range(0, graph.taskCount())
                .filter(task -> !graph.rules().isFixed(task))
                .count();
    }

    public static boolean isWorthTrying(TaskGraph graph) {
        return graph.taskCount() <= MOST_TASKS
                && graph.machineCount() <= MOST_TASKS
                && freeTasks(graph) <= MOST_FREE_TASKS;
    }

    /** The best schedule that beats the given cost, if one was found. */
    public Optional<Chromosome> found() {
        return Optional.ofNullable(found);
    }

    /** Its starts, which a decoder may miss where two free tasks fit before a fixed one and the first alone does not. */
    public long[] starts() {
        return foundStarts;
    }

    /** The optimum, if the search was complete. */
    public OptionalLong optimum() {
        return nodesLeft > 0 ? OptionalLong.of(best) : OptionalLong.empty();
    }

    private void branch(int depth, long since, long setups) {
        if (depth == order.length) {
            best = bound(since, setups);
            found = Chromosome.of(graph, order, options);
            foundStarts = timing.start.clone();
            return;
        }
        if (depth > 1 && wasReached(depth, since, setups)) {
            return;
        }
        for (Branch next : branches(depth, since, setups)) {
            if (next.bound < best && nodesLeft > 0) {
                int machine = graph.machine(next.task, next.option);
                int before = last[machine];
                long setup = place(next.task, next.option, next.start);
                order[depth] = next.task;
                branch(depth + 1, next.start, setups + setup);
                placed[next.task] = false;
                last[machine] = before;
            }
        }
    }

    private long place(int task, int option, long start) {
        int machine = graph.machine(task, option);
        long setup = timing.setups.length(machine, last[machine], task);
        timing.place(task, option, start);
        options[task] = option;
        placed[task] = true;
        last[machine] = task;
        return setup;
    }

    private List<Branch> branches(int depth, long since, long setups) {
        long nextFixed = Long.MAX_VALUE;
        for (int task = 0; task < order.length; task++) {
            nextFixed = !placed[task] && rules.isFixed(task) ? Math.min(nextFixed, timing.start[task]) : nextFixed;
        }
        List<Branch> branches = new ArrayList<>();
        for (int task = 0; task < order.length; task++) {
            for (int option = 0; !placed[task] && option < graph.optionCount(task) && isReady(task); option++) {
                int machine = graph.machine(task, option);
                int before = last[machine];
                long start = startAfter(before, task, option);
                if (start >= since
                        && start <= nextFixed
                        && !(depth > 0 && start == since && couldSwap(order[depth - 1], task, option))) {
                    long setup = place(task, option, start);
                    branches.add(new Branch(task, option, start, bound(start, setups + setup)));
                    placed[task] = false;
                    last[machine] = before;
                    nodesLeft = (nodesLeft & 0x3FF) == 0 && stop.getAsBoolean() ? 0 : nodesLeft - 1;
                }
            }
        }
        branches.sort(Comparator.comparingLong(Branch::bound).thenComparingLong(Branch::start));
        return branches;
    }

    private boolean isReady(int task) {
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            if (!placed[graph.predecessor(task, index)]) {
                return false;
            }
        }
        return true;
    }

    /** Negative if the task is fixed and has no room. */
    private long startAfter(int before, int task, int option) {
        if (!rules.isFixed(task)) {
            return timing.earliestStart(task, option, before, timing.ready(task));
        }
        boolean afterFree = timing.isTask(before) && !rules.isFixed(before);
        boolean fits = afterFree
                ? timing.leavesRoom(graph.machine(task, 0), before, timing.end[before], task)
                : timing.end[before] <= timing.start[task];
        return fits ? timing.start[task] : -1;
    }

    /** Two tasks that start at once and both take time are independent, so one order of them is enough. */
    private boolean couldSwap(int earlier, int task, int option) {
        return earlier > task && graph.duration(task, option) > 0 && timing.end[earlier] > timing.start[earlier];
    }

    /** The cost if no task that is left had to wait for another, or that of the busiest machine's own work. */
    private long bound(long since, long setups) {
        Arrays.fill(workLeft, 0);
        for (int task = 0; task < order.length; task++) {
            if (!placed[task] && !rules.isFixed(task)) {
                long ready = Math.max(since, timing.ready(task));
                long end = Long.MAX_VALUE;
                for (int option = 0; option < graph.optionCount(task); option++) {
                    end = Math.min(
                            end,
                            timing.endFrom(
                                    task,
                                    option,
                                    timing.nextStart(
                                            task,
                                            option,
                                            Math.max(ready, timing.end[last[graph.machine(task, option)]]))));
                }
                timing.end[task] = end;
                workLeft[graph.machine(task, 0)] += graph.optionCount(task) == 1 ? graph.duration(task, 0) : 0;
            }
        }
        long makespan = 0;
        for (int task = 0; task < order.length; task++) {
            makespan = Math.max(makespan, timing.end[task]);
        }
        long byLoad = makespan;
        for (int machine = 0; machine < last.length; machine++) {
            byLoad = workLeft[machine] == 0
                    ? byLoad
                    : Math.max(
                            byLoad,
                            rules.workingTime(machine)
                                    .afterWorking(Math.max(since, timing.end[last[machine]]), workLeft[machine]));
        }
        return costs.ofSums(timing.end)
                + costs.ofMaxima(timing.end)
                + rules.weight(Term.MAKESPAN) * (byLoad - makespan)
                + setupWeight * setups;
    }

    /** Whether all that matters for the rest was the same before, at no higher cost. */
    private boolean wasReached(int depth, long since, long setups) {
        long[] values = new long[order.length + 2 * last.length + 3];
        long cost = setupWeight * setups;
        long latest = 0;
        for (int task = 0; task < order.length; task++) {
            boolean awaited = false;
            for (int index = 0; index < graph.successorCount(task); index++) {
                awaited |= !placed[graph.successor(task, index)];
            }
            values[task] = !placed[task] ? -1 : awaited ? timing.end[task] : 0;
        }
        for (int machine = 0; machine < last.length; machine++) {
            int node = last[machine];
            values[order.length + 2 * machine] = timing.end[node];
            values[order.length + 2 * machine + 1] =
                    2L * timing.setups.family(node) + (timing.isTask(node) && !rules.isFixed(node) ? 1 : 0);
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
        int previous = order[depth - 1];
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
}
