package io.github.gjsp.problem.calendar;

import static io.github.gjsp.problem.WorkingTime.NEVER;

import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.RisingTimes;
import java.util.List;
import java.util.Optional;

/** The arithmetic behind a {@link WorkingTime}, whose methods say what those here do. */
public final class MachineCalendar {
    private static final ShiftPattern ROUND_THE_CLOCK = new ShiftPattern(new Shifts(1, List.of(new Span(0, 1))));

    public static final MachineCalendar ALWAYS = new MachineCalendar(ROUND_THE_CLOCK, ROUND_THE_CLOCK, List.of());

    private final ShiftPattern pattern;
    private final OpenHours open;
    private final SpanSet downtime;

    /** For each downtime, and after the last: the working time before it, and what all earlier ones took from the shifts. */
    private final long[] workBefore;

    private final long[] lostBefore;
    private final RisingTimes downtimeEnds;
    private final RisingTimes workAtDowntimes;

    private MachineCalendar(ShiftPattern pattern, OpenHours open, List<Span> down) {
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

    public static MachineCalendar of(Machine machine, Optional<PlantClock> clock) {
        return of(machine.shifts(), machine.overtime(), machine.downtime(), clock);
    }

    public static MachineCalendar of(
            Optional<Shifts> shifts, List<Span> overtime, List<Span> downtime, Optional<PlantClock> clock) {
        if (shifts.isEmpty() && downtime.isEmpty()) {
            return ALWAYS;
        }
        ShiftPattern pattern = shifts.map(ShiftPattern::new).orElse(ROUND_THE_CLOCK);
        boolean regular = pattern.isAlways()
                || (overtime.isEmpty() && clock.flatMap(PlantClock::zone).isEmpty());
        return new MachineCalendar(pattern, regular ? pattern : new AdjustedShifts(pattern, overtime, clock), downtime);
    }

    /** The same machine's shifts and overtime alone, which tell a night from a breakdown. */
    public MachineCalendar withoutDowntime() {
        return downtime.size() == 0 ? this : new MachineCalendar(pattern, open, List.of());
    }

    public boolean isAlways() {
        return pattern.isAlways() && downtime.size() == 0;
    }

    public long between(long from, long to) {
        return to <= from ? 0 : before(to) - before(from);
    }

    private long before(long time) {
        int ended = downtimeEnds.countBelow(time + 1);
        return ended < workBefore.length && downtime.from[ended] <= time
                ? workBefore[ended]
                : open.workBefore(time) - lostBefore[ended];
    }

    public long afterWorking(long from, long work) {
        if (work == 0) {
            return from;
        }
        long total = before(from) + work;
        return open.timeOfWork(total + lostBefore[workAtDowntimes.countBelow(total)]);
    }

    public long nextWorking(long time) {
        long end = afterWorking(time, 1);
        return end == NEVER ? NEVER : end - 1;
    }

    public long nextBreak(long time) {
        int ended = downtimeEnds.countBelow(time + 1);
        return Math.min(open.nextBreak(time), ended < workBefore.length ? Math.max(time, downtime.from[ended]) : NEVER);
    }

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

    public long period() {
        return pattern.isAlways() ? 1 : pattern.period;
    }

    public long longestRegularStretch() {
        return pattern.longestStretch;
    }

    /** The most time that so much work, in one piece or not, can take once the calendar is regular. */
    public double longestWait(double work) {
        return pattern.isAlways()
                ? work
                : (work / (double) Math.max(1, pattern.workPerPeriod) + 3) * (double) pattern.period;
    }

    public long nextException(long time) {
        return Math.min(
                open.nextException(time),
                Math.min(SpanSet.firstAbove(downtime.from, time), SpanSet.firstAbove(downtime.to, time)));
    }

    public long regularFrom() {
        return Math.max(open.regularFrom(), lastDowntimeEnd());
    }

    public long lastDowntimeEnd() {
        return downtime.size() == 0 ? 0 : downtime.to[downtime.size() - 1];
    }
}
