package io.github.gjsp.changes;

import io.github.gjsp.genetic.Chromosome;

/**
 * A decoded chromosome, as the search for few changes judges it.
 *
 * @param slide by how much the tasks start later than they did, in all, with a little for those that start earlier
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record Candidate(Chromosome chromosome, long[] starts, long cost, int changes, double slide) {
    boolean isBetterThan(Candidate other) {
        return cost < other.cost || (cost == other.cost && slide < other.slide);
    }
}
