package io.github.gjsp.search.sequences;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.search.annealing.Cooling;
import io.github.gjsp.support.Graphs;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The scale of the annealing. Besides the objective it counts the machines' load, lightly: most moves leave a makespan or a
 * tardiness as it is, and those that save work make room for the ones that do not. A delay early in the schedule holds up
 * more jobs than a late one, so each part of the order has a scale of its own.
 */
final class SequenceEnergy {
    private static final int PARTS = 16;

    /** Temperatures, as shares of what the delay of one average task costs. */
    private static final double HOT = 0.27;

    private static final double COLD = 0.018;
    private static final double COLD_FOR_SUMS = 0.027;

    /** A child of annealed parents starts this much cooler, so that it keeps some of what they knew. */
    private static final double REHEAT = 0.6;

    /** With fewer steps than this times the tasks squared, a hot start would spoil more than there is time to repair. */
    private static final double STEPS_TO_MELT = 1.5;

    /** How far a part's scale follows its own tasks, and not the whole schedule's. */
    private static final double LOCAL = 0.35;

    /** What the load counts for, against the delay that it causes. */
    private static final double LOAD_OF_SUMS = 0.6;

    private static final double LOAD_OF_MAXIMA = 4;

    /** Once any job is late, a delay counts as at least this share of an average job's. */
    private static final double LEAST_FLOW = 0.25;

    /** How quickly the scales follow the schedule. */
    private static final double SMOOTHING = 0.01;

    private final MachineSequences sequences;
    private final Criticality criticality;
    private final double duration;
    private final double ofMaxima;
    private final double ofTardyJobs;
    private final double leastFlow;
    private final double setupWeight;

    /** By part: what a tick's delay of an average task costs in the terms that are sums. */
    private final double[] ofSums = new double[PARTS];

    private double hot;
    private double cold;
    private double heat;

    SequenceEnergy(MachineSequences sequences, Criticality criticality) {
        this.sequences = sequences;
        this.criticality = criticality;
        TaskGraph graph = sequences.graph;
        FloorRules rules = graph.rules();
        duration = Graphs.meanDuration(graph);
        double jobWeight = IntStream.range(0, graph.jobCount())
                .mapToLong(rules::jobWeight)
                .average()
                .orElse(1);
        ofMaxima = (double) (rules.weight(Term.MAKESPAN) + rules.weight(Term.MAX_TARDINESS));
        setupWeight = (double) rules.weight(Term.SETUP_TIME);
        ofTardyJobs = (double) rules.weight(Term.TARDY_JOBS) * jobWeight / duration / 4;
        leastFlow = (double) (rules.weight(Term.TARDINESS) + rules.weight(Term.FLOW_TIME)) * jobWeight * LEAST_FLOW;
    }

    /** Sets the scales for a cooling of so many steps, in a run that has got so far. */
    void begin(double steps, double runProgress) {
        double affordable = Math.min(1, Math.sqrt(steps / (STEPS_TO_MELT * sequences.size * sequences.size)));
        hot = HOT * affordable * StrictMath.pow(REHEAT, Math.min(1, 16 * runProgress) + runProgress);
        cold = Math.min(hot / 2, (sequences.rules.isMakespanOnly() ? COLD : COLD_FOR_SUMS) * Math.sqrt(affordable));
        Arrays.fill(ofSums, 0);
        measure(1);
    }

    /** It is much in a shop that is far behind, and little in one on time. */
    private void measure(double share) {
        double mean = Arrays.stream(criticality.flow).average().orElse(0);
        double[] flows = new double[PARTS];
        for (int place = 0; place < sequences.size; place++) {
            flows[partOf(place)] += criticality.flow[sequences.order[place]] * PARTS / sequences.size;
        }
        for (int part = 0; part < PARTS; part++) {
            double flow = mean + ofTardyJobs + LOCAL * (flows[part] - mean);
            ofSums[part] += share * (Math.max(flow, mean + ofTardyJobs > 0 ? leastFlow : 0) - ofSums[part]);
        }
    }

    void coolTo(double share) {
        heat = Cooling.between(hot, cold, share);
        measure(SMOOTHING);
    }

    private double ofSumsAt(int task) {
        return ofSums[partOf(sequences.position[task])];
    }

    private int partOf(int place) {
        return (int) ((long) place * PARTS / sequences.size);
    }

    /** What a change in the total duration and the total setup time counts for, around a task. */
    double ofLoad(int task, long durations, long setups) {
        double loadWeight =
                LOAD_OF_MAXIMA * ofMaxima / Math.max(4, sequences.graph.machineCount()) + LOAD_OF_SUMS * ofSumsAt(task);
        return loadWeight * (double) (durations + setups) + setupWeight * (double) setups;
    }

    double temperature(int task) {
        return heat * duration * (ofMaxima + setupWeight + 3 * ofSumsAt(task));
    }
}
