package io.github.gjsp.problem.calendar;

import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.WorkingTime;

/** The arithmetic of shifts that repeat for ever. */
final class ShiftPattern implements OpenHours {
    final long period;
    final long workPerPeriod;
    final long longestStretch;

    private final SpanSet open;
    private final long[] workByEnd;

    /** How far the stretch that reaches the period's end goes on into the next period. */
    private final long overhang;

    ShiftPattern(Shifts shifts) {
        period = shifts.period();
        open = new SpanSet(shifts.open());
        workByEnd = new long[open.size()];
        overhang = open.size() > 0 && open.from[0] == 0 ? open.to[0] : 0;
        long work = 0;
        long longest = 0;
        for (int span = 0; span < open.size(); span++) {
            work += open.to[span] - open.from[span];
            workByEnd[span] = work;
            longest = Math.max(longest, stretchEnd(span) - open.from[span]);
        }
        workPerPeriod = work;
        longestStretch = isAlways() ? WorkingTime.NEVER : longest;
    }

    boolean isAlways() {
        return workPerPeriod == period;
    }

    private long stretchEnd(int span) {
        return open.to[span] == period ? period + overhang : open.to[span];
    }

    @Override
    public long nextException(long time) {
        return WorkingTime.NEVER;
    }

    @Override
    public long regularFrom() {
        return 0;
    }

    @Override
    public long workBefore(long time) {
        if (isAlways()) {
            return time;
        }
        long periods = time / period;
        long within = time - periods * period;
        int begun = SpanSet.countBelow(open.from, within);
        return periods * workPerPeriod
                + (begun == 0 ? 0 : workByEnd[begun - 1] - Math.max(0, open.to[begun - 1] - within));
    }

    @Override
    public long timeOfWork(long work) {
        if (isAlways()) {
            return work;
        }
        if (workPerPeriod == 0) {
            return WorkingTime.NEVER;
        }
        long periods = (work - 1) / workPerPeriod;
        long rest = work - periods * workPerPeriod;
        int span = SpanSet.countBelow(workByEnd, rest);
        boolean overflows = Math.multiplyHigh(periods, period) != 0 || (periods * period) >>> (Long.SIZE - 2) != 0;
        return overflows ? WorkingTime.NEVER : periods * period + open.to[span] - (workByEnd[span] - rest);
    }

    @Override
    public long nextBreak(long time) {
        if (isAlways()) {
            return WorkingTime.NEVER;
        }
        long within = time % period;
        int span = SpanSet.countBelow(open.from, within + 1) - 1;
        return span < 0 || open.to[span] <= within ? time : time - within + stretchEnd(span);
    }
}
