package io.github.gjsp.timing;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.ResourceRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.SlotTiming;
import io.github.gjsp.problem.internal.Staffing;
import io.github.gjsp.support.TaskNeeds;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * {@link Timing} for a shop with resources or batches. It finds when a task or a batch can run right after a node of its
 * machine, and with whom, and books that. A batch's first task is its node.
 */
public final class TurnTiming {
    public final Timing timing;
    public final ResourceLoads loads;

    /** What is asked for, by task: the option, a resource or {@link SlotTiming#OPEN} for each need, and to join the task before. */
    public final int[] option;

    public final int[][] wish;
    public final boolean[] joins;

    /** What was booked, by task: the resource for each need, in the first places of its row, and the node of its turn. */
    public final int[][] crew;

    public final int[] turnOf;

    /** By node: the working time of a turn, and the room that is left in it. */
    public final long[] work;

    final long[] roomLeft;

    private final TaskGraph graph;
    private final FloorRules rules;
    private final ResourceRules resources;
    private final TaskNeeds needs;
    private final SlotTiming turn;
    private final CrewChooser chooser;
    private long trialEnd;

    public TurnTiming(TaskGraph graph) {
        this.graph = graph;
        rules = graph.rules();
        resources = graph.resources();
        needs = TaskNeeds.of(graph);
        timing = new Timing(graph);
        loads = new ResourceLoads(graph);
        turn = Staffing.of(graph).newSlotTiming();
        chooser = new CrewChooser(turn, loads);
        int size = graph.taskCount();
        option = new int[size];
        joins = new boolean[size];
        work = new long[size];
        roomLeft = new long[size];
        turnOf = IntStream.range(0, size).toArray();
        crew = IntStream.range(0, size)
                .mapToObj(task -> new int[needs.most(task)])
                .toArray(int[][]::new);
        wish = Arrays.stream(crew).map(int[]::clone).toArray(int[][]::new);
        Arrays.stream(wish).forEach(row -> Arrays.fill(row, SlotTiming.OPEN));
    }

    public void load(Chromosome chromosome) {
        chromosome.copyOptionsTo(option);
        for (int task = 0; task < option.length; task++) {
            joins[task] = chromosome.joinsBatch(task);
            for (int need = 0; need < wish[task].length; need++) {
                wish[task][need] =
                        need < needs.of(task, option[task]).length ? chromosome.resourceOf(task, need) : SlotTiming.OPEN;
            }
        }
    }

    /** A chromosome of this order that states all that was booked. */
    public Chromosome booked(int[] order) {
        int[][] crews = new int[order.length][];
        boolean[] joined = new boolean[order.length];
        for (int place = 0; place < order.length; place++) {
            int task = order[place];
            crews[task] = Arrays.copyOf(crew[task], needs.of(task, option[task]).length);
            joined[task] = place > 0 && turnOf[task] == turnOf[order[place - 1]];
        }
        return Chromosome.of(graph, order, option).withChoices(crews, joined);
    }

    public int machine(int task) {
        return graph.machine(task, option[task]);
    }

    /** Where the batch ends that begins at a place of an order: after the last task that asks to join it, and may. */
    public int batchEnd(int[] order, int from) {
        int first = order[from];
        int to = from + 1;
        if (to < order.length && joins[order[to]] && mayShare(first, first)) {
            long room = resources.room(machine(first)) - resources.size(first);
            for (;
                    to < order.length
                            && joins[order[to]]
                            && mayShare(first, order[to])
                            && resources.size(order[to]) <= room
                            && !followsAny(order[to], order, from, to);
                    to++) {
                room -= resources.size(order[to]);
            }
        }
        return to;
    }

    /** Whether a task may run in the batch of another, if there is room. */
    public boolean mayShare(int first, int task) {
        return machine(task) == machine(first)
                && resources.room(machine(first)) > 0
                && rules.family(task) == rules.family(first)
                && !rules.isFixed(task)
                && graph.duration(task, option[task]) > 0;
    }

    private boolean followsAny(int task, int[] order, int from, int to) {
        for (int index = 0; index < graph.predecessorCount(task); index++) {
            for (int place = from; place < to; place++) {
                if (order[place] == graph.predecessor(task, index)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * The earliest start right after a node, and from {@code notBefore} on, of the turn that some places of an order make.
     * It is {@link WorkingTime#NEVER} only for a batch whose tasks can never run together.
     */
    public long trialStart(int[] order, int from, int to, int before, long notBefore) {
        int first = order[from];
        long ready = Timing.later(notBefore, timing.setups.end(machine(first), before, timing.end[before], first));
        for (int place = from; place < to; place++) {
            ready = Timing.later(ready, timing.ready(order[place]));
        }
        fill(order, from, to, true);
        long start = chooser.staff(ready, WorkingTime.NEVER);
        if (start == WorkingTime.NEVER) {
            fill(order, from, to, false);
            start = chooser.staff(ready, WorkingTime.NEVER);
        }
        if (start == WorkingTime.NEVER && to == from + 1) {
            for (int need = 0; need < turn.needCount(); need++) {
                turn.choose(
                        need, turn.need(need).choiceOf(Staffing.of(graph).possibleCrew(first, option[first])[need]));
            }
            start = chooser.staff(ready, WorkingTime.NEVER);
        }
        trialEnd = chooser.end();
        return start;
    }

    /** The end that goes with the last {@link #trialStart}. */
    public long trialEnd() {
        return trialEnd;
    }

    /** The first task brings the machine's needs, and the others their own alone. */
    private void fill(int[] order, int from, int to, boolean asWished) {
        turn.begin(machine(order[from]));
        for (int place = from; place < to; place++) {
            add(order[place], place == from, asWished);
        }
    }

    private void add(int task, boolean isFirst, boolean asWished) {
        TaskNeed[] own = needs.of(task, option[task]);
        turn.addTask(graph.duration(task, option[task]), rules.isPausable(task));
        for (int index = 0; index < (isFirst ? own.length : resources.ownNeedCount(task, option[task])); index++) {
            TaskNeed need = own[index];
            int place = turn.addNeed(need);
            if (need.choiceCount() == 1) {
                turn.choose(place, 0);
            } else if (asWished && wish[task][index] != SlotTiming.OPEN) {
                turn.choose(place, need.choiceOf(wish[task][index]));
            }
        }
    }

    /** Adds the working time of each turn of free tasks to its machine. All tasks must be booked. */
    public void addLoads(long[] byMachine) {
        for (int task = 0; task < option.length; task++) {
            byMachine[machine(task)] += turnOf[task] == task && !rules.isFixed(task) ? work[task] : 0;
        }
    }

    /** Books the turn of the last {@link #trialStart}. */
    public void book(int[] order, int from, int to, long start) {
        int first = order[from];
        work[first] = turn.duration();
        roomLeft[first] = resources.room(machine(first));
        int need = 0;
        for (int place = from; place < to; place++) {
            need = bookTask(order[place], first, need, start, trialEnd);
        }
    }

    private int bookTask(int task, int first, int firstNeed, long start, long end) {
        int all = needs.of(task, option[task]).length;
        int held = task == first ? all : resources.ownNeedCount(task, option[task]);
        for (int index = 0; index < held; index++) {
            int place = firstNeed + index;
            crew[task][index] = turn.resource(place);
            loads.hold(turn.resource(place), turn.need(place).units(), start, turn.heldUntil(place, start, end));
        }
        if (held < all) {
            System.arraycopy(crew[first], resources.ownNeedCount(first, option[first]), crew[task], held, all - held);
        }
        timing.start[task] = start;
        timing.end[task] = end;
        turnOf[task] = first;
        roomLeft[first] -= resources.size(task);
        return firstNeed + held;
    }

    /** Books a free task into the batch of a node, if it is ready by then and changes nothing for the others. */
    public boolean join(int task, int node) {
        if (!timing.isTask(node)
                || rules.isFixed(node)
                || !mayShare(node, task)
                || resources.size(task) > roomLeft[node]
                || graph.duration(node, option[node]) == 0
                || graph.duration(task, option[task]) > work[node]
                || timing.ready(task) > timing.start[node]) {
            return false;
        }
        long start = timing.start[node];
        boolean pauses = timing.end[node] - start > work[node];
        if (resources.ownNeedCount(task, option[task]) > 0) {
            /* Its own resources could move the pauses of a batch that has some. */
            turn.begin(machine(task));
            turn.addTask(work[node], false);
            add(task, false, true);
            if (pauses || chooser.staff(start, start + 1) != start || chooser.end() != timing.end[node]) {
                return false;
            }
        } else if (pauses && !rules.isPausable(task)) {
            return false;
        }
        bookTask(task, node, 0, start, timing.end[node]);
        return true;
    }
}
