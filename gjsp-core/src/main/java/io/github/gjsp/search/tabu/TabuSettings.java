package io.github.gjsp.search.tabu;

import io.github.gjsp.search.annealing.Cooling;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The settings of one tabu search. The best ones differ from shop to shop, so each search draws its own from a wide
 * range, and survival does the choosing.
 *
 * @param loadWeights for each of the shop's machines, what a tick of its load counts for against a tick of the path
 * @param rest how long a moved task stays tabu, for each task on the critical path
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record TabuSettings(double[] loadWeights, double rest) {
    private static final double LEAST_LOAD_WEIGHT = 0.15;
    private static final double MOST_LOAD_WEIGHT = 1.2;

    /** With many machines to choose from, a short rest lets a few tasks wander among them for ever. */
    private static final double REST_PER_OPTION = 0.06;

    private static final double REST_SPREAD = 2.5;
    private static final double LONGEST_REST = 1.2;

    static TabuSettings draw(double[] prices, double optionsPerTask, UniformRandomProvider random) {
        double weight = Cooling.between(LEAST_LOAD_WEIGHT, MOST_LOAD_WEIGHT, random.nextDouble());
        double rest = Math.min(LONGEST_REST, REST_PER_OPTION * optionsPerTask)
                * Cooling.between(1 / REST_SPREAD, REST_SPREAD, random.nextDouble());
        // Half the price, since a machine with time to spare over all can still hold up a path.
        return new TabuSettings(
                Arrays.stream(prices).map(price -> weight * (1 + price) / 2).toArray(), Math.min(LONGEST_REST, rest));
    }
}
