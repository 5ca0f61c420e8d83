package io.github.gjsp.search.turns;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.internal.SlotTiming;
import io.github.gjsp.search.cooling.Energy;
import io.github.gjsp.support.Orders;
import io.github.gjsp.timing.TurnQueues;
import io.github.gjsp.timing.TurnTiming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One schedule under annealing, which is swept from left to right. What lies before the front is placed, and a move on
 * trial changes only what lies from there on.
 */
final class Sweep {
    /** After a move's last place, it is asked every so many places whether the rest is worth timing. */
    private static final int PLACES_BETWEEN_CHECKS = 8;

    /** A move whose delays so far would cost this many temperatures more than is allowed is given up. */
    private static final double HOPELESS = 1;

    final TaskGraph graph;
    final int size;
    final TurnTiming turns;
    final Energy energy;
    final int[] order;
    final int[] position;
    final long[] keptStart;
    final long[] keptEnd;

    /** The order on trial, which differs from the kept one from the front up to {@code changedTo}. */
    final int[] trial;

    int front;
    int changedTo;
    long cost;
    double level;

    /** The tasks that were timed so far, which measures the work. */
    long timed;

    final TurnQueues queues;
    private final int[] jobOf;
    private final long[] jobRise;
    private final List<Asked> replaced = new ArrayList<>();
    private boolean choicesChanged;

    /** What a task asked for before a move. */
    private static final class Asked {
        final int task;
        final int option;
        final int[] wish;
        final boolean joins;

        Asked(int task, TurnTiming turns) {
            this.task = task;
            option = turns.option[task];
            wish = turns.wish[task].clone();
            joins = turns.joins[task];
        }
    }

    Sweep(TaskGraph graph) {
        this.graph = graph;
        size = graph.taskCount();
        queues = new TurnQueues(graph);
        turns = queues.turns;
        energy = new Energy(graph);
        order = new int[size];
        position = new int[size];
        trial = new int[size];
        keptStart = new long[size];
        keptEnd = new long[size];
        jobOf = IntStream.range(0, size).map(task -> graph.job(task, 0)).toArray();
        jobRise = new long[graph.jobCount()];
    }

    void start(Chromosome start) {
        queues.load(start);
        start.copyOrderTo(trial);
        queues.placeAll(trial);
        energy.scaleTo(queues.end);
        retime();
    }

    /** Times the whole order, and puts the front back to the start. */
    void retime() {
        front = 0;
        changedTo = size;
        keep(levelOfWhole());
        rewind();
    }

    /** Keeps the trial, which was timed only up to a place. The cost and the later times are stale until {@link #retime}. */
    void keepUpTo(int cut) {
        for (int place = front; place < cut; place++) {
            int task = trial[place];
            order[place] = task;
            position[task] = place;
            keptStart[task] = queues.start[task];
            keptEnd[task] = queues.end[task];
        }
        forget();
    }

    /** Puts the front back to the start, and lets the order follow the times if that costs nothing. */
    void rewind() {
        front = 0;
        Orders.sortStably(
                trial,
                IntStream.range(0, size)
                        .mapToLong(task -> keptEnd[task] > keptStart[task]
                                        && graph.resources().room(turns.machine(task)) > 0
                                ? turns.machine(task)
                                : -1)
                        .toArray());
        Orders.sortStably(trial, keptStart);
        for (int place = 0; place < size; place++) {
            int task = trial[place];
            boolean joins = place > 0
                    && turns.mayShare(trial[place - 1], task)
                    && keptStart[trial[place - 1]] == keptStart[task];
            if (joins != turns.joins[task]) {
                setJoins(task, joins);
            }
        }
        changedTo = size;
        if (graph.firstMisplaced(trial) < 0 && levelOfWhole() <= level) {
            keep(levelOfTrial());
        } else {
            undo();
            changedTo = size;
            keep(levelOfWhole());
        }
        queues.clear();
        queues.mark();
    }

    private double levelOfWhole() {
        queues.placeAll(trial);
        timed += size;
        return levelOfTrial();
    }

    private double levelOfTrial() {
        return energy.of(queues.end, queues.totalLoad(), queues.totalSetup());
    }

    boolean isFreeAtFront() {
        return !graph.rules().isFixed(order[front]);
    }

    /** Moves the front past one turn. */
    void advance() {
        front = queues.placeNext(order, front);
        if (front < size) {
            // A wish to join that was not granted could be granted after a later move, when its turn is already placed.
            turns.joins[order[front]] = false;
        }
        queues.mark();
        timed++;
    }

    /** Gives a task another option for the trial, and leaves its resources open. */
    void choose(int task, int option) {
        replaced.add(new Asked(task, turns));
        turns.option[task] = option;
        Arrays.fill(turns.wish[task], SlotTiming.OPEN);
        choicesChanged = true;
    }

    void wish(int task, int need, int resource) {
        replaced.add(new Asked(task, turns));
        turns.wish[task][need] = resource;
        choicesChanged = true;
    }

    void setJoins(int task, boolean joins) {
        if (joins != turns.joins[task]) {
            replaced.add(new Asked(task, turns));
            turns.joins[task] = joins;
        }
    }

    /** Times the trial, and keeps it if its energy rises by at most this much. Returns the rise, or more if it was given up. */
    double keepIfWithin(double allowance, double temperature) {
        // The turn before the front is placed, and cannot wait any more.
        setJoins(trial[front], false);
        double rise =
                riseOfTrial(energy.isFlatObjective() ? Double.POSITIVE_INFINITY : allowance + HOPELESS * temperature);
        if (rise <= allowance) {
            keep(level + rise);
        } else {
            undo();
        }
        queues.rollBack();
        return rise;
    }

    /** Times the trial up to a place. What is placed must be rolled back. */
    void timeUpTo(int cut) {
        setJoins(trial[front], false);
        for (int place = front; place < cut; ) {
            place = queues.placeNext(trial, place);
        }
        timed += cut - front;
    }

    /** Times all of the trial, and returns its energy. */
    double timeRest() {
        timeUpTo(size);
        return levelOfTrial();
    }

    private double riseOfTrial(double hopeless) {
        Arrays.fill(jobRise, 0);
        long rise = 0;
        boolean differs = choicesChanged;
        int check = changedTo;

        for (int place = front; place < size; ) {
            for (int to = queues.placeNext(trial, place); place < to; place++) {
                int task = trial[place];
                timed++;
                long shift = queues.end[task] - keptEnd[task];
                differs |= shift != 0;
                int job = jobOf[task];
                long jobEnd = keptEnd[energy.costs.lastTask(job)];
                long own = shift == 0 ? 0 : energy.costs.ofJob(job, jobEnd + shift) - energy.costs.ofJob(job, jobEnd);
                rise += own - jobRise[job];
                jobRise[job] = own;
            }
            if (place >= check && place < size) {
                if (!differs) {
                    return Double.POSITIVE_INFINITY;
                }
                if (place > changedTo && (double) rise > hopeless) {
                    return (double) rise;
                }
                check = place + PLACES_BETWEEN_CHECKS;
            }
        }
        return levelOfTrial() - level;
    }

    void keep(double trialLevel) {
        level = trialLevel;
        cost = energy.cost;
        System.arraycopy(queues.start, 0, keptStart, 0, size);
        System.arraycopy(queues.end, 0, keptEnd, 0, size);
        for (int place = front; place < changedTo; place++) {
            order[place] = trial[place];
            position[trial[place]] = place;
        }
        forget();
    }

    /** Takes back a move, whether or not it was timed. */
    void undo() {
        for (int index = replaced.size() - 1; index >= 0; index--) {
            Asked old = replaced.get(index);
            turns.option[old.task] = old.option;
            turns.joins[old.task] = old.joins;
            System.arraycopy(old.wish, 0, turns.wish[old.task], 0, old.wish.length);
        }
        System.arraycopy(order, front, trial, front, Math.max(0, changedTo - front));
        forget();
    }

    private void forget() {
        replaced.clear();
        changedTo = 0;
        choicesChanged = false;
    }

    Chromosome toChromosome() {
        int[][] wishes = new int[size][];
        Arrays.setAll(
                wishes,
                task -> Arrays.copyOf(turns.wish[task], graph.resources().needCount(task, turns.option[task])));
        return Chromosome.of(graph, order, turns.option).withChoices(wishes, turns.joins);
    }
}
