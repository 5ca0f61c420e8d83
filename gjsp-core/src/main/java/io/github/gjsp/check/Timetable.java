package io.github.gjsp.check;

import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.Span;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** One machine's working time, counted by the checker's own means. */
final class Timetable {
    private final boolean hasShifts;
    private final long period;
    private final NavigableMap<Long, Stretch> open;
    private final NavigableMap<Long, Stretch> down;

    /** A span, with the time that the spans before it cover. */
    private record Stretch(long from, long to, long coveredBefore) {}

    Timetable(Machine machine) {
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
        long working = hasShifts ? shiftTime(from, to) : to - from;
        if (!down.isEmpty()) {
            for (Stretch stop : down.subMap(Objects.requireNonNullElse(down.floorKey(from), from), to)
                    .values()) {
                working -= shiftTime(Math.max(from, stop.from()), Math.min(to, stop.to()));
            }
        }
        return working;
    }

    private long shiftTime(long from, long to) {
        return to <= from ? 0 : shiftTimeUntil(to) - shiftTimeUntil(from);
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
