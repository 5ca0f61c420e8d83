package io.github.gjsp.search.annealing;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The scale of the annealing. Besides the objective it counts the machines' load, lightly: most moves leave a makespan
 * or a tardiness as it is, and those that save work make room for the ones that do not.
 */
final class Energy {
    /** Temperatures, as shares of what the delay of one average task costs. */
    private static final double HOT = 0.27;

    private static final double COLD = 0.018;
    private static final double COLD_FOR_SUMS = 0.027;

    /** A child of annealed parents starts this much cooler, so that it keeps some of what they knew. */
    private static final double REHEAT = 0.6;

    /** With fewer steps than this times the tasks squared, a hot start would spoil more than there is time to repair. */
    private static final double STEPS_TO_MELT = 0.5;

    private final double tasks;
    private final double cold;

    private final double costOfATask;
    private final double loadWeight;
    private final double setupWeight;

    Energy(TaskGraph graph, Criticality criticality) {
        FloorRules rules = graph.rules();
        double duration = Math.max(
                1,
                IntStream.range(0, graph.taskCount())
                        .filter(task -> !rules.isFixed(task))
                        .mapToLong(graph::shortestDuration)
                        .average()
                        .orElse(1));
        double jobWeight = IntStream.range(0, graph.jobCount())
                .mapToLong(rules::jobWeight)
                .average()
                .orElse(1);
        double ofMaxima = (double) (rules.weight(Term.MAKESPAN) + rules.weight(Term.MAX_TARDINESS));
        setupWeight = (double) rules.weight(Term.SETUP_TIME);
        // What a tick's delay of an average task costs now: much in a shop that is far behind, little in one on time.
        double meanFlow = Arrays.stream(criticality.flow).average().orElse(0)
                + rules.weight(Term.TARDY_JOBS) * jobWeight / duration / 4;
        double ofSums = Math.max(
                meanFlow,
                (rules.weight(Term.TARDINESS) + rules.weight(Term.FLOW_TIME)) * jobWeight * (meanFlow > 0 ? 0.25 : 0));
        tasks = graph.taskCount();
        cold = rules.isMakespanOnly() ? COLD : COLD_FOR_SUMS;
        costOfATask = duration * (ofMaxima + setupWeight + 3 * ofSums);
        loadWeight = 4 * ofMaxima / Math.max(4, graph.machineCount()) + 0.6 * ofSums;
    }

    /** What a change in the total duration and the total setup time counts for. */
    double ofLoad(long durations, long setups) {
        return loadWeight * (double) (durations + setups) + setupWeight * (double) setups;
    }

    /** The temperature at some share of an annealing of so many steps, in a run that has got so far. */
    double temperature(double share, long steps, double runProgress) {
        double affordable = Math.min(1, Math.sqrt(steps / (STEPS_TO_MELT * tasks * tasks)));
        double hot = HOT * affordable * StrictMath.pow(REHEAT, Math.min(1, 16 * runProgress) + runProgress);
        return costOfATask * hot * StrictMath.pow(Math.min(0.5, cold * Math.sqrt(affordable) / hot), share);
    }
}
