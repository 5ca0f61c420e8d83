package io.github.gjsp.io.json;

import io.github.gjsp.io.overview.WallClock;
import io.github.gjsp.problem.PlantClock;
import java.time.format.DateTimeFormatter;
import java.util.Optional;

/**
 * The dates that stand beside ticks, under the tick's key with {@code Date} after it. They have an offset if the clock has a zone.
 *
 * @param clock nothing for no dates
 */
public record Dates(Optional<PlantClock> clock) {
    public static final Dates NONE = new Dates(Optional.empty());
    static final String SUFFIX = "Date";

    public Optional<String> of(long tick) {
        return clock.filter(each -> each.origin().isPresent() && new WallClock(each).reaches(tick))
                .map(each -> each.zone()
                        .map(zone -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                each.instant(tick).atZone(zone)))
                        .orElseGet(() -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(each.dateTime(tick))));
    }
}
