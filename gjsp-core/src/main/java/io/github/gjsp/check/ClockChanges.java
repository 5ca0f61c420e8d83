package io.github.gjsp.check;

import io.github.gjsp.problem.PlantClock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The changes of a plant's wall clock, found by the checker's own means. */
final class ClockChanges {
    /** Shifts follow the clock for a hundred years. */
    private static final Duration FOLLOWED = Duration.ofDays(36_525);

    private ClockChanges() {}

    /** The clock has a zone. An origin that the clocks skip is the moment at which they jump. */
    static List<ZoneOffsetTransition> of(PlantClock clock) {
        ZoneId zone = clock.zone().orElseThrow();
        LocalDateTime origin = clock.origin().orElseThrow();
        Instant first = zone.getRules().getValidOffsets(origin).isEmpty()
                ? zone.getRules().getTransition(origin).getInstant()
                : origin.atZone(zone).toInstant();
        return Stream.iterate(
                        zone.getRules().nextTransition(first),
                        Objects::nonNull,
                        change -> zone.getRules().nextTransition(change.getInstant()))
                .takeWhile(change -> change.getInstant().isBefore(first.plus(FOLLOWED)))
                .toList();
    }
}
