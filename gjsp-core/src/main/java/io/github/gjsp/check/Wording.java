package io.github.gjsp.check;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.schedule.Assignment;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the times of a violation. A planner's table shows the wall clock and a JSON file ticks, so a moment has both. */
record Wording(Optional<PlantClock> clock) {
    String moment(long tick) {
        return clock.map(plant -> plant.describeMoment(tick) + " (tick " + tick + ")")
                .orElse(Long.toString(tick));
    }

    String length(long ticks) {
        return clock.map(plant -> plant.describe(ticks)).orElse(Long.toString(ticks));
    }

    Message span(long from, long to) {
        return Message.of("name.span").with("from", moment(from)).with("to", moment(to));
    }

    Message row(Assignment row) {
        return Message.of("name.row")
                .with("operation", row.id())
                .with("machine", row.machine())
                .with("span", span(row.start(), row.end()));
    }

    static String crew(List<String> resources) {
        return resources.isEmpty() ? "no resource" : String.join(", ", resources);
    }

    static String needs(List<Need> needs) {
        if (needs.isEmpty()) {
            return "none";
        }
        return needs.stream().map(need -> String.join(" or ", need.resources())).collect(Collectors.joining(", then "));
    }
}
