package io.github.gjsp.experiment;

import io.github.gjsp.experiment.print.Plot;
import io.github.gjsp.solver.Improvement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Averages the convergence curves of several runs. A mean starts where every run has a schedule. */
final class Curves {
    private static final int SAMPLES = 150;
    private static final double FIRST_SECOND = 0.01;

    interface Measure {
        double of(Trial trial, double objective);
    }

    private Curves() {}

    /** By generation or by evaluation. */
    static Plot.Curve byCount(
            String name, List<Trial> trials, ToLongFunction<Trial> total, ToLongFunction<Improvement> count) {
        double last = (double) trials.stream().mapToLong(total).max().orElseThrow();
        double[] points = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(sample -> Math.rint(last * sample / SAMPLES))
                .distinct()
                .toArray();
        return mean(name, trials, points, point -> (double) count.applyAsLong(point), (trial, objective) -> objective);
    }

    static Plot.Curve byTime(String name, List<Trial> trials, Measure measure) {
        double last = Math.max(
                2 * FIRST_SECOND,
                trials.stream()
                        .mapToDouble(trial -> (trial.elapsed().toMillis() + 1) / 1000.0)
                        .max()
                        .orElseThrow());
        double[] points = IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(sample -> FIRST_SECOND * Math.pow(last / FIRST_SECOND, (double) sample / SAMPLES))
                .toArray();
        return mean(name, trials, points, point -> point.elapsed().toMillis() / 1000.0, measure);
    }

    private static Plot.Curve mean(
            String name, List<Trial> trials, double[] points, ToDoubleFunction<Improvement> axis, Measure measure) {
        List<Plot.Point> curve = new ArrayList<>();
        for (double x : points) {
            double y = trials.stream()
                    .mapToDouble(trial -> measure.of(trial, bestAt(trial, axis, x)))
                    .average()
                    .orElseThrow();
            if (Double.isFinite(y)) {
                curve.add(new Plot.Point(x, y));
            }
        }
        return new Plot.Curve(name, curve);
    }

    private static double bestAt(Trial trial, ToDoubleFunction<Improvement> axis, double x) {
        return trial.improvements().stream()
                .filter(point -> axis.applyAsDouble(point) <= x)
                .mapToDouble(point -> (double) point.objective())
                .min()
                .orElse(Double.NaN);
    }
}
