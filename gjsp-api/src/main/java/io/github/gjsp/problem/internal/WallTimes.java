package io.github.gjsp.problem.internal;

import io.github.gjsp.problem.PlantClock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;

/** Where a time on the wall clock lies in real time. */
public final class WallTimes {
    private static final Duration FOLLOWED = Duration.ofDays(36_525);

    private WallTimes() {}

    /** A time that occurs twice is its first occurrence, and one that is skipped is the moment at which the clocks jump. */
    public static Instant instant(LocalDateTime time, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(time);
        return change != null && change.isGap()
                ? change.getInstant()
                : time.atZone(zone).toInstant();
    }

    /** A dated clock that begins at least so many ticks earlier. Whole days keep every tick where it was on the wall clock. */
    public static PlantClock earlier(PlantClock clock, long ticks) {
        LocalDateTime origin = clock.origin().orElseThrow();
        PlantClock moved =
                clock.startingAt(origin.minusDays(1 + clock.duration(ticks - 1).toDays()));
        return moved.ticks(origin) < ticks
                ? moved.startingAt(moved.origin().orElseThrow().minusDays(1))
                : moved;
    }

    /** The same clock with so many ticks for each of its own. */
    public static PlantClock finer(PlantClock clock, long factor) {
        PlantClock finer = PlantClock.of(clock.unit(), clock.ticksPerUnit() * factor);
        return clock.origin()
                .map(finer::startingAt)
                .map(dated -> clock.zone().map(dated::inZone).orElse(dated))
                .orElse(finer);
    }

    /** The clock changes that shifts follow: those of the hundred years after the origin. */
    public static List<ZoneOffsetTransition> changes(LocalDateTime origin, ZoneId zone) {
        Instant first = instant(origin, zone);
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        for (ZoneOffsetTransition change = zone.getRules().nextTransition(first);
                change != null && Duration.between(first, change.getInstant()).compareTo(FOLLOWED) < 0;
                change = zone.getRules().nextTransition(change.getInstant())) {
            changes.add(change);
        }
        return changes;
    }
}
