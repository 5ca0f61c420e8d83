package io.github.gjsp.front;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The usual measures of a front, on the values of its points.
 *
 * <pre>{@code
 * Indicators measures = Indicators.of(List.of(mine.values(), theirs.values()));
 * boolean better = measures.hypervolume(mine.values()) > measures.hypervolume(theirs.values());
 * }</pre>
 *
 * <p>The reference front is the points that none of the given fronts beats. Each criterion is scaled so that this runs from 0 to 1; one
 * in which it has a single value keeps its units.
 */
public final class Indicators {
    private static final double BEYOND_THE_WORST = 1.1;

    private final List<long[]> reference;
    private final Spread spread;

    private Indicators(List<long[]> reference) {
        this.reference = reference;
        spread = new Spread(reference);
    }

    /** Measures against all these fronts of one problem together. Add the true front, if you know it. */
    public static Indicators of(Collection<List<long[]>> fronts) {
        List<long[]> all = fronts.stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            throw new BadArgument(Message.of("front.noPoints"));
        }
        requireLength(all, all.get(0).length);
        List<long[]> unbeaten = new ArrayList<>();
        for (long[] point : all.stream().sorted(Arrays::compare).toList()) {
            if (unbeaten.stream().noneMatch(other -> Dominance.covers(other, point))) {
                unbeaten.add(point.clone());
            }
        }
        return new Indicators(unbeaten);
    }

    /** The share, from 0 to 1, that a front dominates of the box from 0 to 1.1 in each scaled criterion. More is better. */
    public double hypervolume(List<long[]> front) {
        double[] corner = new double[reference.get(0).length];
        Arrays.fill(corner, BEYOND_THE_WORST);
        requireLength(front, corner.length);
        return volume(front.stream().map(spread::scaled).toList(), corner) / Math.pow(BEYOND_THE_WORST, corner.length);
    }

    /** The inverted generational distance: the mean Euclidean distance, scaled, from a reference point to the nearest of a front. Less is better. */
    public double igd(List<long[]> front) {
        requireLength(front, reference.get(0).length);
        return reference.stream()
                .mapToDouble(wanted -> front.stream()
                        .mapToDouble(point -> spread.distance(wanted, point))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY))
                .average()
                .orElseThrow();
    }

    /** The exact volume, in the criteria's own units, that a front dominates up to a reference point of your choice. */
    public static double hypervolume(List<long[]> front, long[] referencePoint) {
        requireLength(front, referencePoint.length);
        return volume(
                front.stream()
                        .map(point -> LongStream.of(point).asDoubleStream().toArray())
                        .toList(),
                LongStream.of(referencePoint).asDoubleStream().toArray());
    }

    private static void requireLength(List<long[]> points, int length) {
        for (long[] point : points) {
            if (point.length != length || length < 2) {
                throw new BadArgument(Message.of("front.badPoint")
                        .with("point", Arrays.toString(point))
                        .with("count", point.length));
            }
        }
    }

    private static double volume(List<double[]> points, double[] corner) {
        return volume(
                points.stream()
                        .filter(point -> IntStream.range(0, corner.length).allMatch(axis -> point[axis] < corner[axis]))
                        .sorted(Comparator.comparingDouble(point -> point[0]))
                        .toList(),
                corner,
                corner.length - 1);
    }

    /** Slices along the last axis. The points stay sorted by the first, so an area takes one pass. */
    private static double volume(List<double[]> points, double[] corner, int axis) {
        double volume = 0;
        if (axis == 1) {
            double lowest = corner[1];
            for (double[] point : points) {
                volume += (corner[0] - point[0]) * Math.max(0, lowest - point[1]);
                lowest = Math.min(lowest, point[1]);
            }
            return volume;
        }
        double[] levels = points.stream()
                .mapToDouble(point -> point[axis])
                .sorted()
                .distinct()
                .toArray();
        for (int index = 0; index < levels.length; index++) {
            double level = levels[index];
            double height = (index + 1 < levels.length ? levels[index + 1] : corner[axis]) - level;
            volume += height
                    * volume(
                            points.stream()
                                    .filter(point -> point[axis] <= level)
                                    .toList(),
                            corner,
                            axis - 1);
        }
        return volume;
    }
}
