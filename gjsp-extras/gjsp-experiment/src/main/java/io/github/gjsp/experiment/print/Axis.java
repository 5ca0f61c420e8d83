package io.github.gjsp.experiment.print;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** An axis with round ticks, the first and last of which are its ends. */
record Axis(List<BigDecimal> ticks, boolean logarithmic) {
    private static final int MOST_STEPS = 8;

    static Axis over(DoubleSummaryStatistics values, boolean logarithmic) {
        double least = values.getCount() == 0 ? 1 : values.getMin();
        double most = Math.max(values.getMax(), least);
        return new Axis(
                logarithmic
                        ? powersOfTen(least, most)
                        : evenSteps(least, most > least ? most : least + Math.max(1, Math.abs(least) / 100)),
                logarithmic);
    }

    private static List<BigDecimal> powersOfTen(double least, double most) {
        int first = (int) Math.floor(Math.log10(least) + 1e-9);
        // A run ends a moment after a round limit, which is no reason for another decade.
        int last = Math.max(first + 1, (int) Math.ceil(Math.log10(most) - 0.02));
        return IntStream.rangeClosed(first, last)
                .mapToObj(BigDecimal.ONE::scaleByPowerOfTen)
                .toList();
    }

    private static List<BigDecimal> evenSteps(double least, double most) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10((most - least) / MOST_STEPS)));
        BigDecimal step = IntStream.of(1, 2, 5, 10, 20)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(candidate -> candidate.doubleValue() * MOST_STEPS >= most - least)
                .findFirst()
                .orElseThrow();
        return LongStream.rangeClosed(
                        (long) Math.floor(least / step.doubleValue()), (long) Math.ceil(most / step.doubleValue()))
                .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)).stripTrailingZeros())
                .toList();
    }

    /** Where a value lies, from 0 at the first tick to 1 at the last. */
    double share(double value) {
        double first = scaled(ticks.get(0).doubleValue());
        return (scaled(value) - first) / (scaled(ticks.get(ticks.size() - 1).doubleValue()) - first);
    }

    private double scaled(double value) {
        return logarithmic ? Math.log(value) : value;
    }
}
