package io.github.gjsp.search.batches;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.Graphs;
import io.github.gjsp.support.JobCosts;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Retimes what a move has touched, and keeps the move or takes it back. */
final class BatchTrial {
    /** What a tick of machine time and a tick of a job's end count for, against the mean price of a job's tick. */
    private static final double LOAD = 0.15;

    private static final double ENDS = 0.02;

    /** A trial that has risen this many times above what is allowed seldom comes down again. */
    private static final double HOPELESS = 4;

    long cost;

    /** The slots that were retimed so far, which measures the work. */
    long retimed;

    /** What the delay of an average job by an average task's duration costs. */
    final double scale;

    private final BatchPlan plan;
    private final JobCosts costs;
    private final TimeBuckets waiting;
    private final int[] jobOf;
    private final long setupWeight;
    private final boolean hasMaxima;
    private final double loadWeight;
    private final double endWeight;
    private final int[] keptTotals = new int[2];

    /** By task: its end as its successor last saw it, and the same as longs for the terms that are maxima. */
    private final int[] taskEnd;

    private final long[] jobEnds;

    /** The slots that wait because something before them has become earlier. While there is none, the cost can only rise. */
    private final boolean[] mayGain;

    private int gaining;
    private long sums;
    private long sumChange;
    private long endChange;

    BatchTrial(BatchPlan plan) {
        this.plan = plan;
        TaskGraph graph = plan.graph;
        FloorRules rules = graph.rules();
        costs = JobCosts.of(graph);
        waiting = new TimeBuckets(plan.size);
        jobOf = IntStream.range(0, plan.size).map(task -> graph.job(task, 0)).toArray();
        taskEnd = new int[plan.size];
        jobEnds = new long[plan.size];
        mayGain = new boolean[plan.size];
        setupWeight = rules.weight(Term.SETUP_TIME);
        double ofMaxima = (double) (rules.weight(Term.MAKESPAN) + rules.weight(Term.MAX_TARDINESS));
        hasMaxima = ofMaxima > 0;
        double meanDuration = Graphs.meanDuration(graph);
        double price = IntStream.range(0, graph.jobCount())
                        .mapToDouble(job -> (double)
                                        (costs.ofJob(job, Integer.MAX_VALUE) - costs.ofJob(job, Integer.MAX_VALUE - 1))
                                + (double) (rules.weight(Term.TARDY_JOBS) * rules.jobWeight(job)) / meanDuration / 4)
                        .average()
                        .orElse(0)
                + ofMaxima / 4;
        scale = meanDuration * (price + (double) setupWeight / 4);
        loadWeight = LOAD * price;
        endWeight = ENDS * price;
    }

    /** Takes in a plan that was just loaded. */
    void start() {
        Arrays.setAll(taskEnd, task -> plan.end[plan.slotOf[task]]);
        waiting.reach(2 * Arrays.stream(taskEnd).max().orElse(1));
        System.arraycopy(plan.totals, 0, keptTotals, 0, 2);
        Arrays.setAll(jobEnds, task -> taskEnd[task]);
        sums = costs.ofSums(jobEnds);
        cost = sums + maxima() + setupWeight * plan.totals[1];
    }

    private long maxima() {
        for (int job = 0; hasMaxima && job < plan.graph.jobCount(); job++) {
            jobEnds[costs.lastTask(job)] = taskEnd[costs.lastTask(job)];
        }
        return costs.ofMaxima(jobEnds);
    }

    /** Keeps the move if the energy rises by at most this much. */
    boolean keepIfWithin(double allowance) {
        sumChange = 0;
        endChange = 0;
        for (int index = 0; index < plan.touchedCount; index++) {
            if (plan.firstMember[plan.touched[index]] != BatchPlan.NONE) {
                await(plan.touched[index], true);
            }
        }
        long setups = (long) plan.totals[1] - keptTotals[1];
        double byLoad = loadWeight * (double) (plan.totals[0] - keptTotals[0] + setups);
        double limit = allowance - byLoad - (double) (setupWeight * setups);
        double hopeless = limit + HOPELESS * scale;
        double bound = hasMaxima ? hopeless : limit;
        while (!waiting.isEmpty()) {
            retime(take());
            if ((double) sumChange + endWeight * (double) endChange > (gaining == 0 ? bound : hopeless)) {
                while (!waiting.isEmpty()) {
                    take();
                }
                plan.undo();
                return false;
            }
        }
        long trialCost = sums + sumChange + maxima() + setupWeight * plan.totals[1];
        if ((double) (trialCost - cost) + byLoad + endWeight * (double) endChange > allowance) {
            plan.undo();
            return false;
        }
        cost = trialCost;
        sums += sumChange;
        System.arraycopy(plan.totals, 0, keptTotals, 0, 2);
        plan.keep();
        return true;
    }

    private void await(int slot, boolean gains) {
        waiting.add(slot, plan.start[slot]);
        if (gains && !mayGain[slot]) {
            mayGain[slot] = true;
            gaining++;
        }
    }

    private int take() {
        int slot = waiting.poll();
        gaining -= mayGain[slot] ? 1 : 0;
        mayGain[slot] = false;
        return slot;
    }

    private void retime(int slot) {
        retimed++;
        int start = plan.end[plan.previous[slot]] + plan.setup[slot];
        for (int task = plan.firstMember[slot]; task != BatchPlan.NONE; task = plan.nextMember[task]) {
            start = Math.max(
                    start,
                    plan.before[task] == BatchPlan.NONE
                            ? plan.release[task]
                            : taskEnd[plan.before[task]] + plan.lag[task]);
        }
        int end = start + plan.duration[slot];
        if (start != plan.start[slot]) {
            plan.journal.set(plan.start, slot, start);
        }
        if (end != plan.end[slot]) {
            if (plan.next[slot] < plan.size) {
                await(plan.next[slot], end < plan.end[slot]);
            }
            plan.journal.set(plan.end, slot, end);
        }
        for (int task = plan.firstMember[slot]; task != BatchPlan.NONE; task = plan.nextMember[task]) {
            int old = taskEnd[task];
            if (old != end) {
                plan.journal.set(taskEnd, task, end);
                if (plan.after[task] != BatchPlan.NONE) {
                    await(plan.slotOf[plan.after[task]], end < old);
                } else {
                    sumChange += costs.ofJob(jobOf[task], end) - costs.ofJob(jobOf[task], old);
                    endChange += end - old;
                }
            }
        }
    }
}
