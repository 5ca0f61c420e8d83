package io.github.gjsp.search.annealing;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.support.FastRandom;

/** The parts of an {@link Annealing}: one picture of a schedule, with its moves, their cost and its scale of temperature. */
public interface Neighbourhood {
    /** Takes in the start of a cooling. Nothing of an earlier one may affect it, or the threads would affect the result. */
    void begin(Chromosome start, SearchContext search);

    /** Makes moves for about so many steps, at the temperature of some share of the cooling. Returns the steps that they took. */
    double anneal(double share, double steps, FastRandom draws);

    /** The least cost since the cooling began. */
    long bestCost();

    Chromosome best();

    /** One that can cool several schedules in turn, of which the better ones then displace the worse. */
    interface WithReplicas extends Neighbourhood {
        /** How many schedules the cooling that has begun can afford. */
        int replicas();

        Replica current();

        void resume(Chromosome schedule);
    }

    /**
     * One of several schedules that cool together.
     *
     * @param schedule where it has got to
     * @param energy its cost, with whatever guides the search
     */
    record Replica(Chromosome schedule, double energy) {}
}
