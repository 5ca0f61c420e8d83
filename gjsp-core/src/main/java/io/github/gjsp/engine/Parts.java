package io.github.gjsp.engine;

import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.RateControl;
import io.github.gjsp.genetic.Replacement;
import io.github.gjsp.genetic.Selection;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.ResultBuilder;
import io.github.gjsp.solver.StopReason;
import java.util.List;
import java.util.function.Consumer;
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
        @Nullable OwnObjective objective,
        Sizing sizing,
        @Nullable Consumer<SearchRun> algorithm,
        boolean enumerates,
        boolean tidies,
        boolean stopsAtBound) {
    /** Begins a result with this variant's names. */
    ResultBuilder result(Schedule schedule, StopReason reason) {
        ResultBuilder result = Result.builder(name, schedule, reason);
        return objective == null ? result : result.ownObjective(objective.name());
    }
}
