package io.github.gjsp.timing;

import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.SlotTiming;

/** Meets the open needs of a turn with the resources that let it end soonest; of equals, with the first. */
final class CrewChooser {
    /** Choices that are tried beyond one for each resource of each need. Their product may be vast. */
    private static final int SPARE_TRIES = 64;

    private final SlotTiming turn;
    private final SlotTiming.Holds holds;
    private int[] open = new int[4];
    private int[] trial = new int[4];
    private int[] best = new int[4];
    private int openCount;
    private int triesLeft;
    private long bestStart;
    private long bestEnd;

    CrewChooser(SlotTiming turn, SlotTiming.Holds holds) {
        this.turn = turn;
        this.holds = holds;
    }

    /** The start in {@code [ready, before)} that it finds, whose end is {@link #end()}; or {@link WorkingTime#NEVER}. */
    long staff(long ready, long before) {
        if (turn.needCount() > open.length) {
            open = new int[turn.needCount()];
            trial = new int[open.length];
            best = new int[open.length];
        }
        openCount = 0;
        triesLeft = SPARE_TRIES;
        for (int place = 0; place < turn.needCount(); place++) {
            if (turn.resource(place) == SlotTiming.OPEN) {
                open[openCount++] = place;
                triesLeft += turn.need(place).choiceCount();
            }
        }
        bestEnd = WorkingTime.NEVER;
        bestStart = WorkingTime.NEVER;
        search(0, ready, before);
        for (int index = 0; bestStart != WorkingTime.NEVER && index < openCount; index++) {
            turn.choose(open[index], best[index]);
        }
        return bestStart;
    }

    long end() {
        return bestEnd;
    }

    /** More needs can only delay a turn, so its end with some of them bounds that with all. */
    private void search(int depth, long ready, long before) {
        long start = turn.earliestStart(ready, Math.min(before, bestEnd - turn.duration()), holds);
        long end = turn.end();
        if (start == WorkingTime.NEVER || end >= bestEnd) {
            return;
        }
        if (depth == openCount) {
            bestStart = start;
            bestEnd = end;
            System.arraycopy(trial, 0, best, 0, openCount);
            return;
        }
        TaskNeed need = turn.need(open[depth]);
        for (int choice = 0;
                choice < need.choiceCount()
                        && Math.max(end, start + need.duration(choice)) < bestEnd
                        && triesLeft-- > 0;
                choice++) {
            trial[depth] = choice;
            turn.choose(open[depth], choice);
            search(depth + 1, start, before);
        }
        turn.choose(open[depth], SlotTiming.OPEN);
    }
}
