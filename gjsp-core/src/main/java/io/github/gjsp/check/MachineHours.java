package io.github.gjsp.check;

import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.Span;
import java.time.zone.ZoneOffsetTransition;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One machine's working time, counted by the checker's own means. */
final class MachineHours {
    private final boolean hasShifts;
    private final long period;
    private final NavigableMap<Long, Stretch> open;
    private final NavigableMap<Long, Stretch> down;
    private final NavigableMap<Long, Stretch> overtime;

    /** Null unless it has a zone. */
    private final @Nullable PlantClock clock;

    private @Nullable List<ZoneOffsetTransition> clockChanges;

    /** A span, with the time that the spans before it cover. */
    private record Stretch(long from, long to, long coveredBefore) {}

    MachineHours(Machine machine, Optional<PlantClock> clock) {
        overtime = union(machine.overtime());
        this.clock = clock.filter(plant -> plant.zone().isPresent()).orElse(null);
        hasShifts = machine.shifts().isPresent();
        period = machine.shifts().map(Shifts::period).orElse(1L);
        open = union(machine.shifts().map(Shifts::open).orElse(List.of(new Span(0, 1))));
        down = union(machine.downtime());
    }

    private static NavigableMap<Long, Stretch> union(List<Span> spans) {
        NavigableMap<Long, Stretch> union = new TreeMap<>();
        long reached = 0;
        long covered = 0;
        for (Span span :
                spans.stream().sorted(Comparator.comparingLong(Span::from)).toList()) {
            long from = Math.max(reached, span.from());
            if (from < span.to()) {
                union.put(from, new Stretch(from, span.to(), covered));
                covered += span.to() - from;
                reached = span.to();
            }
        }
        return union;
    }

    long workingTime(long from, long to) {
        if (to <= from) {
            return 0;
        }
        long working = openTime(from, to);
        for (Stretch stop : touching(down, from, to)) {
            working -= openTime(Math.max(from, stop.from()), Math.min(to, stop.to()));
        }
        return working;
    }

    private static Collection<Stretch> touching(NavigableMap<Long, Stretch> spans, long from, long to) {
        return spans.isEmpty()
                ? List.of()
                : spans.subMap(Objects.requireNonNullElse(spans.floorKey(from), from), to)
                        .values();
    }

    private long openTime(long from, long to) {
        if (to <= from || !hasShifts || openUntil(period) == period) {
            return Math.max(0, to - from);
        }
        long working = shiftTime(from, to);
        for (Stretch extra : touching(overtime, from, to)) {
            long first = Math.max(from, extra.from());
            long last = Math.min(to, extra.to());
            working += Math.max(0, last - first) - shiftTime(first, last);
        }
        return working;
    }

    private long shiftTime(long from, long to) {
        return to <= from ? 0 : realShiftTimeUntil(to) - realShiftTimeUntil(from);
    }

    /** The pattern's time up to the wall clock's reading, less what was skipped and with what was repeated. */
    private long realShiftTimeUntil(long time) {
        if (clock == null) {
            return shiftTimeUntil(time);
        }
        if (clockChanges == null) {
            clockChanges = ClockChanges.of(clock);
        }
        long ahead = 0;
        long gained = 0;
        for (ZoneOffsetTransition change : clockChanges) {
            long tick = clock.ticks(change.getInstant());
            if (tick >= time) {
                break;
            }
            long jump = clock.ticks(change.getDuration());
            long wall = tick + ahead;
            long passed = Math.max(jump, tick - time);
            gained -= jump > 0
                    ? shiftTimeUntil(wall + jump) - shiftTimeUntil(wall)
                    : passed * (shiftTimeUntil(wall) - shiftTimeUntil(wall - 1));
            ahead += passed;
        }
        return shiftTimeUntil(time + ahead) + gained;
    }

    private long shiftTimeUntil(long time) {
        return Math.floorDiv(time, period) * openUntil(period) + openUntil(Math.floorMod(time, period));
    }

    private long openUntil(long within) {
        Map.Entry<Long, Stretch> last = open.floorEntry(within);
        return last == null
                ? 0
                : last.getValue().coveredBefore()
                        + Math.min(within, last.getValue().to())
                        - last.getKey();
    }
}
