package io.github.gjsp.io.cell;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes ticks as a planner reads them: in the clock's unit, and as dates where it has an origin. Always exactly. */
public final class TimeCellWriter {
    private static final long DECIMAL_TICKS = 1_000_000;
    private static final int MOST_DECIMALS = 6;
    private static final int FIRST_YEAR = 1901;
    private static final int LAST_YEAR = 8999;
    private static final long FURTHEST_SECONDS = 1000L * 365 * 86_400;

    private final @Nullable PlantClock clock;
    /** Whether moments are written as dates. */
    private final boolean dated;

    /** The language of the table. */
    public final Locale locale;

    public TimeCellWriter(Problem problem, Locale locale) {
        this.locale = locale;
        clock = problem.clock().orElse(null);
        dated = clock != null
                && clock.origin()
                        .filter(origin -> origin.equals(origin.withNano(0))
                                && origin.getYear() > FIRST_YEAR
                                && origin.getYear() < LAST_YEAR)
                        .isPresent();
    }

    /** Whether each tick is a short decimal fraction of the unit. */
    public static boolean isDecimal(PlantClock clock) {
        return DECIMAL_TICKS % clock.ticksPerUnit() == 0;
    }

    public static boolean hasWholeSeconds(PlantClock clock) {
        return clock.unit().getDuration().toSeconds() % clock.ticksPerUnit() == 0;
    }

    /** A column's header, with the unit of its numbers. */
    public String header(Word name) {
        return clock == null ? name.in(locale) : headerIn(clock.unit(), name, locale);
    }

    public static String headerIn(ChronoUnit unit, Word name, Locale locale) {
        return name.in(locale) + " (" + TimeUnits.name(unit).in(locale) + ")";
    }

    public String momentHeader(Word name) {
        return dated ? name.in(locale) : header(name);
    }

    public boolean isDated() {
        return dated;
    }

    /** For a column with the {@link #header}: a number, unless that would have endless decimals, as 20 minutes have in hours. */
    public Cell length(long ticks) {
        return clock == null
                ? Cell.number(ticks)
                : inUnit(ticks, clock, clock.unit())
                        .map(Cell::number)
                        .or(() -> withUnit(ticks))
                        .orElseGet(() -> inTicks(ticks));
    }

    /** A length that names its unit, if some unit holds it exactly. */
    public Optional<Cell> withUnit(long ticks) {
        if (clock == null) {
            return Optional.empty();
        }
        return inUnit(ticks, clock, ChronoUnit.HOURS)
                .filter(hours -> hours.scale() <= 0)
                .map(hours -> hours.toPlainString() + " h")
                .or(() -> inUnit(ticks, clock, ChronoUnit.MINUTES)
                        .filter(minutes -> minutes.scale() <= 0)
                        .map(minutes -> minutes.toPlainString() + " min"))
                .or(() -> inUnit(ticks, clock, ChronoUnit.SECONDS).map(seconds -> unambiguous(seconds) + " s"))
                .map(text -> Cell.literal(Word.ofTime(text).in(locale)));
    }

    /** A length that needs no header to be understood. */
    public Cell lengthAnywhere(long ticks) {
        return clock == null ? Cell.number(ticks) : withUnit(ticks).orElseGet(() -> inTicks(ticks));
    }

    /** Three decimals could be taken for thousands. */
    private static String unambiguous(BigDecimal number) {
        return number.toPlainString() + (number.scale() == 3 ? "0" : "");
    }

    private static Optional<BigDecimal> inUnit(long ticks, PlantClock clock, ChronoUnit unit) {
        BigDecimal dividend = BigDecimal.valueOf(ticks)
                .multiply(BigDecimal.valueOf(clock.unit().getDuration().toSeconds()));
        BigDecimal divisor = BigDecimal.valueOf(clock.ticksPerUnit())
                .multiply(BigDecimal.valueOf(unit.getDuration().toSeconds()));
        BigDecimal quotient = dividend.divide(divisor, MOST_DECIMALS, RoundingMode.DOWN);
        return quotient.multiply(divisor).compareTo(dividend) == 0
                ? Optional.of(quotient.stripTrailingZeros())
                : Optional.empty();
    }

    private static Cell inTicks(long ticks) {
        return Cell.literal(ticks + " " + TimeUnits.TICKS);
    }

    /** For a column with the {@link #momentHeader}. */
    public Cell moment(long tick) {
        return dated || (clock == null && TimeCellReader.looksLikeADate(tick)) ? anywhere(tick) : length(tick);
    }

    /** A moment that needs no header to be understood. */
    public Cell anywhere(long tick) {
        if (dated
                && clock != null
                && Math.abs((double) tick) * clock.unit().getDuration().toSeconds() / clock.ticksPerUnit()
                        < FURTHEST_SECONDS
                && clock.dateTime(tick).getYear() >= FIRST_YEAR) {
            // Only an offset tells the second pass through a repeated hour from the first.
            // Date cells are read to the second, so finer ticks are all text, which sorts as well.
            return hasWholeSeconds(clock) && (clock.zone().isEmpty() || clock.ticks(clock.dateTime(tick)) == tick)
                    ? Cell.date(clock.dateTime(tick))
                    : Cell.literal(clock.describeMoment(tick));
        }
        return withUnit(tick).orElseGet(() -> inTicks(tick));
    }
}
