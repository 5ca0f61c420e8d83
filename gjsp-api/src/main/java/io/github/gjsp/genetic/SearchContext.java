package io.github.gjsp.genetic;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.NotSupported;
import java.util.Optional;

/**
 * What the engine offers an {@link Improver}. It is valid only during the call.
 *
 * <p>Implement it only to test an improver. Any method that a later release adds will have a default.
 */
public interface SearchContext {
    /** How many moves this call should make. */
    long steps();

    /** A cost that ends the run: its lower bound, or the caller's target. There is no use in going below it. */
    long goal();

    /** Whether to return at once with the best so far. It reads the clock, so ask about every millisecond. */
    boolean shouldStop();

    /** How much of the run's time is spent at this moment, from 0 to 1; always 0 if time is not limited. */
    double timeSpent();

    /** How much of the run's time, generations or evaluations was spent when this call began, from 0 to 1. */
    double progress();

    /** Whether {@link #cost} is a user's own objective, of which the task graph knows nothing. */
    boolean hasOwnObjective();

    /** Whether {@link #cost} uses a user's own decoder, which may keep rules of which the task graph knows nothing. */
    default boolean hasOwnDecoder() {
        return false;
    }

    /**
     * What {@link #cost} computes, for a search that times its moves by itself. It is present if the decoder is a built-in one, and the
     * objective is a user's flat one or weighs the machines' loads.
     */
    default Optional<FlatObjective> flatObjective() {
        return Optional.empty();
    }

    /** Decodes a chromosome with the run's decoder, and returns its objective. */
    long cost(Chromosome chromosome);

    /**
     * Decodes a chromosome with the run's decoder. What it returns is valid until the next call to this context.
     *
     * @throws UnsupportedOperationException only in a context of your own that does not override this
     */
    default TaskTimes times(Chromosome chromosome) {
        throw new NotSupported(Message.of("solver.contextWithoutDecoder"));
    }

    /** Counts schedules that the search has timed by itself. Those of {@link #cost} and {@link #times} are counted already. */
    default void countEvaluations(long count) {}

    /** Lets the run's listeners see a good chromosome before the call ends. It may cost a decode, so report sparingly. */
    default void report(Chromosome bestSoFar) {}
}
