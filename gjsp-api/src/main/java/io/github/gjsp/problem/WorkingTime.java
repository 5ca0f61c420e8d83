package io.github.gjsp.problem;

import io.github.gjsp.problem.internal.RisingTimes;
import java.util.List;
import java.util.Optional;

/**
 * When one machine works: its shifts and overtime, less its downtime. A look-up is a division and an indexed search, so it costs
 * the same next week as in ten years.
 */
public final class WorkingTime {
    /** The answer where the machine never works again, or never long enough. */
    public static final long NEVER = Long.MAX_VALUE;

    private static final ShiftPattern ROUND_THE_CLOCK = new ShiftPattern(new Shifts(1, List.of(new Span(0, 1))));

    static final WorkingTime ALWAYS = new WorkingTime(ROUND_THE_CLOCK, ROUND_THE_CLOCK, List.of());

    private final ShiftPattern pattern;
    private final OpenHours open;
    private final SpanSet downtime;

    /** For each downtime, and after the last: the working time before it, and what all earlier ones took from the shifts. */
    private final long[] workBefore;

    private final long[] lostBefore;
    private final RisingTimes downtimeEnds;
    private final RisingTimes workAtDowntimes;

    private WorkingTime(ShiftPattern pattern, OpenHours open, List<Span> down) {
        this.pattern = pattern;
        this.open = open;
        downtime = new SpanSet(down);
        workBefore = new long[downtime.size()];
        lostBefore = new long[downtime.size() + 1];
        for (int index = 0; index < workBefore.length; index++) {
            workBefore[index] = open.workBefore(downtime.from[index]) - lostBefore[index];
            lostBefore[index + 1] = open.workBefore(downtime.to[index]) - workBefore[index];
        }
        downtimeEnds = new RisingTimes(downtime.to);
        workAtDowntimes = new RisingTimes(workBefore);
    }

    static WorkingTime of(Machine machine, Optional<PlantClock> clock) {
        return of(machine.shifts(), machine.overtime(), machine.downtime(), clock);
    }

    static WorkingTime of(
            Optional<Shifts> shifts, List<Span> overtime, List<Span> downtime, Optional<PlantClock> clock) {
        if (shifts.isEmpty() && downtime.isEmpty()) {
            return ALWAYS;
        }
        ShiftPattern pattern = shifts.map(ShiftPattern::new).orElse(ROUND_THE_CLOCK);
        boolean regular = pattern.isAlways()
                || (overtime.isEmpty() && clock.flatMap(PlantClock::zone).isEmpty());
        return new WorkingTime(pattern, regular ? pattern : new AdjustedShifts(pattern, overtime, clock), downtime);
    }

    /** The same machine's shifts and overtime alone, which tell a night from a breakdown. */
    public WorkingTime withoutDowntime() {
        return downtime.size() == 0 ? this : new WorkingTime(pattern, open, List.of());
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
                : open.workBefore(time) - lostBefore[ended];
    }

    /** The earliest time by which this much working time has passed since {@code from}. */
    public long afterWorking(long from, long work) {
        if (work == 0) {
            return from;
        }
        long total = before(from) + work;
        return open.timeOfWork(total + lostBefore[workAtDowntimes.countBelow(total)]);
    }

    /** The first working tick at or after {@code time}. */
    public long nextWorking(long time) {
        long end = afterWorking(time, 1);
        return end == NEVER ? NEVER : end - 1;
    }

    /** The first tick at or after {@code time} in which the machine does not work. */
    public long nextBreak(long time) {
        int ended = downtimeEnds.countBelow(time + 1);
        return Math.min(open.nextBreak(time), ended < workBefore.length ? Math.max(time, downtime.from[ended]) : NEVER);
    }

    /** The earliest start at or after {@code time} from which the machine works this long without a break. Its regular shifts must have room for that. */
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

    long period() {
        return pattern.isAlways() ? 1 : pattern.period;
    }

    long longestRegularStretch() {
        return pattern.longestStretch;
    }

    /** The most time that so much work, in one piece or not, can take once the calendar is regular. */
    double longestWait(double work) {
        return pattern.isAlways()
                ? work
                : (work / (double) Math.max(1, pattern.workPerPeriod) + 3) * (double) pattern.period;
    }

    long nextException(long time) {
        return Math.min(
                open.nextException(time),
                Math.min(SpanSet.firstAbove(downtime.from, time), SpanSet.firstAbove(downtime.to, time)));
    }

    long regularFrom() {
        return Math.max(open.regularFrom(), lastDowntimeEnd());
    }

    long lastDowntimeEnd() {
        return downtime.size() == 0 ? 0 : downtime.to[downtime.size() - 1];
    }
}
