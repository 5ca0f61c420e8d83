package io.github.gjsp.check;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Resource;
import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.UnitSpan;
import java.math.BigInteger;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;

/** The units of one resource over time, counted by the checker's own means. A machine is a resource of one unit. */
final class Roster {
    private static final long ALL = Resource.MAX_UNITS;

    /** A pause over more changes of the calendars than this counts as endless, so that an absurd end is refused quickly. */
    private static final int MOST_CHANGES_IN_A_PAUSE = 1_000_000;

    final String id;
    private final long period;
    private final NavigableMap<Long, Long> pattern;
    private final NavigableMap<Long, Long> overtime;
    private final NavigableMap<Long, Long> away;
    private final NavigableMap<Long, Reading> wallClock;

    /** How far the wall clock is ahead of the ticks; in an hour that is repeated, it stays at one tick of the pattern. */
    private record Reading(long ahead, OptionalLong stoppedAt) {
        long at(long time) {
            return stoppedAt.orElse(time + ahead);
        }
    }

    Roster(Resource resource, Optional<PlantClock> clock) {
        this(
                resource.id(),
                resource.capacity(),
                resource.shiftPeriod(),
                resource.shifts(),
                resource.overtime(),
                resource.downtime(),
                clock);
    }

    Roster(Machine machine, Optional<PlantClock> clock) {
        this(
                machine.id(),
                1,
                machine.shifts().stream().mapToLong(Shifts::period).findFirst(),
                whole(machine.shifts().map(Shifts::open).orElse(List.of())),
                whole(machine.overtime()),
                whole(machine.downtime()),
                clock);
    }

    private Roster(
            String id,
            int capacity,
            OptionalLong period,
            List<UnitSpan> shifts,
            List<UnitSpan> overtime,
            List<UnitSpan> downtime,
            Optional<PlantClock> clock) {
        this.id = id;
        this.period = period.orElse(1);
        pattern = mostUnits(period.isPresent() ? shifts : List.of(UnitSpan.of(0, 1)), capacity);
        pattern.tailMap(this.period).clear();
        pattern.putIfAbsent(0L, 0L);
        pattern.remove(Long.MIN_VALUE);
        this.overtime = mostUnits(overtime, capacity);
        away = sumOfUnits(downtime);
        wallClock = readings(clock.filter(plant -> pattern.size() > 1));
    }

    private static List<UnitSpan> whole(List<Span> spans) {
        return spans.stream().map(span -> UnitSpan.of(span.from(), span.to())).toList();
    }

    /** At each tick at which it changes, the most units that a span gives from then on. */
    private static NavigableMap<Long, Long> mostUnits(List<UnitSpan> spans, int capacity) {
        NavigableMap<Long, List<UnitSpan>> starting = new TreeMap<>();
        for (UnitSpan span : spans) {
            starting.computeIfAbsent(span.from(), time -> new ArrayList<>()).add(span);
            starting.computeIfAbsent(span.to(), time -> new ArrayList<>());
        }
        Queue<UnitSpan> open = new PriorityQueue<>(
                Comparator.comparingInt(span -> -span.units().orElse(capacity)));
        NavigableMap<Long, Long> steps = new TreeMap<>(Map.of(Long.MIN_VALUE, 0L));
        starting.forEach((time, added) -> {
            open.addAll(added);
            while (!open.isEmpty() && open.element().to() <= time) {
                open.remove();
            }
            long units = open.isEmpty() ? 0 : open.element().units().orElse(capacity);
            if (units != valueAt(steps, time)) {
                steps.put(time, units);
            }
        });
        return steps;
    }

    private static NavigableMap<Long, Long> sumOfUnits(List<UnitSpan> spans) {
        NavigableMap<Long, Long> steps = new TreeMap<>(Map.of(Long.MIN_VALUE, 0L));
        for (UnitSpan span : spans) {
            long units = span.units().isPresent() ? span.units().getAsInt() : ALL;
            steps.merge(span.from(), units, Long::sum);
            steps.merge(span.to(), -units, Long::sum);
        }
        long sum = 0;
        for (Map.Entry<Long, Long> step : steps.entrySet()) {
            sum += step.getValue();
            step.setValue(sum);
        }
        return steps;
    }

    private static NavigableMap<Long, Reading> readings(Optional<PlantClock> plant) {
        NavigableMap<Long, Reading> readings =
                new TreeMap<>(Map.of(Long.MIN_VALUE, new Reading(0, OptionalLong.empty())));
        if (plant.flatMap(PlantClock::zone).isEmpty()) {
            return readings;
        }
        PlantClock clock = plant.orElseThrow();
        long ahead = 0;
        for (ZoneOffsetTransition change : ClockChanges.of(clock)) {
            long tick = clock.ticks(change.getInstant());
            long jump = clock.ticks(change.getDuration());
            readings.put(tick, new Reading(ahead, OptionalLong.of(tick + ahead - 1)));
            ahead += jump;
            readings.put(tick - Math.min(0, jump), new Reading(ahead, OptionalLong.empty()));
        }
        return readings;
    }

    private static <T> T valueAt(NavigableMap<Long, T> steps, long time) {
        return requireNonNull(steps.floorEntry(time)).getValue();
    }

    /** Whether it has no calendar to speak of, and some of it is there at every tick. */
    boolean isAlwaysThere() {
        return pattern.size() == 1 && away.size() == 1 && valueAt(pattern, 0) > 0;
    }

    long unitsAt(long time) {
        long onShift = valueAt(pattern, Math.floorMod(valueAt(wallClock, time).at(time), period));
        return Math.max(0, Math.max(onShift, valueAt(overtime, time)) - valueAt(away, time));
    }

    /** A later tick before which its units stay as they are. */
    long nextChange(long time) {
        long next = repeatsUntil(time);
        Reading reading = valueAt(wallClock, time);
        if (pattern.size() == 1 || reading.stoppedAt().isPresent()) {
            return next;
        }
        long within = Math.floorMod(reading.at(time), period);
        long wait = Math.min(period, after(pattern, within)) - within;
        return time > Long.MAX_VALUE - wait ? next : Math.min(next, time + wait);
    }

    private long repeatsUntil(long time) {
        return Math.min(after(wallClock, time), Math.min(after(overtime, time), after(away, time)));
    }

    /** The ticks of {@code [from, to)} at which some of each is there. Of weeks that are alike, it counts one. */
    static long timeTogether(List<Roster> all, long from, long to) {
        long period = 1;
        for (Roster roster : all) {
            long gcd = period == 1
                    ? 1
                    : BigInteger.valueOf(period)
                            .gcd(BigInteger.valueOf(roster.period))
                            .longValue();
            period = period / gcd > Long.MAX_VALUE / roster.period ? Long.MAX_VALUE : period / gcd * roster.period;
        }
        long together = 0;
        for (long time = from; time < to; ) {
            long until = to;
            for (Roster roster : all) {
                until = Math.min(until, roster.repeatsUntil(time));
            }
            long periods = (until - time) / period;
            together += (periods == 0 ? 0 : periods * walkTogether(all, time, time + period))
                    + walkTogether(all, time + periods * period, until);
            time = until;
        }
        return together;
    }

    private static long walkTogether(List<Roster> all, long from, long to) {
        long together = 0;
        long time = from;
        for (int idleChanges = 0; time < to && idleChanges < MOST_CHANGES_IN_A_PAUSE; ) {
            boolean areThere = true;
            long next = to;
            for (Roster roster : all) {
                areThere &= roster.unitsAt(time) > 0;
                next = Math.min(next, roster.nextChange(time));
            }
            together += areThere ? next - time : 0;
            idleChanges = areThere ? 0 : idleChanges + 1;
            time = next;
        }
        return together;
    }

    private static long after(NavigableMap<Long, ?> steps, long time) {
        return Objects.requireNonNullElse(steps.higherKey(time), Long.MAX_VALUE);
    }

    /** The first tick of {@code [from, to)} at which its units are in a range, or {@code to}. */
    long firstWith(long least, long most, long from, long to) {
        for (long since = from; since < to; since = repeatsUntil(since)) {
            long until = Math.min(to, repeatsUntil(since));
            for (long time = since; time < until && time - since < period; time = nextChange(time)) {
                long units = unitsAt(time);
                if (units >= least && units <= most) {
                    return time;
                }
            }
        }
        return to;
    }

    /** The first tick of {@code [from, to)} at which none of it is there, or {@code to}. */
    long firstAbsence(long from, long to) {
        return firstWith(0, 0, from, to);
    }
}
