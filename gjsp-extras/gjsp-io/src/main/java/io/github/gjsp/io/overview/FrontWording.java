package io.github.gjsp.io.overview;

import io.github.gjsp.front.Criterion;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.Problem;
import java.util.List;
import java.util.function.LongFunction;

/**
 * The criteria of a front as people read them.
 *
 * @param problem whose front it is
 * @param criteria what is minimised
 * @param number how a plain number is written
 */
public record FrontWording(Problem problem, List<Criterion> criteria, LongFunction<String> number) {
    /** A value of the criterion at this index: a time by the problem's clock, or a plain number. */
    public Word value(int criterion, long value) {
        return criteria.get(criterion)
                .term()
                .map(term -> new ObjectiveWording(problem, number).valueOf(term, value))
                .orElseGet(() -> Word.same(number.apply(value)));
    }

    /** Whether it counts ticks. What a user's own criterion counts is not known. */
    public boolean isTime(int criterion) {
        return criteria.get(criterion).term().filter(ObjectiveWording::isTime).isPresent();
    }

    /** The terms that lack their data, and the data that has no effect. */
    public List<Message> warnings() {
        return UnusedData.warnings(
                problem, criteria.stream().flatMap(each -> each.term().stream()).toList());
    }
}
