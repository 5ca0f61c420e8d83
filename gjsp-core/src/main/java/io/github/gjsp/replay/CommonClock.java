package io.github.gjsp.replay;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.internal.Draft;
import io.github.gjsp.problem.internal.WallTimes;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.internal.PlanRows;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Optional;

/**
 * The clock on which a problem and its running plan both fit: the problem's own, made finer if the plan's times need it,
 * and begun earlier if they lie before its origin.
 */
public final class CommonClock {
    private static final BigInteger NANOS = BigInteger.valueOf(1_000_000_000);
    private static final long MOST_TICKS_PER_UNIT = 1_000_000;

    private final Optional<PlantClock> original;
    private final Optional<PlantClock> common;
    private long factor = 1;
    private long lead;

    /** A tick {@code t} of the plan is {@code (t * scale + offset) / divisor} ticks of the problem. */
    private BigInteger scale = BigInteger.ONE;

    private BigInteger offset = BigInteger.ZERO;
    private BigInteger divisor = BigInteger.ONE;

    public CommonClock(Optional<PlantClock> ofProblem, Optional<PlantClock> ofPlan, long[] planTimes) {
        original = ofProblem;
        if (ofProblem.isEmpty()) {
            common = ofProblem;
            return;
        }
        PlantClock clock = ofProblem.get();
        ofPlan.filter(other -> !other.equals(clock)).ifPresent(other -> relate(other, clock));
        BigInteger shared = Arrays.stream(planTimes).mapToObj(this::numerator).reduce(divisor, BigInteger::gcd);
        BigInteger parts = divisor.divide(shared);
        factor = parts.compareTo(BigInteger.valueOf(MOST_TICKS_PER_UNIT / clock.ticksPerUnit())) <= 0
                ? parts.longValue()
                : 1;
        PlantClock finer = WallTimes.finer(clock, factor);
        long earliest = Arrays.stream(planTimes).map(this::ofPlan).min().orElse(0);
        common = Optional.of(earliest < 0 && clock.origin().isPresent() ? WallTimes.earlier(finer, -earliest) : finer);
        lead = clock.origin().map(common.get()::ticks).orElse(0L);
    }

    private void relate(PlantClock plan, PlantClock problem) {
        BigInteger ticksOfProblem = BigInteger.valueOf(problem.ticksPerUnit());
        BigInteger ticksOfPlan = BigInteger.valueOf(plan.ticksPerUnit());
        scale = nanos(plan.unit().getDuration()).multiply(ticksOfProblem);
        divisor = nanos(problem.unit().getDuration()).multiply(ticksOfPlan);
        if (plan.origin().isPresent() && problem.origin().isPresent()) {
            Duration apart = plan.zone().isPresent() && problem.zone().isPresent()
                    ? Duration.between(problem.instant(0), plan.instant(0))
                    : Duration.between(problem.dateTime(0), plan.dateTime(0));
            offset = nanos(apart).multiply(ticksOfProblem).multiply(ticksOfPlan);
        }
    }

    private static BigInteger nanos(Duration length) {
        return BigInteger.valueOf(length.getSeconds()).multiply(NANOS).add(BigInteger.valueOf(length.getNano()));
    }

    private BigInteger numerator(long tick) {
        return BigInteger.valueOf(tick).multiply(scale).add(offset);
    }

    public Optional<PlantClock> clock() {
        return common;
    }

    public long ofProblem(long tick) {
        return Math.multiplyExact(tick, factor) + lead;
    }

    public long ofPlan(long tick) {
        return new BigDecimal(numerator(tick).multiply(BigInteger.valueOf(factor)))
                        .divide(new BigDecimal(divisor), 0, RoundingMode.HALF_UP)
                        .longValue()
                + lead;
    }

    public Draft ofProblem(Draft draft) {
        return common.equals(original) ? draft : draft.onClock(common.orElseThrow(), factor, lead);
    }

    public Assignment ofPlan(Assignment row) {
        return PlanRows.withTimes(row, this::ofPlan);
    }

    /** What a caller who counts in the problem's ticks must know. */
    public Optional<Message> change() {
        return Optional.of(Message.of("replan.clockChanged")
                        .with("where", lead > 0 ? Message.of("replan.beforeOrigin") : Message.of("replan.betweenSteps"))
                        .with(
                                "clock",
                                common.map(clock -> Message.of("replan.inStepsOf")
                                                .with("step", Word.ofTime(clock.describe(1)))
                                                .with(
                                                        "origin",
                                                        clock.origin()
                                                                .map(origin -> Message.of("replan.fromOrigin")
                                                                        .with("origin", clock.describeMoment(0)))
                                                                .orElse(Messages.NOTHING)))
                                        .orElse(Messages.NOTHING)))
                .filter(text -> !common.equals(original));
    }

    /** The tick of a {@code LocalDateTime}, an {@code Instant}, or a date and time with a zone or an offset. */
    public static long tick(Optional<PlantClock> stated, Temporal time, RoundingMode rounding) {
        PlantClock clock = stated.filter(each -> each.origin().isPresent())
                .orElseThrow(() -> new BadArgument(
                        stated.isEmpty() ? Message.of("replan.noClock") : Message.of("replan.noOrigin")));
        Duration elapsed;
        if (clock.zone().isPresent()) {
            elapsed = Duration.between(
                    clock.instant(0),
                    time.isSupported(ChronoField.INSTANT_SECONDS)
                            ? Instant.from(time)
                            : WallTimes.instant(onWall(time), clock.zone().get()));
        } else {
            elapsed = Duration.between(clock.dateTime(0), onWall(time));
        }
        return new BigDecimal(nanos(elapsed).multiply(BigInteger.valueOf(clock.ticksPerUnit())))
                .divide(new BigDecimal(nanos(clock.unit().getDuration())), 0, rounding)
                .longValueExact();
    }

    private static LocalDateTime onWall(Temporal time) {
        try {
            return LocalDateTime.from(time);
        } catch (DateTimeException e) {
            throw new BadArgument(
                    Message.of("replan.noWallTime")
                            .with("time", time)
                            .with("advice", time instanceof Instant ? Message.of("replan.orGiveAZone") : ""),
                    e);
        }
    }
}
