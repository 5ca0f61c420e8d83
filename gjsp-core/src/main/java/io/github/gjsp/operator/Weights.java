package io.github.gjsp.operator;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws one of a few things by weight. */
final class Weights {
    private Weights() {}

    /** Never an index whose weight is 0. One or more must be above that. */
    static int draw(double[] weights, UniformRandomProvider random) {
        double left = random.nextDouble() * Arrays.stream(weights).sum();
        int drawn = 0;
        for (int index = 0; index < weights.length && left >= 0; index++) {
            drawn = weights[index] > 0 ? index : drawn;
            left -= weights[index];
        }
        return drawn;
    }
}
