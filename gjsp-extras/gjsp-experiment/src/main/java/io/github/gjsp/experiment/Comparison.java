package io.github.gjsp.experiment;

import io.github.gjsp.experiment.print.TextTable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * Whether two solvers really differ, by a two-sided test. No schedule counts as worse than any. For fronts, the hypervolume takes the place of the objective.
 *
 * <p>Over all problems it is Wilcoxon's signed-rank test. A pair is the two mean objectives on one problem or, if there is only one problem, the two
 * objectives for one seed. Differences are relative, so that large problems weigh no more, and ties are dropped.
 *
 * <p>On one problem it is the rank-sum test of Wilcoxon, Mann and Whitney. Each run of the one solver makes a pair with each of the other.
 */
public final class Comparison {
    private final String title;
    private final String outcome;
    private final int wins;
    private final int losses;
    private final int ties;
    private final double pValue;

    private Comparison(String title, double[] differences, double pValue, String outcome) {
        this.title = title;
        this.outcome = outcome;
        this.pValue = pValue;
        wins = (int) Arrays.stream(differences).filter(value -> value < 0).count();
        losses = (int) Arrays.stream(differences).filter(value -> value > 0).count();
        ties = differences.length - wins - losses;
    }

    /** Less is better in the values. */
    static Comparison bySignedRanks(String title, double[] first, double[] second, String note) {
        double[] differences = IntStream.range(0, first.length)
                .mapToDouble(pair -> relativeDifference(first[pair], second[pair]))
                .toArray();
        double[] untied = Arrays.stream(differences).filter(value -> value != 0).toArray();
        double pValue = untied.length == 0
                ? 1
                : possible(WilcoxonSignedRankTest.withDefaults().test(untied).getPValue(), Math.pow(2, untied.length));
        return new Comparison(title, differences, pValue, "Wilcoxon p = " + TextTable.probability(pValue) + note);
    }

    static Comparison byRankSum(String title, double[] first, double[] second) {
        double[] differences = Arrays.stream(first)
                .flatMap(one -> Arrays.stream(second).map(other -> relativeDifference(one, other)))
                .toArray();
        double splits = IntStream.rangeClosed(1, first.length)
                .mapToDouble(count -> 1 + (double) second.length / count)
                .reduce(1, (product, factor) -> product * factor);
        double pValue = Arrays.stream(differences).allMatch(value -> value == 0)
                ? 1
                : possible(MannWhitneyUTest.withDefaults().test(first, second).getPValue(), splits);
        return new Comparison(
                title + ", in pairs of runs", differences, pValue, "rank-sum p = " + TextTable.probability(pValue));
    }

    /** With ties the tests are approximate, and for a few runs may claim less than the two most one-sided of all their outcomes have. */
    private static double possible(double pValue, double outcomes) {
        return Math.min(1, Math.max(pValue, 2 / outcomes));
    }

    /** From -1 to 1. */
    private static double relativeDifference(double one, double other) {
        if (Double.isInfinite(one) || Double.isInfinite(other)) {
            return Boolean.compare(Double.isInfinite(one), Double.isInfinite(other));
        }
        return one == other ? 0 : (one - other) / (Math.abs(one) + Math.abs(other));
    }

    /** The pairs in which the first solver is better. */
    public int wins() {
        return wins;
    }

    /** The pairs in which the second solver is better. */
    public int losses() {
        return losses;
    }

    /** The pairs in which they are equal. */
    public int ties() {
        return ties;
    }

    /** The chance of so one-sided an outcome if the solvers were equally good. To get below 0.05, it takes six pairs over all, and four seeds on one problem. */
    public double pValue() {
        return pValue;
    }

    @Override
    public String toString() {
        return title + ": " + wins + " better, " + ties + " equal, " + losses + " worse; " + outcome;
    }
}
