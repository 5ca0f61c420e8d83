package io.github.gjsp.problem.calendar;

import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.problem.internal.RisingTimes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Spans in rising order, with those that touch or overlap merged and the empty ones dropped. */
final class SpanSet {
    final long[] from;
    final long[] to;

    SpanSet(List<Span> spans) {
        List<Span> merged = new ArrayList<>();
        for (Span span : spans.stream()
                .filter(each -> each.from() < each.to())
                .sorted(Comparator.comparingLong(Span::from))
                .toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && span.from() <= merged.get(last).to()) {
                merged.set(
                        last,
                        new Span(
                                merged.get(last).from(),
                                Math.max(span.to(), merged.get(last).to())));
            } else {
                merged.add(span);
            }
        }
        from = merged.stream().mapToLong(Span::from).toArray();
        to = merged.stream().mapToLong(Span::to).toArray();
    }

    int size() {
        return from.length;
    }

    /** How many values of a rising array, which may repeat some, are below {@code limit}. */
    static int countBelow(long[] rising, long limit) {
        return RisingTimes.countBelow(rising, 0, rising.length, limit);
    }

    /** The first value of a rising array that is above a time, or {@link WorkingTime#NEVER}. */
    static long firstAbove(long[] rising, long time) {
        int index = countBelow(rising, time + 1);
        return index < rising.length ? rising[index] : WorkingTime.NEVER;
    }
}
