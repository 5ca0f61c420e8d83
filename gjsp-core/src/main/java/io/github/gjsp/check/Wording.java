package io.github.gjsp.check;

import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.schedule.Assignment;

/** Writes the times of a violation. A planner's table shows the wall clock and a JSON file ticks, so a moment has both. */
record Wording(TimeWording times) {
    String moment(long tick) {
        return times.moment(tick) + (times.clock().isPresent() ? " (tick " + tick + ")" : "");
    }

    String length(long ticks) {
        return times.length(ticks);
    }

    String span(long from, long to) {
        return "from " + moment(from) + " to " + moment(to);
    }

    String row(Assignment row) {
        return row.id() + " on " + row.machine() + " " + span(row.start(), row.end());
    }
}
