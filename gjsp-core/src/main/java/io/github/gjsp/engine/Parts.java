package io.github.gjsp.engine;

import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.RateControl;
import io.github.gjsp.genetic.Replacement;
import io.github.gjsp.genetic.Selection;
import io.github.gjsp.schedule.Objective;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One variant of the algorithm. */
record Parts(
        String name,
        Initializer initializer,
        List<Initializer> founders,
        Selection selection,
        Crossover crossover,
        RateControl crossoverRate,
        Mutation mutation,
        RateControl mutationRate,
        @Nullable Improver improver,
        Replacement replacement,
        Decoder decoder,
        @Nullable Objective objective,
        Sizing sizing,
        boolean enumerates,
        boolean tidies) {}
