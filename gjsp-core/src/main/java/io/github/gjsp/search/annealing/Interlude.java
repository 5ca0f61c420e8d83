package io.github.gjsp.search.annealing;

import io.github.gjsp.genetic.Chromosome;
import org.apache.commons.rng.UniformRandomProvider;

/** Moves of another kind, which an annealing makes now and then at its own temperature. */
public interface Interlude {
    Chromosome run(Chromosome from, double temperature, UniformRandomProvider random);

    /** About what one run takes, in tasks retimed. */
    long work();
}
