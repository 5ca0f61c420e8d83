package io.github.gjsp.engine;

import io.github.gjsp.genetic.FlatObjective;
import io.github.gjsp.message.Message;
import io.github.gjsp.schedule.Objective;
import org.jspecify.annotations.Nullable;

/** A user's own objective: a flat one, or one that needs a schedule. */
record OwnObjective(
        String name,
        @Nullable FlatObjective ofTimes,
        @Nullable Objective ofSchedule) {
    /** What errors call it by. */
    Object part() {
        return ofSchedule == null ? name : ofSchedule;
    }

    long checked(long value) {
        if (value < 0) {
            throw Faults.of(
                    Message.of("part.objective"),
                    part(),
                    Message.of("part.negativeCost").with("value", value),
                    null);
        }
        return value;
    }
}
