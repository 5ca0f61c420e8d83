package io.github.gjsp.problem.internal;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Resource;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.WorkingTime;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * One slot on a machine, for a task or a batch: its needs, the resources that are chosen for them so far, and when the
 * calendars and the other tasks' holds let it run. Scratch space for one thread.
 */
public final class SlotTiming {
    /** The resource of a need for which none is chosen. */
    public static final int OPEN = -1;

    /** After so many starts that failed, a search asks whether the slot can run at all. */
    private static final int TRIES_BEFORE_DOUBT = 48;

    /** Calendars that do not meet within so many of their changes count as never meeting. */
    private static final int MOST_CHANGES = 200_000;

    /** What other tasks hold. */
    public interface Holds {
        /** The end of a span in {@code [from, to)} in which so many more units are too many, or {@link UnitCalendar#NO_SHORTAGE}. */
        long shortageEnd(int resource, int units, long from, long to);
    }

    /** Nothing is held. */
    public final Holds noHolds;

    private final IntFunction<UnitCalendar> machines;
    private final UnitCalendar[] calendars;
    private UnitCalendar machine;
    private TaskNeed[] needs = new TaskNeed[4];
    private int[] resources = new int[4];
    private long[] durations = new long[4];
    private int count;
    private long leastDuration;
    private boolean pausable;
    private long end;

    /** {@code any} stands in until {@link #begin} names a machine. */
    public SlotTiming(IntFunction<UnitCalendar> machines, UnitCalendar[] calendars, UnitCalendar any) {
        this.machines = machines;
        this.calendars = calendars;
        machine = any;
        noHolds = (resource, units, from, to) -> calendars[resource].shortageEnd(from, to, units);
    }

    public void begin(int onMachine) {
        machine = machines.apply(onMachine);
        count = 0;
        leastDuration = 0;
        pausable = true;
    }

    /** Takes in a task's duration, with its quickest worker, and whether it may pause. */
    public void addTask(long duration, boolean mayPause) {
        leastDuration = Math.max(leastDuration, duration);
        pausable &= mayPause;
    }

    /** Adds a need, which is open, and returns its place. */
    public int addNeed(TaskNeed need) {
        if (count == needs.length) {
            needs = Arrays.copyOf(needs, 2 * count);
            resources = Arrays.copyOf(resources, 2 * count);
            durations = Arrays.copyOf(durations, 2 * count);
        }
        needs[count] = need;
        choose(count, OPEN);
        return count++;
    }

    public int needCount() {
        return count;
    }

    public TaskNeed need(int place) {
        return needs[place];
    }

    /** Meets a need with one of its choices, or leaves it {@link #OPEN}. */
    public void choose(int place, int choice) {
        resources[place] = choice == OPEN ? OPEN : needs[place].resource(choice);
        durations[place] = choice == OPEN ? 0 : needs[place].duration(choice);
    }

    public int resource(int place) {
        return resources[place];
    }

    /** Its working time, with the workers that are chosen. */
    public long duration() {
        long duration = leastDuration;
        for (int place = 0; place < count; place++) {
            duration = Math.max(duration, durations[place]);
        }
        return duration;
    }

    /** The end that goes with the start that was found last. */
    public long end() {
        return end;
    }

    /** Until when a need's resource is held, if the slot runs from {@code start} to {@code until}. */
    public long heldUntil(int place, long start, long until) {
        long ticks = needs[place].heldFor();
        return ticks == TaskNeed.THROUGHOUT ? until : start + Math.min(ticks, duration());
    }

    /** The earliest start in {@code [ready, before)} with the resources that are chosen, or {@link WorkingTime#NEVER}. */
    public long earliestStart(long ready, long before, Holds holds) {
        long start = nextStart(ready, before, holds);
        return start < before ? start : WorkingTime.NEVER;
    }

    /** The same, but where there is none it returns a later tick before which there is still none. */
    public long nextStart(long ready, long before, Holds holds) {
        long duration = duration();
        long start = ready;
        for (int tries = 0; start < before; tries++) {
            long next = nextTry(start, duration, holds);
            if (next == start) {
                break;
            }
            start = tries == TRIES_BEFORE_DOUBT && regularStart() == WorkingTime.NEVER ? WorkingTime.NEVER : next;
        }
        return start;
    }

    /** A start in the regular weeks, after all overtime and downtime, with nothing else to do; or {@link WorkingTime#NEVER}. */
    public long regularStart() {
        long start = machine.regularFrom;
        for (int place = 0; place < count; place++) {
            start = resources[place] == OPEN ? start : Math.max(start, calendars[resources[place]].regularFrom);
        }
        long last = start + commonPeriod();
        long duration = duration();
        for (int tries = 0; start <= last && tries < MOST_CHANGES; tries++) {
            long next = nextTry(start, duration, noHolds);
            if (next == start) {
                return start;
            }
            start = next;
        }
        return WorkingTime.NEVER;
    }

    /** After how long all its calendars repeat together, but at most {@link Problem#MAX_TIME}. */
    public long commonPeriod() {
        long common = machine.period;
        for (int place = 0; place < count; place++) {
            long period = resources[place] == OPEN ? 1 : calendars[resources[place]].period;
            if (common % period != 0) {
                long factor = period
                        / BigInteger.valueOf(common)
                                .gcd(BigInteger.valueOf(period))
                                .longValue();
                common = common > Problem.MAX_TIME / factor ? Problem.MAX_TIME : common * factor;
            }
        }
        return common;
    }

    /** The start itself if the slot can run from it, and else a later tick before which it cannot. */
    private long nextTry(long start, long duration, Holds holds) {
        end = start;
        if (duration == 0) {
            return start;
        }
        long next = nextByCalendars(start, duration);
        if (next != start) {
            return next;
        }
        end = endFrom(start);
        if (end == WorkingTime.NEVER) {
            return end;
        }
        for (int place = 0; place < count; place++) {
            long until = heldUntil(place, start, end);
            if (resources[place] != OPEN && until > start) {
                next = Math.max(next, holds.shortageEnd(resources[place], unitsHeld(place), start, until));
            }
        }
        return next;
    }

    /** Two needs may be met by one resource, and their units then add up for as long as both last. */
    private int unitsHeld(int place) {
        long units = 0;
        for (int other = 0; other < count; other++) {
            units += resources[other] == resources[place] && needs[other].heldFor() >= needs[place].heldFor()
                    ? needs[other].units()
                    : 0;
        }
        return (int) Math.min(units, Resource.MAX_UNITS + 1L);
    }

    private long nextByCalendars(long start, long duration) {
        long unbroken = pausable ? 1 : duration;
        for (int place = 0; place < count; place++) {
            long ticks = needs[place].heldFor();
            unbroken = ticks == TaskNeed.THROUGHOUT ? unbroken : Math.max(unbroken, Math.min(ticks, duration));
        }
        long next = afterAbsence(machine, start, unbroken);
        for (int place = 0; place < count; place++) {
            if (resources[place] != OPEN) {
                next = Math.max(
                        next,
                        afterAbsence(calendars[resources[place]], start, Math.min(unbroken, needs[place].heldFor())));
            }
        }
        return next;
    }

    private static long afterAbsence(UnitCalendar calendar, long start, long length) {
        long until = calendar.presentUntil(start, start + length);
        return until == start + length ? start : calendar.nextChange(until);
    }

    /** The end of the slot from this start, with its pauses; {@link WorkingTime#NEVER} if its calendars do not meet enough. */
    public long endFrom(long start) {
        long left = duration();
        if (!pausable) {
            return start + left;
        }
        long time = start;
        for (int idleChanges = 0; left > 0; ) {
            long until = machine.presentUntil(time, time + left);
            UnitCalendar absent = machine;
            for (int place = 0; place < count; place++) {
                if (resources[place] != OPEN && needs[place].heldFor() == TaskNeed.THROUGHOUT) {
                    long own = calendars[resources[place]].presentUntil(time, until);
                    absent = own < until ? calendars[resources[place]] : absent;
                    until = own;
                }
            }
            left -= until - time;
            idleChanges = until > time ? 0 : idleChanges + 1;
            time = left == 0 ? until : absent.nextChange(until);
            if (time > Problem.MAX_TIME || idleChanges > MOST_CHANGES) {
                return WorkingTime.NEVER;
            }
        }
        return time;
    }
}
