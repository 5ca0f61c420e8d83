package io.github.gjsp.exact.internal.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import io.github.gjsp.exact.internal.Refusals;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Span;
import java.util.stream.Stream;

/**
 * Keeps an optional interval clear of fixed ones, by the domain of its start. Their common constraint says so too, but
 * without probing, OR-Tools 9.15 can find its linear relaxation infeasible if the optional one fits nowhere.
 */
final class BlockedSpans {
    private static final int MOST_PAIRS = 5_000_000;

    private final CpModel model;
    private long pairs;

    BlockedSpans(CpModel model) {
        this.model = model;
    }

    void keepClear(Stream<Span> blocked, IntVar start, long leastLength, Literal present) {
        long earliest = start.getDomain().min();
        long[][] starts = blocked.map(span -> new long[] {span.from() - leastLength + 1, span.to() - 1})
                .filter(range -> range[0] <= range[1] && range[1] >= earliest)
                .toArray(long[][]::new);
        pairs += starts.length;
        if (pairs > MOST_PAIRS) {
            throw Refusals.refusal(Message.of("exact.manyBlockedSpans").with("limit", MOST_PAIRS));
        }
        if (starts.length > 0) {
            model.addLinearExpressionInDomain(
                            start, Domain.fromIntervals(starts).complement())
                    .onlyEnforceIf(present);
        }
    }
}
