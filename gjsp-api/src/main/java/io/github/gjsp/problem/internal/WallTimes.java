package io.github.gjsp.problem.internal;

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
