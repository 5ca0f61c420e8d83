package io.github.gjsp.problem.internal;

/** One thread's place in a calendar. Most ticks that are asked for lie in the span that was asked for last. */
public final class CalendarCursor {
    final UnitCalendar calendar;
    long from;
    long to;
    int units;

    public CalendarCursor(UnitCalendar calendar) {
        this.calendar = calendar;
    }

    /** Goes to a tick, and returns the units that are there. */
    public int seek(long time) {
        if (time < from || time >= to) {
            calendar.locate(time, this);
        }
        return units;
    }

    /** A later tick before which the units stay those of the last {@link #seek}. */
    public long nextChange() {
        return to;
    }

    /** The first tick of {@code [since, until)} at which none is there, where it then stands; or {@code until}. */
    long presentUntil(long since, long until) {
        long time = since;
        for (int changes = 0; time < until && seek(time) > 0; changes++) {
            time = changes < UnitCalendar.CHANGES_BEFORE_SKIPPING ? to : calendar.firstWithin(to, until, 0, 0);
        }
        return Math.min(time, until);
    }
}
