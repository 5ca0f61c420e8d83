package io.github.gjsp.experiment;

import io.github.gjsp.experiment.print.TextTable;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.message.internal.BadState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.ranking.NaturalRanking;

/**
 * Friedman's test of all the solvers, and Holm's of each against a control, as in Demšar (2006). The solvers are ranked on each problem by their means
 * or, if there is only one problem, on each seed. The best has the rank 1, and equals share the mean of their ranks.
 */
public final class Ranking {
    private final List<String> solvers;
    private final double[] meanRanks;
    private final int blocks;
    private final double statistic;
    private final int control;
    private final UnaryOperator<String> labels;

    /** Less is better in the values, which are by solver and then by problem. */
    Ranking(List<String> solvers, double[][] values, String given, UnaryOperator<String> labels) {
        if (solvers.size() < 2) {
            throw new BadState(Message.of("experiment.oneSolver").with("solvers", solvers));
        }
        this.solvers = solvers;
        this.labels = labels;
        blocks = values[0].length;
        meanRanks = new double[solvers.size()];
        double middle = (solvers.size() + 1) / 2.0;
        double spread = 0;
        for (int block = 0; block < blocks; block++) {
            int at = block;
            double[] ranks = new NaturalRanking()
                    .apply(Arrays.stream(values)
                            .mapToDouble(ofSolver -> ofSolver[at])
                            .toArray());
            Arrays.setAll(meanRanks, solver -> meanRanks[solver] + ranks[solver]);
            spread += squaresAround(middle, ranks);
        }
        Arrays.setAll(meanRanks, solver -> meanRanks[solver] / blocks);
        statistic =
                spread == 0 ? 0 : (solvers.size() - 1.0) * blocks * blocks * squaresAround(middle, meanRanks) / spread;
        control = indexOf(given);
    }

    private static double squaresAround(double middle, double[] ranks) {
        return Arrays.stream(ranks)
                .map(rank -> (rank - middle) * (rank - middle))
                .sum();
    }

    private int indexOf(String solver) {
        if (!solvers.contains(solver)) {
            throw new BadArgument(Message.of("experiment.unknownSolver")
                    .with("solver", solver)
                    .with("solvers", solvers));
        }
        return solvers.indexOf(solver);
    }

    /** The solvers by rising mean rank. */
    public List<String> solvers() {
        return solvers.stream()
                .sorted(Comparator.comparingDouble(this::meanRank))
                .toList();
    }

    /** A solver's mean rank. */
    public double meanRank(String solver) {
        return meanRanks[indexOf(solver)];
    }

    /** Friedman's chi-squared, corrected for ties as R and SciPy do. */
    public double statistic() {
        return statistic;
    }

    /** The chance of so great a statistic if all the solvers were equally good. It is an approximation, for about ten problems or more. */
    public double pValue() {
        return ChiSquaredDistribution.of(solvers.size() - 1).survivalProbability(statistic);
    }

    /** The two-sided p-value of a solver against the control, with Holm's correction for testing all of them. It is 1 for the control. */
    public double holmPValue(String solver) {
        double own = uncorrected(indexOf(solver));
        double[] rising = IntStream.range(0, solvers.size())
                .filter(each -> each != control)
                .mapToDouble(this::uncorrected)
                .sorted()
                .toArray();
        double corrected = own;
        for (int place = 0; place < rising.length && rising[place] <= own; place++) {
            corrected = Math.max(corrected, (rising.length - place) * rising[place]);
        }
        return Math.min(1, corrected);
    }

    private double z(int solver) {
        return (meanRanks[solver] - meanRanks[control])
                / Math.sqrt(solvers.size() * (solvers.size() + 1.0) / (6.0 * blocks));
    }

    private double uncorrected(int solver) {
        return 2 * NormalDistribution.of(0, 1).survivalProbability(Math.abs(z(solver)));
    }

    /** A row for each solver, with its mean rank and its test against the control, and one for Friedman's test. */
    public String table(TableFormat format) {
        TextTable table = new TextTable(1);
        table.add(List.of("solver", "mean rank", "statistic", "p", "Holm p"));
        for (String solver : solvers()) {
            int index = indexOf(solver);
            String rank = TextTable.figure(meanRanks[index], 3);
            table.add(
                    index == control
                            ? List.of(labels.apply(solver), rank, "control", "", "")
                            : List.of(
                                    labels.apply(solver),
                                    rank,
                                    TextTable.figure(z(index), 3),
                                    TextTable.probability(uncorrected(index)),
                                    TextTable.probability(holmPValue(solver))));
        }
        table.add(List.of(
                "Friedman, N = " + blocks, "", TextTable.figure(statistic, 3), TextTable.probability(pValue()), ""));
        return format.write(table);
    }

    /** The table in Markdown. */
    @Override
    public String toString() {
        return table(TableFormat.MARKDOWN);
    }
}
