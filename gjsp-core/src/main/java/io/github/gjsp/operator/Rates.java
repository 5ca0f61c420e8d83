package io.github.gjsp.operator;

import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Mating;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.genetic.RateControl;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.util.function.ToLongFunction;

/** The built-in rates of crossover and mutation. */
public final class Rates {
    private static final double FIVE_PI = 5 * Math.PI;

    private Rates() {}

    /** The same probability for everyone. */
    public static RateControl fixed(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new BadArgument(Message.of("solver.badRate").with("probability", probability));
        }
        return mating -> probability;
    }

    /** The paper's equation 11, at the fitness of the weaker parent. */
    public static RateControl adaptiveCrossover() {
        return adaptiveCrossover(
                mating -> Math.max(mating.parent().cost(), mating.mate().cost()));
    }

    /** The paper's equation 11, at the fitness of a cost that you choose. */
    public static RateControl adaptiveCrossover(ToLongFunction<Mating> cost) {
        return mating -> crossoverCurve(relativeFitness(cost.applyAsLong(mating), mating.population()));
    }

    /** The paper's equation 12, at the fitness of the parent whose place the child takes. */
    public static RateControl adaptiveMutation() {
        return adaptiveMutation(mating -> mating.parent().cost());
    }

    /** The paper's equation 12, at the fitness of a cost that you choose. */
    public static RateControl adaptiveMutation(ToLongFunction<Mating> cost) {
        return mating -> mutationCurve(relativeFitness(cost.applyAsLong(mating), mating.population()));
    }

    /** From 0 for the worst member to 1 for the best. A child may lie outside that range, and is clamped to it. */
    static double relativeFitness(long cost, Population population) {
        double least = population.worst().fitness();
        // The paper's s only guards the division. Any usual epsilon would swamp the fitness of a very long schedule.
        double range = population.best().fitness() - least + Double.MIN_NORMAL;
        return Math.max(0, Math.min(1, (Individual.fitness(cost) - least) / range));
    }

    // StrictMath gives the same bits in every JVM, which a seed's result depends on.
    static double crossoverCurve(double fitness) {
        if (fitness <= 0.2) {
            return 0.9 - StrictMath.atan(50 * (fitness - 0.2)) / FIVE_PI;
        }
        if (fitness <= 0.8) {
            return 0.9 - 2 * StrictMath.atan(20 * (fitness - 0.2)) / FIVE_PI;
        }
        return 0.7 - 3 * StrictMath.atan(100 * (fitness - 0.8)) / FIVE_PI;
    }

    static double mutationCurve(double fitness) {
        if (fitness <= 0.2) {
            return 0.3 - StrictMath.atan(50 * (fitness - 0.2)) / FIVE_PI;
        }
        if (fitness <= 0.8) {
            return 0.3 - StrictMath.atan(20 * (fitness - 0.2)) / FIVE_PI;
        }
        return 0.2 - StrictMath.atan(50 * (fitness - 0.8)) / FIVE_PI;
    }
}
