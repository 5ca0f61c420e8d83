package io.github.gjsp.problem;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.internal.WallTimes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What a tick is on the plant's wall clock.
 *
 * <pre>{@code
 * PlantClock clock = PlantClock.of(ChronoUnit.MINUTES).startingAt(LocalDateTime.of(2027, 1, 4, 0, 0));
 * long noon = clock.ticks(LocalDateTime.of(2027, 1, 4, 12, 0)); // 720
 * }</pre>
 *
 * <p>Without {@linkplain #inZone a time zone}, every day has 24 hours. A time that is no whole number of ticks is refused, never rounded.
 */
public final class PlantClock {
    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS);
    private static final List<String> SYMBOLS = List.of("s", "min", "h", "d");
    private static final BigInteger NANOS_PER_SECOND = BigInteger.valueOf(1_000_000_000);

    private final ChronoUnit unit;
    private final long ticksPerUnit;
    private final @Nullable LocalDateTime origin;

    private final @Nullable ZoneId zone;

    private PlantClock(ChronoUnit unit, long ticksPerUnit, @Nullable LocalDateTime origin, @Nullable ZoneId zone) {
        this.zone = zone;
        this.unit = unit;
        this.ticksPerUnit = ticksPerUnit;
        this.origin = origin == null || zone == null
                ? origin
                : LocalDateTime.ofInstant(WallTimes.instant(origin, zone), zone);
    }

    /** A clock whose tick is one second, minute, hour or day. */
    public static PlantClock of(ChronoUnit unit) {
        return of(unit, 1);
    }

    /** A clock with several ticks in a unit, such as 10 to the hour. */
    public static PlantClock of(ChronoUnit unit, long ticksPerUnit) {
        if (!UNITS.contains(unit)) {
            throw new InvalidProblemException(Message.of("clock.badUnit").with("unit", unit));
        }
        if (ticksPerUnit < 1 || ticksPerUnit > unit.getDuration().toNanos()) {
            throw new InvalidProblemException(
                    Message.of("clock.badTicksPerUnit").with("ticksPerUnit", ticksPerUnit));
        }
        return new PlantClock(unit, ticksPerUnit, null, null);
    }

    /** The same clock, with this date and time at tick 0. */
    public PlantClock startingAt(LocalDateTime tickZero) {
        return new PlantClock(unit, ticksPerUnit, requireNonNull(tickZero, "origin"), zone);
    }

    /**
     * The same clock, which must have an origin, in a time zone. Ticks are then real time, while dates and shifts follow
     * the wall clock. A date that occurs twice means the first time, and one that is skipped means the moment of the change.
     */
    public PlantClock inZone(ZoneId timeZone) {
        return new PlantClock(unit, ticksPerUnit, requireOrigin(), requireNonNull(timeZone, "zone"));
    }

    /** The plant's time zone, if it is known. */
    public Optional<ZoneId> zone() {
        return Optional.ofNullable(zone);
    }

    /** The unit in which people state times. */
    public ChronoUnit unit() {
        return unit;
    }

    /** The ticks in one unit. */
    public long ticksPerUnit() {
        return ticksPerUnit;
    }

    /** The date and time at tick 0, if it is known. */
    public Optional<LocalDateTime> origin() {
        return Optional.ofNullable(origin);
    }

    /** A length of time in ticks. */
    public long ticks(Duration length) {
        return ticks(length, length);
    }

    /** The tick of a date and time, which is negative before the origin. */
    public long ticks(LocalDateTime time) {
        return ticks(
                zone == null
                        ? Duration.between(requireOrigin(), time)
                        : Duration.between(instant(0), WallTimes.instant(time, zone)),
                time);
    }

    /** The tick of an instant, on a clock with a zone. */
    public long ticks(Instant time) {
        return ticks(Duration.between(instant(0), time), time);
    }

    /** The instant of a tick, on a clock with a zone. */
    public Instant instant(long tick) {
        if (zone == null) {
            throw new InvalidProblemException(Message.of("clock.noZone"));
        }
        return WallTimes.instant(requireOrigin(), zone).plus(duration(tick));
    }

    private long ticks(Duration length, Object shown) {
        BigInteger nanos = BigInteger.valueOf(length.getSeconds())
                .multiply(NANOS_PER_SECOND)
                .add(BigInteger.valueOf(length.getNano()));
        BigInteger[] ticks = nanos.multiply(BigInteger.valueOf(ticksPerUnit)).divideAndRemainder(unitNanos());
        if (ticks[1].signum() != 0 || ticks[0].bitLength() >= Long.SIZE - 1) {
            throw new InvalidProblemException(
                    Message.of("clock.betweenTicks").with("time", shown).with("clock", this));
        }
        return ticks[0].longValueExact();
    }

    /** The length of so many ticks, to the nanosecond. */
    public Duration duration(long ticks) {
        BigInteger[] seconds = BigInteger.valueOf(ticks)
                .multiply(unitNanos())
                .divide(BigInteger.valueOf(ticksPerUnit))
                .divideAndRemainder(NANOS_PER_SECOND);
        return Duration.ofSeconds(seconds[0].longValueExact(), seconds[1].longValueExact());
    }

    /** A length for people to read, such as {@code 7 h 30 min}. Only a clock that counts days uses them. */
    public String describe(long ticks) {
        BigDecimal seconds = new BigDecimal(BigInteger.valueOf(ticks).abs().multiply(unitNanos()), 9)
                .divide(BigDecimal.valueOf(ticksPerUnit), 3, RoundingMode.HALF_UP);
        StringJoiner parts = new StringJoiner(" ", ticks < 0 ? "-" : "", "").setEmptyValue("0");
        for (int index = UNITS.size() - (unit == ChronoUnit.DAYS ? 1 : 2); index >= 0; index--) {
            BigDecimal[] whole = seconds.divideAndRemainder(
                    BigDecimal.valueOf(UNITS.get(index).getDuration().toSeconds()));
            BigDecimal count = index == 0 ? seconds : whole[0];
            if (count.signum() > 0) {
                parts.add(count.stripTrailingZeros().toPlainString() + " " + SYMBOLS.get(index));
            }
            seconds = whole[1];
        }
        return parts.toString();
    }

    /** The date and time of a tick. */
    public LocalDateTime dateTime(long tick) {
        return zone == null ? requireOrigin().plus(duration(tick)) : LocalDateTime.ofInstant(instant(tick), zone);
    }

    /** A tick for people to read: its date and time, such as {@code 2027-01-04 06:00}, or else the time since tick 0. */
    public String describeMoment(long tick) {
        try {
            return origin == null
                    ? describe(tick)
                    : dateTime(tick).toString().replace('T', ' ') + offsetIfRepeated(tick);
        } catch (DateTimeException | ArithmeticException pastAnyCalendar) {
            return describe(tick);
        }
    }

    private String offsetIfRepeated(long tick) {
        return zone != null && zone.getRules().getValidOffsets(dateTime(tick)).size() > 1
                ? zone.getRules().getOffset(instant(tick)).toString()
                : "";
    }

    private BigInteger unitNanos() {
        return BigInteger.valueOf(unit.getDuration().toNanos());
    }

    LocalDateTime requireOrigin() {
        if (origin == null) {
            throw new InvalidProblemException(Message.of("clock.noOrigin"));
        }
        return origin;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlantClock clock
                && unit == clock.unit
                && ticksPerUnit == clock.ticksPerUnit
                && Objects.equals(origin, clock.origin)
                && Objects.equals(zone, clock.zone);
    }

    @Override
    public int hashCode() {
        return Objects.hash(unit, ticksPerUnit, origin, zone);
    }

    @Override
    public String toString() {
        return ticksPerUnit + " per " + unit.toString().toLowerCase(Locale.ROOT).replaceFirst("s$", "")
                + (origin == null ? "" : " from " + origin) + (zone == null ? "" : " in " + zone);
    }
}
