package io.github.gjsp.search.sequences;

import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.search.annealing.OwnCost;
import io.github.gjsp.support.JobCosts;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Prices a move by retiming only the tasks that it reaches, and gives up as soon as it is clearly too dear.
 *
 * <p>Along the traces of {@link Criticality}, each task adds its flow times its own new delay to the cost, and past the
 * moved tasks no such term is negative. So their running sum is a lower bound long before the delay reaches any job's
 * end. Calendars and traces a few moves old make it approximate, which only rejects a move now and then: the cost of a
 * move that is accepted is exact.
 */
final class MoveTrial {
    long cost;
    /** The tasks that the last trial retimed. */
    long retimed;

    private final MachineSequences sequences;
    private final SequenceTiming times;
    private final Criticality criticality;
    private final JobCosts costs;
    private final long setupWeight;
    private final double makespanWeight;

    /** A bit for each position of the order whose task must be retimed. */
    private final long[] pending;

    private final long[] delay;
    private final int[] changedTask;
    private final long[] earlierStart;
    private int changed;
    private int lastWord;
    private long sums;
    private long maxima;
    private long trialSums;

    private boolean jobMoved;
    private @Nullable OwnCost own;

    MoveTrial(MachineSequences sequences, SequenceTiming times, Criticality criticality, JobCosts costs) {
        this.sequences = sequences;
        this.times = times;
        this.criticality = criticality;
        this.costs = costs;
        TaskGraph graph = sequences.graph;
        setupWeight = graph.rules().weight(Term.SETUP_TIME);
        makespanWeight = (double) graph.rules().weight(Term.MAKESPAN);
        pending = new long[sequences.size / Long.SIZE + 1];
        delay = new long[sequences.size];
        changedTask = new int[sequences.size];
        earlierStart = new long[sequences.size];
    }

    /** From now on every move is retimed to its end and judged by this, unless it is null. */
    void judgeBy(@Nullable OwnCost ownCost) {
        own = ownCost;
    }

    long costOfJobs() {
        return sums + maxima;
    }

    void timeEverything() {
        for (int task : sequences.order) {
            place(task);
        }
        sums = costs.ofSums(times.end);
        maxima = costs.ofMaxima(times.end);
        if (own != null) {
            own.reset();
        }
        updateCost();
    }

    private void updateCost() {
        cost = own == null ? sums + maxima + setupWeight * sequences.totalSetup : own.cost;
    }

    /** Keeps the relocations on trial if the terms other than setup time rise by at most this much, or else undoes them. */
    boolean keepIfWithin(double allowance) {
        changed = 0;
        retimed = own == null ? 0 : sequences.graph.jobCount() + sequences.graph.machineCount();
        trialSums = sums;
        jobMoved = false;
        boolean finished = retime(own == null ? allowance : Double.POSITIVE_INFINITY);
        long trialMaxima = finished && jobMoved ? costs.ofMaxima(times.end) : maxima;
        boolean accepted = finished
                && (own == null
                        ? (double) (trialSums + trialMaxima - sums - maxima) <= allowance
                        : own.accepts(allowance));
        for (int index = 0; index < changed; index++) {
            int task = changedTask[index];
            if (!accepted) {
                times.start[task] = earlierStart[index];
                times.end[task] -= delay[task];
            }
            delay[task] = 0;
        }
        if (accepted) {
            sums = trialSums;
            maxima = trialMaxima;
            updateCost();
        } else {
            sequences.undo();
        }
        return accepted;
    }

    private boolean retime(double allowance) {
        int first = Integer.MAX_VALUE;
        lastWord = 0;
        int lastMoved = 0;
        for (int index = 0; index < sequences.moved; index++) {
            int task = sequences.movedTask[index];
            int own = mark(task);
            int after = sequences.next[task] < sequences.size ? mark(sequences.next[task]) : own;
            int left = sequences.leftNext[index] < sequences.size ? mark(sequences.leftNext[index]) : own;
            first = Math.min(first, Math.min(own, left));
            lastMoved = Math.max(lastMoved, Math.max(after, left));
        }
        double bound = 0;
        for (int word = first / Long.SIZE; word <= lastWord; word++) {
            while (pending[word] != 0) {
                int place = word * Long.SIZE + Long.numberOfTrailingZeros(pending[word]);
                pending[word] &= pending[word] - 1;
                int task = sequences.order[place];
                boolean feasible = retimeOne(task);
                // A moved task may have been retimed after one that it used to hold up, so the sum starts only here.
                bound = place == lastMoved ? ownDelaysSoFar() : bound + ownDelay(task);
                if (!feasible || (place >= lastMoved && bound + overrun(task) > allowance)) {
                    Arrays.fill(pending, word, lastWord + 1, 0);
                    return false;
                }
            }
        }
        return true;
    }

    private double ownDelaysSoFar() {
        double sum = 0;
        for (int index = 0; index < changed; index++) {
            sum += ownDelay(changedTask[index]);
        }
        return sum;
    }

    private double ownDelay(int task) {
        int cause = criticality.cause[task];
        return criticality.flow[task] * (double) (delay[task] - (cause == Criticality.NOTHING ? 0 : delay[cause]));
    }

    /** The least that the makespan term can rise by, given the longest path through this task. */
    private double overrun(int task) {
        long excess = times.end[task] + criticality.tail[task] - criticality.makespan;
        return makespanWeight == 0 ? 0 : makespanWeight * (double) excess;
    }

    private boolean retimeOne(int task) {
        retimed++;
        long end = times.end[task];
        changedTask[changed] = task;
        earlierStart[changed++] = times.start[task];
        boolean feasible = place(task);
        delay[task] = times.end[task] - end;
        if (delay[task] != 0) {
            for (int after : sequences.successors[task]) {
                mark(after);
            }
            if (sequences.next[task] < sequences.size) {
                mark(sequences.next[task]);
            }
            for (int job : costs.completedBy(task)) {
                trialSums += costs.ofJob(job, times.end[task]) - costs.ofJob(job, end);
                jobMoved = true;
            }
        }
        return feasible;
    }

    private int mark(int task) {
        int place = sequences.position[task];
        pending[place / Long.SIZE] |= 1L << place;
        lastWord = Math.max(lastWord, place / Long.SIZE);
        return place;
    }

    private boolean place(int task) {
        return times.placeAfter(
                sequences.previous[task],
                task,
                sequences.option[task],
                sequences.machine[task],
                sequences.duration[task]);
    }
}
