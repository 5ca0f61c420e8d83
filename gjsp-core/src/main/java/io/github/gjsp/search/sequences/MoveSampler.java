package io.github.gjsp.search.sequences;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.Orders;

/** Draws moves, mostly of tasks that the objective hangs on, and sifts out the hopeless ones before they are tried. */
final class MoveSampler {
    private static final int PERCENT_CRITICAL = 80;
    private static final int PERCENT_CRITICAL_IF_BLIND = 50;
    private static final int PERCENT_EXCHANGES = 30;

    /** How often a task that waits for its only machine trades places with the one before it, which moves, and whether it goes on. */
    private static final int PERCENT_PASSING = 75;

    private static final int PERCENT_EARLIER = 25;
    private static final int PERCENT_FURTHER = 40;
    /** Most moves stay within this many places of the task's present time. */
    private static final int REACH = 4;

    /** Whether the cost is one that no estimate can see, so that every move is tried. */
    boolean isBlind;

    private final SequenceEnergy energy;
    private final MachineSequences sequences;
    private final TaskGraph graph;
    private final SequenceTiming times;
    private final Criticality criticality;
    private final int[] free;
    private final double makespanWeight;

    /** Each machine's tasks as of the last move kept, for finding the one at a given time. */
    private final int[][] onMachine;

    private final int[] count;

    MoveSampler(MachineSequences sequences, SequenceTiming times, Criticality criticality, SequenceEnergy energy) {
        this.energy = energy;
        this.sequences = sequences;
        this.times = times;
        this.criticality = criticality;
        graph = sequences.graph;
        free = Graphs.freeTasks(graph);
        makespanWeight = (double) graph.rules().weight(Term.MAKESPAN);
        count = new int[graph.machineCount()];
        onMachine = Graphs.roomOnMachines(graph);
    }

    int freeCount() {
        return free.length;
    }

    void listTasksOn(int machine) {
        count[machine] = 0;
        for (int task = sequences.next[sequences.size + machine]; task < sequences.size; task = sequences.next[task]) {
            onMachine[machine][count[machine]++] = task;
        }
    }

    int drawTask(FastRandom draws) {
        boolean guided =
                criticality.criticalCount > 0 && draws.percent(isBlind ? PERCENT_CRITICAL_IF_BLIND : PERCENT_CRITICAL);
        return guided ? criticality.critical[draws.below(criticality.criticalCount)] : free[draws.below(free.length)];
    }

    /** Puts a move of a task on trial and returns true, or leaves all as it was. */
    boolean propose(int task, double allowance, FastRandom draws) {
        int option = draws.below(3) == 0 ? sequences.option[task] : draws.below(graph.optionCount(task));
        int machine = graph.machine(task, option);
        int leader = sequences.previous[task];
        if (option == sequences.option[task]
                && criticality.cause[task] == leader
                && !isBlind
                && !times.fixed[leader]
                && draws.percent(PERCENT_PASSING / graph.optionCount(task))) {
            return pass(task, leader, draws);
        }
        int after = drawPlace(task, machine, draws);
        if (after == task) {
            return false;
        }
        if ((isBlind || graph.optionCount(task) > 1) && draws.percent(PERCENT_EXCHANGES)) {
            return exchange(task, option, sequences.next[after], allowance);
        }
        return after != sequences.previous[task]
                && (isBlind || isPromising(task, option, after, allowance))
                && sequences.relocate(task, option, after);
    }

    /** A task passes the one that holds it up and perhaps more, or that one passes it and perhaps more. */
    private boolean pass(int task, int leader, FastRandom draws) {
        boolean goesEarlier = draws.percent(PERCENT_EARLIER);
        int[] onwards = goesEarlier ? sequences.previous : sequences.next;
        int passed = goesEarlier ? leader : task;
        while (onwards[passed] < sequences.size && draws.percent(PERCENT_FURTHER)) {
            passed = onwards[passed];
        }
        int mover = goesEarlier ? task : leader;
        return sequences.relocate(mover, sequences.option[mover], goesEarlier ? sequences.previous[passed] : passed);
    }

    /** A node to go after, near the task's present time and between its job's neighbours. */
    private int drawPlace(int task, int machine, FastRandom draws) {
        long deadline = Long.MAX_VALUE;
        for (int next : sequences.successors[task]) {
            deadline = Math.min(deadline, times.start[next]);
        }
        int here = countBefore(machine, times.start, times.start[task]);
        int reach = draws.below(8) == 0 ? count[machine] : REACH;
        int first = Math.max(here - reach, Math.min(here, countBefore(machine, times.end, times.ready(task))));
        int last = Math.min(
                here + reach,
                deadline == Long.MAX_VALUE ? count[machine] : countBefore(machine, times.start, deadline + 1));
        return nodeBefore(machine, first + draws.below(last + 1 - first));
    }

    private int nodeBefore(int machine, int place) {
        return place == 0 ? sequences.size + machine : onMachine[machine][place - 1];
    }

    private int countBefore(int machine, long[] moments, long time) {
        return Orders.countBefore(onMachine[machine], count[machine], moments, time);
    }

    /** Estimates a relocation in constant time, from the neighbours that it leaves and joins. */
    private boolean isPromising(int task, int option, int after, double allowance) {
        int machine = graph.machine(task, option);
        int before = sequences.next[after];
        long duration = graph.duration(task, option);
        long freed = sequences.duration[task] + sequences.setupAround(task);
        double rise = energy.ofLoad(
                task,
                duration - sequences.duration[task],
                sequences.setupBetween(task, machine, after, before) - sequences.setupAround(task));
        int left = sequences.next[task];
        double flowLeft = left < sequences.size && criticality.cause[left] == task ? criticality.flow[left] : 0;
        if (machine == sequences.machine[task]) {
            return rise <= allowance || criticality.flow[task] > 0 || isOnLongestPath(task);
        }
        long end = Math.max(times.ready(task), times.end[after] + times.setupInRing(machine, after, task)) + duration;
        rise += (criticality.flow[task] - flowLeft) * (double) (end - times.end[task])
                - flowLeft * (double) Math.max(freed, times.end[task] - times.end[sequences.previous[task]]);
        long path = end;
        if (before < sequences.size) {
            long push = end + times.setupInRing(machine, task, before) - times.start[before];
            rise += criticality.flow[before] * (double) Math.max(0, push);
            path = times.end[before] + push + criticality.tail[before];
        }
        for (int next : sequences.successors[task]) {
            path = Math.max(path, end + sequences.duration[next] + criticality.tail[next]);
        }
        long overrun = Math.max(path - criticality.makespan, isOnLongestPath(task) ? -freed : 0);
        return rise + makespanWeight * (double) overrun <= allowance;
    }

    private boolean isOnLongestPath(int task) {
        return makespanWeight > 0
                && (criticality.cause[task] != Criticality.NOTHING
                        || times.end[task] + criticality.tail[task] >= criticality.makespan);
    }

    /** Two tasks trade places, which keeps both machines' loads where no single move could. */
    private boolean exchange(int task, int option, int other, double allowance) {
        int otherOption = other < sequences.size && other != task && !times.fixed[other]
                ? graph.optionOn(other, sequences.machine[task])
                : -1;
        if (otherOption < 0 || sequences.next[task] == other || sequences.next[other] == task) {
            return false;
        }
        int ownPlace = sequences.previous[task];
        long setups =
                sequences.setupBetween(task, sequences.machine[other], sequences.previous[other], sequences.next[other])
                        - sequences.setupAround(other)
                        + sequences.setupBetween(other, sequences.machine[task], ownPlace, sequences.next[task])
                        - sequences.setupAround(task);
        long durations = graph.duration(task, option)
                + graph.duration(other, otherOption)
                - sequences.duration[task]
                - sequences.duration[other];
        if (!isBlind && energy.ofLoad(task, durations, setups) > allowance && criticality.flow[task] == 0) {
            return false;
        }
        boolean done = sequences.relocate(task, option, other) && sequences.relocate(other, otherOption, ownPlace);
        if (!done) {
            sequences.undo();
        }
        return done;
    }
}
