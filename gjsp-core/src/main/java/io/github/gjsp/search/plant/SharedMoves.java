package io.github.gjsp.search.plant;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.timetable.Placements;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Lets several threads anneal one schedule. Each tries moves on a timetable of its own, and repeats those that the others have
 * kept. A move counts only if no other was kept while it was tried; most moves are refused, so few are lost that way.
 */
final class SharedMoves {
    final Chromosome start;

    /** Where a thread that comes late sets out from. It moves on, so that the old moves can be collected. */
    volatile Checkpoint checkpoint;

    /** The places that one move gave its tasks. */
    static final class Move {
        final long number;
        final Placements changes;
        private final AtomicReference<@Nullable Move> next = new AtomicReference<>();

        Move(long number, Placements changes) {
            this.number = number;
            this.changes = changes;
        }

        @Nullable
        Move next() {
            return next.get();
        }

        /** Makes some changes the move after this one and returns it, or null if there is one already. */
        @Nullable
        Move extend(Placements later) {
            Move move = new Move(number + 1, later);
            return next.compareAndSet(null, move) ? move : null;
        }
    }

    /**
     * The timetable after some move.
     *
     * @param sinceStart the places of at least all the tasks that have moved since the start
     * @param last that move
     */
    record Checkpoint(Placements sinceStart, Move last) {}

    SharedMoves(Chromosome start) {
        this.start = start;
        checkpoint = new Checkpoint(new Placements(0), new Move(0, new Placements(0)));
    }
}
