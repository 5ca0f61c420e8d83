package io.github.gjsp.search.tabu;

import org.apache.commons.rng.UniformRandomProvider;

/** Keeps the best allowed move of those offered in one step, and a random one in case none is allowed. */
final class MoveChoice {
    /** Ranks are in sixteenths of a tick, so that a change of load can weigh less than the path. */
    static final int RANK_SHIFT = 4;

    int task;
    int option;
    int index;

    private final TabuList tabu;
    private final UniformRandomProvider random;
    private long bestRank;
    private int aspiration;
    private int ties;

    MoveChoice(TabuList tabu, UniformRandomProvider random) {
        this.tabu = tabu;
        this.random = random;
    }

    void reset(int bestMakespan) {
        aspiration = bestMakespan;
        bestRank = Long.MAX_VALUE;
        ties = 0;
    }

    boolean found() {
        return ties > 0;
    }

    boolean couldTake(int estimate, long penalty) {
        return ((long) estimate << RANK_SHIFT) + penalty <= bestRank;
    }

    /** Whether a task is worth estimating, when no move of it can give a path under {@code leastEstimate}. */
    boolean couldMove(int candidate, int leastEstimate) {
        return leastEstimate < aspiration || !found() || !tabu.isResting(candidate);
    }

    void offer(int candidate, int newOption, int newIndex, int estimate, long penalty) {
        long rank = ((long) estimate << RANK_SHIFT) + penalty;
        if (rank > bestRank) {
            return;
        }
        if (estimate >= aspiration && tabu.forbids(candidate, newOption, newIndex)) {
            if (bestRank != Long.MAX_VALUE) {
                return;
            }
        } else if (rank < bestRank) {
            bestRank = rank;
            ties = 0;
        }
        if (++ties == 1 || ((random.nextLong() >>> Integer.SIZE) * ties) >>> Integer.SIZE == 0) {
            task = candidate;
            option = newOption;
            index = newIndex;
        }
    }
}
