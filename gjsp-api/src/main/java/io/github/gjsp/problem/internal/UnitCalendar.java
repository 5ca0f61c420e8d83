package io.github.gjsp.problem.internal;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.WorkingTime;
import java.util.Arrays;
import java.util.stream.LongStream;

/** The units of a resource that are there over time; a machine has one. The first changes are listed, which is quicker. */
public final class UnitCalendar {
    /** The answer of {@link #shortageEnd} if there is no shortage. */
    public static final long NO_SHORTAGE = -1;

    /** A walk over more changes than these looks for whole periods to skip. */
    static final int CHANGES_BEFORE_SKIPPING = 64;

    /** From this tick on, the units repeat with the period. */
    final long regularFrom;

    final long period;

    private final Source source;
    private final boolean isConstant;
    private final int leastPresent;
    private final long[] changes;
    private final int[] units;
    private final RisingTimes index;

    /** The calendar as it is worked out from what was stated. */
    public interface Source {
        int unitsAt(long time);

        long nextChange(long time);

        /** The next tick at which a downtime or an overtime begins or ends, or the clock changes. Until then the units repeat. */
        long nextException(long time);

        long regularFrom();

        long period();

        /** No more than the fewest units that are there when any are. */
        int leastPresent();
    }

    /** Lists at most so many changes, from {@code since} on. */
    public UnitCalendar(Source source, long since, int mostListed) {
        this.source = source;
        regularFrom = source.regularFrom();
        period = source.period();
        leastPresent = source.leastPresent();
        isConstant = source.nextChange(0) == WorkingTime.NEVER && source.unitsAt(0) > 0;
        LongStream.Builder times = LongStream.builder();
        long time = since;
        for (int count = 0; count < mostListed && time < Problem.MAX_TIME; count++) {
            times.add(time);
            time = source.nextChange(time);
        }
        long[] listed = times.build().toArray();
        index = new RisingTimes(listed);
        units = Arrays.stream(listed).mapToInt(source::unitsAt).toArray();
        changes = Arrays.copyOf(listed, listed.length + 1);
        changes[listed.length] = time;
    }

    /** Whether the same units, one or more, are there at every tick. */
    public boolean isConstant() {
        return isConstant;
    }

    /** The listed span that holds a tick, or -1. */
    private int spanAt(long time) {
        return time < changes[units.length] ? index.countBelow(time + 1) - 1 : -1;
    }

    public int unitsAt(long time) {
        int span = spanAt(time);
        return span < 0 ? source.unitsAt(time) : units[span];
    }

    public long nextChange(long time) {
        int span = spanAt(time);
        return span < 0 ? source.nextChange(time) : changes[span + 1];
    }

    /** See {@link Source#nextException}. */
    public long nextException(long time) {
        return source.nextException(time);
    }

    void locate(long time, CalendarCursor cursor) {
        int span = spanAt(time);
        cursor.from = span < 0 ? time : changes[span];
        cursor.to = span < 0 ? source.nextChange(time) : changes[span + 1];
        cursor.units = span < 0 ? source.unitsAt(time) : units[span];
    }

    /** The end of the first span in {@code [from, to)} that has some units but fewer than these, or {@link #NO_SHORTAGE}. */
    public long shortageEnd(long from, long to, int wanted) {
        if (wanted <= leastPresent) {
            return NO_SHORTAGE;
        }
        long first = firstWithin(from, to, 1, wanted - 1);
        return first >= to ? NO_SHORTAGE : nextChange(first);
    }

    /** The first tick from {@code from} on at which the units are in a range; {@code to} or later, if none before it is. */
    long firstWithin(long from, long to, int least, int most) {
        long time = from;
        long since = from;
        for (int walked = 1; time < to; walked++) {
            int there = unitsAt(time);
            if (there >= least && there <= most) {
                break;
            }
            time = nextChange(time);
            if (walked % CHANGES_BEFORE_SKIPPING == 0 && time - since >= period) {
                time = Math.max(time, nextException(since));
                since = time;
            }
        }
        return time;
    }
}
