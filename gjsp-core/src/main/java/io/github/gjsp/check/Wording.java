package io.github.gjsp.check;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.schedule.Assignment;
import java.util.List;
import java.util.Optional;

/** Writes the times of a violation. A planner's table shows the wall clock and a JSON file ticks, so a moment has both. */
record Wording(Optional<PlantClock> clock) {
    Object moment(long tick) {
        return clock.<Object>map(plant -> Message.of("violation.dateAndTick")
                        .with("date", Word.ofTime(plant.describeMoment(tick)))
                        .with("tick", tick))
                .orElse(tick);
    }

    Word length(long ticks) {
        return Word.ofTime(clock.map(plant -> plant.describe(ticks)).orElse(Long.toString(ticks)));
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

    static Object crew(List<String> resources) {
        return resources.isEmpty() ? Message.of("violation.noResource") : resources;
    }

    static Message needs(List<Need> needs) {
        return needs.isEmpty()
                ? Message.of("violation.noNeed")
                : Message.of("violation.needsInTurn")
                        .with(
                                "needs",
                                needs.stream()
                                        .map(need ->
                                                Message.of("violation.oneOf").with("resources", need.resources()))
                                        .toList());
    }
}
