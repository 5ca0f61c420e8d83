package io.github.gjsp.timetable;

import static io.github.gjsp.problem.WorkingTime.NEVER;

import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.internal.SlotTiming;

/** Meets the open needs of a slot with the resources that let it end soonest; of equals, with the first. */
final class CrewChooser {
    /** Choices that are tried beyond one for each resource of each need. Their product may be vast. */
    private static final int SPARE_TRIES = 64;

    /** Times the slot with the resources that are chosen so far. */
    interface Trial {
        /** Its earliest start, or NEVER if it cannot end in time. A whole crew's place is kept, since it is the best so far. */
        long start(long ready, long endBefore, boolean isWhole);
    }

    /** The end that goes with a trial's start, which the trial writes. */
    long trialEnd;

    private final SlotTiming timing;

    /** By depth: the open need, the choice to try next, and the times with the needs before it. */
    private int[] open = {};

    private int[] nextChoice = {};
    private long[] starts = {};
    private long[] ends = {};

    CrewChooser(SlotTiming timing) {
        this.timing = timing;
    }

    /** Whether it found a crew. More needs can only delay a slot, so its end with some of them bounds that with all. */
    boolean choose(Trial trial, long ready, long endBefore) {
        if (timing.needCount() >= open.length) {
            open = new int[timing.needCount() + 1];
            nextChoice = new int[open.length];
            starts = new long[open.length];
            ends = new long[open.length];
        }
        int openCount = 0;
        int triesLeft = SPARE_TRIES;
        for (int place = 0; place < timing.needCount(); place++) {
            if (timing.resource(place) == SlotTiming.OPEN) {
                open[openCount++] = place;
                triesLeft += timing.need(place).choiceCount();
            }
        }
        long bestEnd = endBefore;
        long start = trial.start(ready, bestEnd, openCount == 0);
        for (int depth = -1; ; ) {
            if (start != NEVER && depth + 1 == openCount) {
                bestEnd = trialEnd;
            } else if (start != NEVER) {
                starts[++depth] = start;
                ends[depth] = trialEnd;
                nextChoice[depth] = 0;
            }
            while (depth >= 0 && !(triesLeft > 0 && mayGain(depth, bestEnd))) {
                timing.choose(open[depth--], SlotTiming.OPEN);
            }
            if (depth < 0) {
                return bestEnd < endBefore;
            }
            triesLeft--;
            timing.choose(open[depth], nextChoice[depth]++);
            start = trial.start(starts[depth], bestEnd, depth + 1 == openCount);
        }
    }

    /** Workers come quickest first, so once one is too slow, all the others are. */
    private boolean mayGain(int depth, long bestEnd) {
        TaskNeed need = timing.need(open[depth]);
        return nextChoice[depth] < need.choiceCount()
                && Math.max(ends[depth], starts[depth] + need.duration(nextChoice[depth])) < bestEnd;
    }
}
