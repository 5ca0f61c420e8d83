package io.github.gjsp.problem.calendar;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Resource;
import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.UnitSpan;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.UnitCalendar;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A resource's units as stated: the highest level of its shifts and overtime that is open, less what is away. */
public final class StatedUnits implements UnitCalendar.Source {
    /** By falling units: when at least so many are there. */
    private final int[] levels;

    private final MachineCalendar[] open;
    private final NavigableMap<Long, Long> away = new TreeMap<>(Map.of(0L, 0L));
    private final boolean losesSome;

    public StatedUnits(MachineCalendar machine) {
        levels = new int[] {1};
        open = new MachineCalendar[] {machine};
        losesSome = false;
    }

    public StatedUnits(Resource resource, Optional<PlantClock> clock) {
        levels = resource.shiftPeriod().isEmpty()
                ? new int[] {resource.capacity()}
                : Stream.concat(resource.shifts().stream(), resource.overtime().stream())
                        .map(span -> span.units().orElse(resource.capacity()))
                        .filter(units -> units > 0)
                        .distinct()
                        .sorted(Comparator.reverseOrder())
                        .mapToInt(Integer::intValue)
                        .toArray();
        open = Arrays.stream(levels)
                .mapToObj(level -> MachineCalendar.of(
                        resource.shiftPeriod().stream()
                                .mapToObj(period -> new Shifts(period, withAtLeast(level, resource.shifts(), resource)))
                                .findFirst(),
                        withAtLeast(level, resource.overtime(), resource),
                        List.of(),
                        clock))
                .toArray(MachineCalendar[]::new);
        losesSome = resource.downtime().stream().anyMatch(span -> span.units().isPresent());
        for (UnitSpan span : resource.downtime()) {
            long units = span.units().orElse(Resource.MAX_UNITS);
            away.merge(span.from(), units, Long::sum);
            away.merge(span.to(), -units, Long::sum);
        }
        long sum = 0;
        for (Map.Entry<Long, Long> change : away.entrySet()) {
            sum += change.getValue();
            change.setValue(sum);
        }
    }

    private static List<Span> withAtLeast(int level, List<UnitSpan> spans, Resource resource) {
        return spans.stream()
                .filter(span -> span.units().orElse(resource.capacity()) >= level)
                .map(each -> new Span(each.from(), each.to()))
                .toList();
    }

    @Override
    public int unitsAt(long time) {
        for (int level = 0; level < levels.length; level++) {
            if (open[level].nextBreak(time) > time) {
                return (int) Math.max(
                        0, levels[level] - requireNonNull(away.floorEntry(time)).getValue());
            }
        }
        return 0;
    }

    @Override
    public long nextChange(long time) {
        long next = Objects.requireNonNullElse(away.higherKey(time), WorkingTime.NEVER);
        if (levels.length > 0 && requireNonNull(away.floorEntry(time)).getValue() >= levels[0]) {
            return next;
        }
        for (MachineCalendar level : open) {
            long until = level.nextBreak(time);
            next = Math.min(next, until > time ? until : level.nextWorking(time));
        }
        return next;
    }

    @Override
    public long nextException(long time) {
        return Arrays.stream(open)
                .mapToLong(level -> level.nextException(time))
                .reduce(Objects.requireNonNullElse(away.higherKey(time), WorkingTime.NEVER), Math::min);
    }

    @Override
    public long regularFrom() {
        return Arrays.stream(open).mapToLong(MachineCalendar::regularFrom).reduce(away.lastKey(), Math::max);
    }

    @Override
    public long period() {
        return Arrays.stream(open).mapToLong(MachineCalendar::period).reduce(1, Math::max);
    }

    @Override
    public int leastPresent() {
        return losesSome || levels.length == 0 ? 1 : levels[levels.length - 1];
    }
}
