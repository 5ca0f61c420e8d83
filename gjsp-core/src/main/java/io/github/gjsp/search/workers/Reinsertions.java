package io.github.gjsp.search.workers;

import io.github.gjsp.support.FastRandom;

/**
 * Finds the best allowed way to put a critical task back: on any machine, with any worker, at any place in both sequences. A
 * place is judged by the longest path through it, after the task's two old sequences have closed up.
 */
final class Reinsertions {
    /** Ranks are in sixteenths of a tick, so that a change of duration can weigh less than the path. */
    private static final int RANK_SHIFT = 4;

    int task;
    int option;
    int choice;
    int afterOnMachine;
    int afterOnWorker;

    private final WorkerSequences sequences;
    private final int size;
    private final int[] end;
    private final int[] tail;

    /** The nodes whose lengths are changed for the moment, with their true ones. */
    private final int[] changed;

    private final int[] trueEnd;
    private final int[] trueTail;
    private int changedCount;

    private FastRandom draws = new FastRandom(0);
    private int durationWeight;
    private int makespan;
    private long bestRank;
    private int ties;

    private int lifted;
    private int jobHead;
    private int jobTail;

    /** By kind of sequence: the longest path through the gap that the task leaves there. */
    private final int[] throughGap = new int[2];

    Reinsertions(WorkerSequences sequences) {
        this.sequences = sequences;
        size = sequences.size;
        end = sequences.end;
        tail = sequences.tail;
        changed = new int[4 * size];
        trueEnd = new int[4 * size];
        trueTail = new int[4 * size];
    }

    /** {@code weight} is what a tick of duration counts for against a tick of the path. */
    void begin(FastRandom ownDraws, double weight) {
        draws = ownDraws;
        durationWeight = (int) Math.round(weight * (1 << RANK_SHIFT));
    }

    void reset(int presentMakespan) {
        makespan = presentMakespan;
        bestRank = Long.MAX_VALUE;
        ties = 0;
    }

    boolean found() {
        return ties > 0;
    }

    /** Offers every place for a task. */
    void offerAll(int candidate) {
        lifted = candidate;
        jobHead = sequences.jobHead(candidate);
        jobTail = sequences.jobTail(candidate);
        lift();
        int[][] durations = sequences.options.durations[candidate];
        for (int own = 0; own < durations.length; own++) {
            if (couldTake(jobHead + durations[own][0] + jobTail, durations[own][0])) {
                offerMachine(own);
            }
        }
        putBack();
    }

    private boolean couldTake(int path, int duration) {
        return rank(path, duration) <= bestRank;
    }

    private long rank(int path, int duration) {
        return ((long) path << RANK_SHIFT) + (long) durationWeight * (duration - sequences.duration[lifted]);
    }

    private void lift() {
        for (int kind = WorkerSequences.MACHINE; kind <= WorkerSequences.WORKER; kind++) {
            sequences.next[kind][sequences.previous[kind][lifted]] = sequences.next[kind][lifted];
            sequences.previous[kind][sequences.next[kind][lifted]] = sequences.previous[kind][lifted];
        }
        changedCount = 0;
        for (int kind = WorkerSequences.MACHINE; kind <= WorkerSequences.WORKER; kind++) {
            throughGap[kind] = end[sequences.previous[kind][lifted]] + tail[sequences.next[kind][lifted]];
            for (int node = sequences.next[kind][lifted];
                    node < size
                            && tail[node] > jobTail
                            && change(node, sequences.headOf(node) + sequences.duration[node], tail[node]); ) {
                node = sequences.next[kind][node];
            }
            for (int node = sequences.previous[kind][lifted];
                    node < size
                            && end[node] > jobHead
                            && change(node, end[node], sequences.restOf(node) + sequences.duration[node]); ) {
                node = sequences.previous[kind][node];
            }
        }
    }

    private boolean change(int node, int newEnd, int newTail) {
        if (newEnd == end[node] && newTail == tail[node]) {
            return false;
        }
        changed[changedCount] = node;
        trueEnd[changedCount] = end[node];
        trueTail[changedCount++] = tail[node];
        end[node] = newEnd;
        tail[node] = newTail;
        return true;
    }

    private void putBack() {
        while (changedCount > 0) {
            changedCount--;
            end[changed[changedCount]] = trueEnd[changedCount];
            tail[changed[changedCount]] = trueTail[changedCount];
        }
        for (int kind = WorkerSequences.MACHINE; kind <= WorkerSequences.WORKER; kind++) {
            if (sequences.sequence[kind][lifted] != sequences.options.nobody) {
                sequences.next[kind][sequences.previous[kind][lifted]] = lifted;
                sequences.previous[kind][sequences.next[kind][lifted]] = lifted;
            }
        }
    }

    private void offerMachine(int own) {
        int machine = sequences.options.machine[lifted][own];
        int least = sequences.options.durations[lifted][own][0];
        if (own != sequences.option[lifted]
                && !couldTake(Math.max(throughGap[WorkerSequences.MACHINE], sequences.load[machine] + least), least)) {
            return;
        }
        int[] next = sequences.next[WorkerSequences.MACHINE];
        for (int before = sequences.lastEndingBy(WorkerSequences.MACHINE, machine, jobHead, lifted);
                ;
                before = next[before]) {
            int head = Math.max(jobHead, end[before]);
            int rest = Math.max(jobTail, tail[next[before]]);
            int floor = before == sequences.previous[WorkerSequences.MACHINE][lifted]
                    ? 0
                    : throughGap[WorkerSequences.MACHINE];
            int[] durations = sequences.options.durations[lifted][own];
            for (int worker = 0;
                    worker < durations.length
                            && couldTake(Math.max(floor, head + durations[worker] + rest), durations[worker]);
                    worker++) {
                offerWorker(own, worker, before, head, rest, floor);
            }
            if (rest == jobTail) {
                return;
            }
        }
    }

    private void offerWorker(int own, int worker, int onMachine, int head, int rest, int floor) {
        int duration = sequences.options.durations[lifted][own][worker];
        int[] next = sequences.next[WorkerSequences.WORKER];
        for (int before = sequences.lastEndingBy(
                        WorkerSequences.WORKER, sequences.options.workers[lifted][own][worker], head, lifted);
                ;
                before = next[before]) {
            boolean stays = before == sequences.previous[WorkerSequences.WORKER][lifted];
            int path = Math.max(
                    Math.max(floor, stays ? 0 : throughGap[WorkerSequences.WORKER]),
                    Math.max(head, end[before]) + duration + Math.max(rest, tail[next[before]]));
            // A move on its own machine that leaves the path as it is would only let the search wander.
            boolean idles = own == sequences.option[lifted]
                    && duration >= sequences.duration[lifted]
                    && path == makespan + duration - sequences.duration[lifted];
            if (couldTake(path, duration)
                    && !idles
                    && !(stays && onMachine == sequences.previous[WorkerSequences.MACHINE][lifted])
                    && isAcyclic(onMachine, before)) {
                long rank = rank(path, duration);
                ties = rank < bestRank ? 1 : ties + 1;
                bestRank = rank;
                if (draws.below(ties) == 0) {
                    task = lifted;
                    option = own;
                    choice = worker;
                    afterOnMachine = onMachine;
                    afterOnWorker = before;
                }
            }
            if (tail[next[before]] <= rest) {
                return;
            }
        }
    }

    private boolean isAcyclic(int onMachine, int onWorker) {
        int machineNext = sequences.next[WorkerSequences.MACHINE][onMachine];
        int workerNext = sequences.next[WorkerSequences.WORKER][onWorker];
        boolean closes = mayReach(machineNext, onWorker) || mayReach(workerNext, onMachine);
        for (int after : sequences.arcs.successors[lifted]) {
            closes |= mayReach(after, onMachine) || mayReach(after, onWorker);
        }
        for (int before : sequences.arcs.predecessors[lifted]) {
            closes |= mayReach(machineNext, before) || mayReach(workerNext, before);
        }
        return !closes;
    }

    /** False only if no path leads from one node to the other. It goes by the true lengths, since the changed ones are estimates. */
    private boolean mayReach(int from, int to) {
        return from < size
                && to < size
                && (from == to
                        || (sequences.order.position[from] < sequences.order.position[to]
                                && trueLength(from, end, trueEnd)
                                        <= trueLength(to, end, trueEnd) - sequences.duration[to]
                                && trueLength(from, tail, trueTail) - sequences.duration[from]
                                        >= trueLength(to, tail, trueTail)));
    }

    private int trueLength(int node, int[] present, int[] saved) {
        for (int index = 0; index < changedCount; index++) {
            if (changed[index] == node) {
                return saved[index];
            }
        }
        return present[node];
    }
}
