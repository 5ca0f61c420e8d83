package io.github.gjsp.timetable;

import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.RisingTimes;
import io.github.gjsp.problem.internal.UnitCalendar;
import java.util.Arrays;

/**
 * The units of one resource that are held, as steps over time. The steps lie in short pages, so that a change moves a
 * few of them even in a pool that every task of a plant draws on.
 */
final class LoadProfile {
    private static final int PAGE = 64;

    /** The first step begins before tick 0, and the last holds nothing. */
    private long[][] times = {new long[PAGE]};

    private int[][] units = {new int[PAGE]};
    private int[] sizes = new int[1];
    private long[] firstTimes = new long[1];
    private int pages;

    /** The step that was found last. */
    private int page;

    private int step;

    LoadProfile() {
        clear();
    }

    void clear() {
        pages = 1;
        page = 0;
        sizes[0] = 1;
        firstTimes[0] = -1;
        times[0][0] = -1;
        units[0][0] = 0;
    }

    /** Holds so many more units in {@code [from, to)}, or gives them back if they are negative. */
    void add(long from, long to, int more) {
        beginStep(from);
        int before = unitsBefore();
        int held = units[page][step];
        units[page][step] += more;
        if (held + more == before) {
            removeStep();
        }
        long next = nextTime();
        for (; next < to; next = nextTime()) {
            advance();
            held = units[page][step];
            units[page][step] += more;
        }
        if (next > to) {
            insertStep(to, held);
        } else {
            advance();
            if (units[page][step] == held + more) {
                removeStep();
            }
        }
    }

    int unitsAt(long time) {
        seek(time);
        return units[page][step];
    }

    long nextChange(long time) {
        seek(time);
        return nextTime();
    }

    /**
     * Finds the last tick of {@code [from, to)} at which more than {@code most} units are held, and returns when that
     * excess ends, or {@code limit} if that is sooner. It is {@link UnitCalendar#NO_SHORTAGE} if there is none.
     */
    long excessEnd(long from, long to, int most, long limit) {
        if (most < 0) {
            return limit;
        }
        seek(from);
        long end = UnitCalendar.NO_SHORTAGE;
        for (boolean exceeds = units[page][step] > most; ; exceeds = units[page][step] > most) {
            long next = nextTime();
            end = exceeds ? next : end;
            if (next >= (exceeds ? limit : to)) {
                return Math.min(end, limit);
            }
            advance();
            if (next >= to && units[page][step] <= most) {
                return end;
            }
        }
    }

    private void seek(long time) {
        if (time < firstTimes[page] || (page + 1 < pages && time >= firstTimes[page + 1])) {
            page = RisingTimes.countBelow(firstTimes, 1, pages, time + 1) - 1;
        }
        step = RisingTimes.countBelow(times[page], 1, sizes[page], time + 1) - 1;
    }

    private long nextTime() {
        if (step + 1 < sizes[page]) {
            return times[page][step + 1];
        }
        return page + 1 < pages ? firstTimes[page + 1] : WorkingTime.NEVER;
    }

    private void advance() {
        if (++step == sizes[page]) {
            page++;
            step = 0;
        }
    }

    private int unitsBefore() {
        return step > 0 ? units[page][step - 1] : units[page - 1][sizes[page - 1] - 1];
    }

    private void beginStep(long time) {
        seek(time);
        if (times[page][step] < time) {
            insertStep(time, units[page][step]);
        }
    }

    /** Adds a step after the present one, and goes to it. */
    private void insertStep(long time, int held) {
        if (sizes[page] == PAGE) {
            splitPage();
        }
        step++;
        int later = sizes[page]++ - step;
        System.arraycopy(times[page], step, times[page], step + 1, later);
        System.arraycopy(units[page], step, units[page], step + 1, later);
        times[page][step] = time;
        units[page][step] = held;
    }

    /** Removes the present step, and goes to the one before it. */
    private void removeStep() {
        int later = --sizes[page] - step;
        System.arraycopy(times[page], step + 1, times[page], step, later);
        System.arraycopy(units[page], step + 1, units[page], step, later);
        if (step-- == 0) {
            firstTimes[page] = times[page][0];
            if (sizes[page] == 0) {
                movePage(page, --pages);
            }
            step = sizes[--page] - 1;
        }
    }

    private void splitPage() {
        if (pages == sizes.length) {
            times = Arrays.copyOf(times, 2 * pages);
            units = Arrays.copyOf(units, 2 * pages);
            sizes = Arrays.copyOf(sizes, 2 * pages);
            firstTimes = Arrays.copyOf(firstTimes, 2 * pages);
        }
        if (times[pages] == null) {
            times[pages] = new long[PAGE];
            units[pages] = new int[PAGE];
        }
        movePage(pages++, page + 1);
        System.arraycopy(times[page], PAGE / 2, times[page + 1], 0, PAGE / 2);
        System.arraycopy(units[page], PAGE / 2, units[page + 1], 0, PAGE / 2);
        firstTimes[page + 1] = times[page + 1][0];
        sizes[page] = PAGE / 2;
        sizes[page + 1] = PAGE / 2;
        if (step >= PAGE / 2) {
            page++;
            step -= PAGE / 2;
        }
    }

    /** Pages that are not in use lie after the others, to be used again. */
    private void movePage(int from, int to) {
        long[] movedTimes = times[from];
        int[] movedUnits = units[from];
        int source = from < to ? from + 1 : to;
        int target = from < to ? from : to + 1;
        int count = Math.abs(to - from);
        System.arraycopy(times, source, times, target, count);
        System.arraycopy(units, source, units, target, count);
        System.arraycopy(sizes, source, sizes, target, count);
        System.arraycopy(firstTimes, source, firstTimes, target, count);
        times[to] = movedTimes;
        units[to] = movedUnits;
    }
}
