package io.github.gjsp.timing;

import io.github.gjsp.problem.WorkingTime;
import java.util.Arrays;

/** One machine's first stretches of working time in plain arrays, which a pass in rising time walks with no search. */
final class Stretches {
    private static final int MOST = 256;

    /** The last entry stands for all that is not listed, so a walk always ends. */
    final long[] from;

    final long[] to;

    /** What ends by this time was worked out from real stretches. */
    final long knownUntil;

    Stretches(WorkingTime calendar, long since) {
        long[] starts = new long[MOST + 1];
        long[] ends = new long[MOST + 1];
        int count = 0;
        long time = since;
        for (long start = calendar.nextWorking(time);
                count < MOST && start != WorkingTime.NEVER;
                start = calendar.nextWorking(time)) {
            starts[count] = start;
            time = calendar.nextBreak(start);
            ends[count++] = time;
            if (time == WorkingTime.NEVER) {
                break;
            }
        }
        knownUntil = time;
        starts[count] = time == WorkingTime.NEVER ? 0 : time + 1;
        ends[count] = WorkingTime.NEVER;
        from = Arrays.copyOf(starts, count + 1);
        to = Arrays.copyOf(ends, count + 1);
    }
}
