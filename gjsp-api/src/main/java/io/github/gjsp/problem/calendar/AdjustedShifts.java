package io.github.gjsp.problem.calendar;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.InvalidProblemException;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.WallTimes;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Shifts with overtime, and on a wall clock that changes. Time is cut into pieces, in each of which the machine is open,
 * closed, or follows the pattern at some distance between the wall clock and the ticks.
 */
final class AdjustedShifts implements OpenHours {
    private static final long OPEN = Long.MAX_VALUE;
    private static final long CLOSED = Long.MIN_VALUE;

    private final ShiftPattern pattern;
    private final long[] from;

    /** For each piece: OPEN, CLOSED, or what to add to a tick to get its place in the pattern. */
    private final long[] lead;

    private final long[] workAtStart;

    AdjustedShifts(ShiftPattern pattern, List<Span> overtime, Optional<PlantClock> clock) {
        this.pattern = pattern;
        NavigableMap<Long, Long> pieces = new TreeMap<>(Map.of(0L, 0L));
        clock.ifPresent(plant -> plant.zone().ifPresent(zone -> followWallClock(pieces, plant, zone)));
        SpanSet extra = new SpanSet(overtime);
        for (int span = 0; span < extra.size(); span++) {
            pieces.put(
                    extra.to[span],
                    requireNonNull(pieces.floorEntry(extra.to[span])).getValue());
            pieces.subMap(extra.from[span], extra.to[span]).clear();
            pieces.put(extra.from[span], OPEN);
        }
        from = pieces.keySet().stream().mapToLong(Long::longValue).toArray();
        lead = pieces.values().stream().mapToLong(Long::longValue).toArray();
        workAtStart = new long[from.length];
        for (int piece = 1; piece < from.length; piece++) {
            workAtStart[piece] = workAtStart[piece - 1] + workWithin(piece - 1, from[piece]);
        }
    }

    private void followWallClock(NavigableMap<Long, Long> pieces, PlantClock clock, ZoneId zone) {
        long ahead = 0;
        for (ZoneOffsetTransition change : WallTimes.changes(clock.origin().orElseThrow(), zone)) {
            long tick;
            long jump;
            try {
                tick = clock.ticks(change.getInstant());
                jump = clock.ticks(change.getDuration());
            } catch (InvalidProblemException e) {
                throw new InvalidProblemException(Message.of("clock.changeOffTheTicks")
                        .with("zone", zone)
                        .with("date", change.getDateTimeBefore())
                        .with("cause", Messages.first(e)));
            }
            if (jump < 0) {
                // No shift starts or ends a second time in the hour that is repeated.
                long last = tick + ahead - 1;
                pieces.put(tick, pattern.nextBreak(last) > last ? OPEN : CLOSED);
            }
            ahead += jump;
            pieces.put(tick + Math.max(0, -jump), ahead);
        }
    }

    private int pieceAt(long time) {
        return Math.max(0, SpanSet.countBelow(from, time + 1) - 1);
    }

    private long workWithin(int piece, long until) {
        if (lead[piece] == OPEN || lead[piece] == CLOSED) {
            return lead[piece] == OPEN ? until - from[piece] : 0;
        }
        return pattern.workBefore(until + lead[piece]) - pattern.workBefore(from[piece] + lead[piece]);
    }

    @Override
    public long workBefore(long time) {
        int piece = pieceAt(time);
        return workAtStart[piece] + workWithin(piece, time);
    }

    @Override
    public long timeOfWork(long work) {
        int piece = SpanSet.countBelow(workAtStart, work) - 1;
        long rest = work - workAtStart[piece];
        if (lead[piece] == OPEN) {
            return from[piece] + rest;
        }
        long inPattern = pattern.timeOfWork(pattern.workBefore(from[piece] + lead[piece]) + rest);
        return inPattern == WorkingTime.NEVER ? WorkingTime.NEVER : inPattern - lead[piece];
    }

    @Override
    public long nextBreak(long time) {
        for (int piece = pieceAt(time); ; piece++) {
            long since = Math.max(time, from[piece]);
            if (lead[piece] == CLOSED) {
                return since;
            }
            long found = lead[piece] == OPEN ? WorkingTime.NEVER : pattern.nextBreak(since + lead[piece]) - lead[piece];
            if (piece == from.length - 1 || found < from[piece + 1]) {
                return found;
            }
        }
    }

    @Override
    public long nextException(long time) {
        return SpanSet.firstAbove(from, time);
    }

    @Override
    public long regularFrom() {
        return from[from.length - 1];
    }
}
