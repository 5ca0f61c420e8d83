package io.github.gjsp.problem;

import java.util.List;

/**
 * When one machine works: its shifts less its downtime. A look-up is a division and an indexed search, so it costs
 * the same next week as in ten years.
 */
public final class WorkingTime {
    /** The answer where the machine never works again, or never long enough. */
    public static final long NEVER = Long.MAX_VALUE;

    static final WorkingTime ALWAYS = new WorkingTime(new Shifts(1, List.of(new Span(0, 1))), List.of());

    private final ShiftPattern pattern;
    private final SpanSet downtime;

    /** For each downtime, and after the last: the working time before it, and what all earlier ones took from the shifts. */
    private final long[] workBefore;

    private final long[] lostBefore;
    private final RisingTimes downtimeEnds;
    private final RisingTimes workAtDowntimes;

    private WorkingTime(Shifts shifts, List<Span> down) {
        pattern = new ShiftPattern(shifts);
        downtime = new SpanSet(down);
        workBefore = new long[downtime.size()];
        lostBefore = new long[downtime.size() + 1];
        for (int index = 0; index < workBefore.length; index++) {
            workBefore[index] = pattern.workBefore(downtime.from[index]) - lostBefore[index];
            lostBefore[index + 1] = pattern.workBefore(downtime.to[index]) - workBefore[index];
        }
        downtimeEnds = new RisingTimes(downtime.to);
        workAtDowntimes = new RisingTimes(workBefore);
    }

    static WorkingTime of(Machine machine) {
        return machine.shifts().isEmpty() && machine.downtime().isEmpty()
                ? ALWAYS
                : new WorkingTime(machine.shifts().orElse(new Shifts(1, List.of(new Span(0, 1)))), machine.downtime());
    }

    /** Whether the machine works at every tick. */
    public boolean isAlways() {
        return pattern.isAlways() && downtime.size() == 0;
    }

    /** The working time in {@code [from, to)}. */
    public long between(long from, long to) {
        return to <= from ? 0 : before(to) - before(from);
    }

    private long before(long time) {
        int ended = downtimeEnds.countBelow(time + 1);
        return ended < workBefore.length && downtime.from[ended] <= time
                ? workBefore[ended]
                : pattern.workBefore(time) - lostBefore[ended];
    }

    /** The earliest time by which this much working time has passed since {@code from}. */
    public long afterWorking(long from, long work) {
        if (work == 0) {
            return from;
        }
        long total = before(from) + work;
        return pattern.timeOfWork(total + lostBefore[workAtDowntimes.countBelow(total)]);
    }

    /** The first working tick at or after {@code time}. */
    public long nextWorking(long time) {
        long end = afterWorking(time, 1);
        return end == NEVER ? NEVER : end - 1;
    }

    /** The first tick at or after {@code time} in which the machine does not work. */
    public long nextBreak(long time) {
        int ended = downtimeEnds.countBelow(time + 1);
        return Math.min(
                pattern.nextBreak(time), ended < workBefore.length ? Math.max(time, downtime.from[ended]) : NEVER);
    }

    /** The earliest start at or after {@code time} from which the machine works this long without a break. */
    public long nextStretch(long time, long length) {
        if (length == 0) {
            return time;
        }
        if (length > longestRegularStretch()) {
            return NEVER;
        }
        long start = nextWorking(time);
        for (long end = nextBreak(start); end - start < length; end = nextBreak(start)) {
            start = nextWorking(end);
        }
        return start;
    }

    long longestRegularStretch() {
        return pattern.longestStretch;
    }

    /** The most time that so much work, in one piece or not, can take once the last downtime is over. */
    double longestWait(double work) {
        return pattern.isAlways()
                ? work
                : (work / (double) Math.max(1, pattern.workPerPeriod) + 3) * (double) pattern.period;
    }

    long lastDowntimeEnd() {
        return downtime.size() == 0 ? 0 : downtime.to[downtime.size() - 1];
    }
}
