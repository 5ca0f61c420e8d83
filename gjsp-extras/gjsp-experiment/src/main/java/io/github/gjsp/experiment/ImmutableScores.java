package io.github.gjsp.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

record ImmutableScores(double best, double mean, double sd, double rpd, double gap, double seconds) implements Scores {
    static Scores of(List<Trial> trials, double bestOfAll, double reference) {
        double[] values =
                trials.stream().mapToDouble(ImmutableScores::objective).toArray();
        double best = best(trials);
        double mean = Arrays.stream(values).average().orElseThrow();
        double seconds = trials.stream()
                        .mapToLong(trial -> trial.elapsed().toMillis())
                        .average()
                        .orElseThrow()
                / 1000;
        return new ImmutableScores(
                best, mean, sd(values), percentAbove(best, bestOfAll), percentAbove(mean, reference), seconds);
    }

    static double sd(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return Math.sqrt(Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / Math.max(1, values.length - 1));
    }

    static Scores meanOf(List<Scores> all) {
        return new ImmutableScores(
                average(all, Scores::best),
                average(all, Scores::mean),
                average(all, Scores::sd),
                average(all, Scores::rpd),
                average(all, Scores::gap),
                average(all, Scores::seconds));
    }

    static double best(List<Trial> trials) {
        return trials.stream()
                .flatMapToLong(trial -> trial.objective().stream())
                .asDoubleStream()
                .min()
                .orElse(Double.NaN);
    }

    static double objective(Trial trial) {
        return trial.objective().isPresent() ? (double) trial.objective().getAsLong() : Double.NaN;
    }

    static double percentAbove(double value, double base) {
        return value == base ? 0 : 100 * (value - base) / base;
    }

    private static double average(List<Scores> all, ToDoubleFunction<Scores> figure) {
        return all.stream().mapToDouble(figure).average().orElseThrow();
    }
}
