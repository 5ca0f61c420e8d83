package io.github.gjsp.problem;

import io.github.gjsp.problem.calendar.MachineCalendar;

/**
 * When one machine works: its shifts and overtime, less its downtime. A look-up is a division and an indexed search, so it costs
 * the same next week as in ten years.
 */
public final class WorkingTime {
    /** The answer where the machine never works again, or never long enough. */
    public static final long NEVER = Long.MAX_VALUE;

    private final MachineCalendar calendar;

    WorkingTime(MachineCalendar calendar) {
        this.calendar = calendar;
    }

    /** The same machine's shifts and overtime alone, which tell a night from a breakdown. */
    public WorkingTime withoutDowntime() {
        return new WorkingTime(calendar.withoutDowntime());
    }

    /** Whether the machine works at every tick. */
    public boolean isAlways() {
        return calendar.isAlways();
    }

    /** The working time in {@code [from, to)}. */
    public long between(long from, long to) {
        return calendar.between(from, to);
    }

    /** The earliest time by which this much working time has passed since {@code from}. */
    public long afterWorking(long from, long work) {
        return calendar.afterWorking(from, work);
    }

    /** The first working tick at or after {@code time}. */
    public long nextWorking(long time) {
        return calendar.nextWorking(time);
    }

    /** The first tick at or after {@code time} in which the machine does not work. */
    public long nextBreak(long time) {
        return calendar.nextBreak(time);
    }

    /** The earliest start at or after {@code time} from which the machine works this long without a break. Its regular shifts must have room for that. */
    public long nextStretch(long time, long length) {
        return calendar.nextStretch(time, length);
    }
}
