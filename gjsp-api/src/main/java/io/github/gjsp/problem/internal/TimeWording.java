package io.github.gjsp.problem.internal;

import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import java.util.Optional;

/**
 * Times as messages give them: by the plant's clock, or in ticks if there is none.
 *
 * @param clock the problem's clock
 */
public record TimeWording(Optional<PlantClock> clock) {
    public static TimeWording of(Problem problem) {
        return new TimeWording(problem.clock());
    }

    /** A tick. */
    public Word moment(long tick) {
        return Word.ofTime(clock.map(each -> each.describeMoment(tick)).orElse(Long.toString(tick)));
    }

    /** A number of ticks. */
    public Word length(long ticks) {
        return Word.ofTime(clock.map(each -> each.describe(ticks)).orElse(Long.toString(ticks)));
    }
}
