package io.github.gjsp.io.time;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Lengths of time added up exactly, before there is a clock to compare them by. It has one term for each basis. */
public record TimeSum(List<TimeValue> terms) {
    public static final TimeSum ZERO = new TimeSum(List.of());

    public static TimeSum of(TimeValue length) {
        return new TimeSum(List.of(length));
    }

    public TimeSum plus(TimeValue length) {
        List<TimeValue> sum = new ArrayList<>(terms.size() + 1);
        TimeValue merged = length;
        for (TimeValue term : terms) {
            if (term.basis() == length.basis()) {
                merged = reduced(
                        term.amount()
                                .multiply(length.divisor())
                                .add(length.amount().multiply(term.divisor())),
                        term.divisor().multiply(length.divisor()),
                        term.basis());
            } else {
                sum.add(term);
            }
        }
        sum.add(merged);
        return new TimeSum(List.copyOf(sum));
    }

    /** Adds a length so many times. */
    public TimeSum plus(TimeValue length, BigDecimal count) {
        TimeValue factor = TimeValue.of(count, TimeUnits.Unit.UNSTATED);
        return plus(reduced(
                length.amount().multiply(factor.amount()),
                length.divisor().multiply(factor.divisor()),
                length.basis()));
    }

    /** The same in seconds, given the unit of plain numbers. Ticks stay a term of their own. */
    public TimeSum inSeconds(ChronoUnit unit) {
        TimeSum sum = ZERO;
        for (TimeValue term : terms) {
            boolean plain = term.basis() == TimeValue.Basis.CLOCK_UNITS;
            sum = sum.plus(reduced(
                    term.amount()
                            .multiply(BigInteger.valueOf(
                                    plain ? unit.getDuration().toSeconds() : 1)),
                    term.divisor(),
                    plain ? TimeValue.Basis.SECONDS : term.basis()));
        }
        return sum;
    }

    private static TimeValue reduced(BigInteger amount, BigInteger divisor, TimeValue.Basis basis) {
        BigInteger common = amount.gcd(divisor);
        return new TimeValue(amount.divide(common), divisor.divide(common), basis);
    }
}
