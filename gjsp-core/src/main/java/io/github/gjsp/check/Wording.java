package io.github.gjsp.check;

import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.schedule.Assignment;
import java.util.Optional;

/** Writes the times of a violation. A planner's table shows the wall clock and a JSON file ticks, so a moment has both. */
record Wording(Optional<PlantClock> clock) {
    String moment(long tick) {
        return clock.map(each -> each.describeMoment(tick) + " (tick " + tick + ")")
                .orElse(Long.toString(tick));
    }

    String length(long ticks) {
        return clock.map(each -> each.describe(ticks)).orElse(Long.toString(ticks));
    }

    String span(long from, long to) {
        return "from " + moment(from) + " to " + moment(to);
    }

    String row(Assignment row) {
        return row.id() + " on " + row.machine() + " " + span(row.start(), row.end());
    }
}
