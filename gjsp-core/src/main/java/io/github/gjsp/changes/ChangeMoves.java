package io.github.gjsp.changes;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.JobArcs;
import io.github.gjsp.support.JobCosts;
import io.github.gjsp.support.Orders;
import io.github.gjsp.support.TopologicalOrder;
import io.github.gjsp.timetable.Causes;
import io.github.gjsp.timetable.Timetable;
import io.github.gjsp.timetable.Timing;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** Draws neighbours of a schedule: a changed task goes back or elsewhere, or a task that the objective hangs on becomes a change. */
final class ChangeMoves {
    private static final int REACH = 4;
    private static final int LONGEST_JOB_MOVE = 12;

    private final EarlierPlan earlier;
    private final boolean onlyNewWork;
    private final TaskGraph graph;
    private final FloorRules rules;
    private final JobArcs arcs;
    private final JobCosts costs;
    private final Timetable times;
    private final Causes causes;
    private final TopologicalOrder order;
    private final int[] options;
    private final int[] previous;
    private final int[] next;
    private final int[][] onMachine;
    private final int[] count;
    private final int[] free;
    private final int[] critical;
    private final int[] movable;
    private final boolean[] inPlace;
    private final int[] baseOrder;
    private final CrewMoves crews;

    private int criticalCount;
    private int movableCount;
    private @Nullable Chromosome base;

    /** With {@code onlyNewWork}, no task is moved that still has its earlier machine. */
    ChangeMoves(EarlierPlan earlier, boolean onlyNewWork) {
        this.onlyNewWork = onlyNewWork;
        this.earlier = earlier;
        graph = earlier.problem.graph();
        rules = graph.rules();
        arcs = JobArcs.of(graph);
        costs = JobCosts.of(graph);
        times = new Timetable(graph);
        causes = new Causes(times);
        int size = graph.taskCount();
        order = new TopologicalOrder(size, size + graph.machineCount());
        options = new int[size];
        previous = new int[size];
        next = new int[size];
        critical = new int[size];
        movable = new int[size];
        inPlace = new boolean[size];
        baseOrder = new int[size];
        onMachine = Graphs.roomOnMachines(graph);
        count = new int[graph.machineCount()];
        free = Graphs.freeTasks(graph);
        crews = new CrewMoves(earlier, times);
    }

    boolean hasMovable() {
        return movableCount > 0;
    }

    /** Makes a candidate, whose changes were counted last, the one to move from. Its cost should come down to {@code limit}. */
    void moveFrom(Candidate candidate, ChangeCounter counter, long limit) {
        Chromosome chromosome = candidate.chromosome();
        base = chromosome;
        chromosome.copyOrderTo(baseOrder);
        Orders.sortStably(baseOrder, candidate.starts());
        Arrays.fill(count, 0);
        for (int task : baseOrder) {
            int machine = chromosome.machineOf(task);
            onMachine[machine][count[machine]++] = task;
        }
        times.load(chromosome, task -> candidate.starts()[task]);
        crews.moveFrom(chromosome);
        movableCount = 0;
        for (int index = 0; index < counter.movableCount; index++) {
            movable[movableCount] = counter.movable[index];
            movableCount += onlyNewWork && earlier.options[counter.movable[index]] != EarlierPlan.UNKNOWN ? 0 : 1;
        }
        System.arraycopy(counter.inPlace, 0, inPlace, 0, inPlace.length);
        findCritical(candidate.cost() - Math.min(limit, candidate.cost()));
    }

    private void reset() {
        requireNonNull(base).copyOptionsTo(options);
        crews.reset();
        for (int place = 0; place < baseOrder.length; place++) {
            order.put(baseOrder[place], place);
        }
        for (int machine = 0; machine < count.length; machine++) {
            int edge = baseOrder.length + machine;
            for (int place = 0; place < count[machine]; place++) {
                int task = onMachine[machine][place];
                previous[task] = place == 0 ? edge : onMachine[machine][place - 1];
                next[task] = place + 1 == count[machine] ? edge : onMachine[machine][place + 1];
            }
        }
    }

    private void findCritical(long excess) {
        boolean[] traced = new boolean[baseOrder.length];
        long makespan = Arrays.stream(times.end).max().orElse(0);
        long weight = rules.weight(Term.MAKESPAN);
        long tooLate = weight == 0 ? Long.MAX_VALUE : makespan - (rules.isMakespanOnly() ? excess / weight : 0);
        for (int job = 0; job < graph.jobCount(); job++) {
            int task = costs.lastTask(job);
            traced[times.slotOf(task)] |= times.end[task] >= tooLate || costs.ofJob(job, times.end[task]) > 0;
        }

        criticalCount = 0;
        for (int place = baseOrder.length - 1; place >= 0; place--) {
            int task = baseOrder[place];
            if (traced[times.slotOf(task)] && !rules.isFixed(task)) {
                critical[criticalCount++] = task;
                int cause = causes.of(task);
                if (cause != Timing.NONE) {
                    traced[times.slotOf(cause)] = true;
                }
            }
        }
    }

    /** Null if the draw leads nowhere. */
    @Nullable
    Chromosome draw(UniformRandomProvider random) {
        reset();
        boolean restaffs = !graph.resources().isEmpty() && random.nextInt(3) == 0;
        boolean moved = restaffs ? moveOnResources(random) : moveOnMachines(random);
        return moved ? crews.chromosome(order.tasks, options) : null;
    }

    /** A task gets another resource, or a better claim on its own: the decoder serves the tasks in their order. */
    private boolean moveOnResources(UniformRandomProvider random) {
        int task = movableCount > 0 && (onlyNewWork || random.nextInt(4) == 0)
                ? movable[random.nextInt(movableCount)]
                : anyCritical(random);
        if (random.nextInt(3) > 0 && crews.restaff(task, random)) {
            return true;
        }
        int from = order.position[task];
        int distance = 1 + random.nextInt(REACH * count.length);
        boolean isEarlier = random.nextInt(4) > 0;
        int to = Math.max(0, Math.min(baseOrder.length - 1, isEarlier ? from - distance : from + distance));
        // What it must follow, or what must follow it, goes along, so that no machine's order changes.
        order.dragTo(task, to, isEarlier ? next : previous, isEarlier ? arcs.successors : arcs.predecessors);
        return order.position[task] != from;
    }

    private boolean moveOnMachines(UniformRandomProvider random) {
        int kind = random.nextInt(100);
        if (movableCount == 0 || (!onlyNewWork && kind >= 45)) {
            return moveNearby(kind < 95 ? anyCritical(random) : free[random.nextInt(free.length)], random);
        }
        int task = movable[random.nextInt(movableCount)];
        if (earlier.options[task] == EarlierPlan.UNKNOWN) {
            return kind % 3 == 0 ? moveJob(task, random) : moveNearby(task, random);
        }
        boolean moved = kind < 30 ? restore(task) : moveNearby(task, random);
        if (kind < 8) {
            moved |= restore(movable[random.nextInt(movableCount)]);
        } else if (kind < 14) {
            moved &= moveNearby(anyCritical(random), random);
        }
        return moved;
    }

    private int anyCritical(UniformRandomProvider random) {
        return criticalCount > 0 ? critical[random.nextInt(criticalCount)] : free[random.nextInt(free.length)];
    }

    private boolean restore(int task) {
        if (earlier.options[task] == EarlierPlan.UNKNOWN) {
            return false;
        }
        int machine = graph.machine(task, earlier.options[task]);
        int place = 0;
        for (int index = 0; index < count[machine]; index++) {
            int other = onMachine[machine][index];
            boolean staysBefore = inPlace[other]
                    ? earlier.rank[other] < earlier.rank[task]
                    : place == index && times.start[other] < earlier.starts[task];
            place = staysBefore ? index + 1 : place;
        }
        boolean moved = relocate(task, earlier.options[task], place);
        crews.restore(task, inPlace);
        return moved || !graph.resources().isEmpty();
    }

    private boolean moveNearby(int task, UniformRandomProvider random) {
        int option = random.nextInt(3) == 0 ? options[task] : random.nextInt(graph.optionCount(task));
        int machine = graph.machine(task, option);
        int here = placeAt(machine, times.start[task]);
        int reach = random.nextInt(6) == 0 ? count[machine] : REACH;
        int first = Math.max(here - reach, Math.min(here, placeAt(machine, times.ready(task)) - 1));
        boolean moved =
                relocate(task, option, random.nextInt(Math.max(0, first), Math.min(count[machine], here + reach) + 1));
        if (options[task] != option || graph.resources().room(machine) == 0) {
            return moved;
        }
        // Even where it stands, it may leave its batch or go into the one beside it.
        crews.move(task, option);
        if (random.nextInt(3) > 0) {
            crews.join(task, random.nextBoolean() ? previous[task] : next[task]);
        }
        return true;
    }

    /** New work is placed as a whole: from this task on, each of its job's goes where the one before it ends. */
    private boolean moveJob(int first, UniformRandomProvider random) {
        int job = graph.job(first, 0);
        long time = random.nextBoolean()
                ? times.ready(first)
                : Math.max(times.ready(first), times.start[free[random.nextInt(free.length)]]);
        boolean moved = false;
        for (int step = graph.step(first, 0);
                step < Math.min(graph.routeLength(job), graph.step(first, 0) + LONGEST_JOB_MOVE);
                step++) {
            int task = graph.task(job, step);
            if (earlier.options[task] == EarlierPlan.UNKNOWN) {
                int option = random.nextInt(3) == 0 ? random.nextInt(graph.optionCount(task)) : options[task];
                int machine = graph.machine(task, option);
                int place = placeAt(machine, time);
                moved |= relocate(task, option, place);
                time = Math.max(time, place == 0 ? 0 : times.end[onMachine[machine][place - 1]])
                        + graph.duration(task, option);
            }
        }
        return moved;
    }

    private int placeAt(int machine, long time) {
        return Orders.countBefore(onMachine[machine], count[machine], times.start, time);
    }

    /** Puts a task before the one that had this place on the option's machine. A failure leaves a feasible order. */
    private boolean relocate(int task, int option, int place) {
        int size = baseOrder.length;
        int machine = graph.machine(task, option);
        int before = place == 0 ? size + machine : onMachine[machine][place - 1];
        int after = place == count[machine] ? size + machine : onMachine[machine][place];
        if (before == task || after == task) {
            return false;
        }
        if (previous[task] < size) {
            next[previous[task]] = next[task];
        }
        if (next[task] < size) {
            previous[next[task]] = previous[task];
        }
        previous[task] = before;
        next[task] = after;
        options[task] = option;
        crews.move(task, option);
        if (before < size) {
            next[before] = task;
        }
        if (after < size) {
            previous[after] = task;
        }
        return order.repair(task, previous, next, arcs);
    }
}
