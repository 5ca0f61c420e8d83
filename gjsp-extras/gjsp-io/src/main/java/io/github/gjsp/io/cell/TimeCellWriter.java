package io.github.gjsp.io.cell;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes ticks as a planner reads them: in the clock's unit, and as dates where it has an origin. Always exactly. */
public final class TimeCellWriter {
    private static final long DECIMAL_TICKS = 1_000_000;
    private static final int FIRST_YEAR = 1901;
    private static final int LAST_YEAR = 8999;
    private static final long FURTHEST_SECONDS = 1000L * 365 * 86_400;

    private final @Nullable PlantClock clock;
    /** Whether each tick has a date that a spreadsheet can hold. */
    private final boolean dated;

    public TimeCellWriter(Problem problem) {
        clock = problem.clock().orElse(null);
        dated = clock != null
                && clock.unit().getDuration().toSeconds() % clock.ticksPerUnit() == 0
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

    /** A column's header, with the unit of its numbers. */
    public String header(String name) {
        return clock == null
                ? name
                : name + " (" + (isDecimal(clock) ? TimeUnits.name(clock.unit()) : TimeUnits.TICKS) + ")";
    }

    public String momentHeader(String name) {
        return dated ? name : header(name);
    }

    /** For a column with the {@link #header}. */
    public Cell length(long ticks) {
        return clock == null || !isDecimal(clock)
                ? Cell.number(ticks)
                : Cell.number(BigDecimal.valueOf(ticks).divide(BigDecimal.valueOf(clock.ticksPerUnit())));
    }

    /** For a column with the {@link #momentHeader}. */
    public Cell moment(long tick) {
        return dated || (clock == null && TimeCellReader.looksLikeADate(tick)) ? anywhere(tick) : length(tick);
    }

    /** A moment that needs no header to be understood. */
    public Cell anywhere(long tick) {
        if (dated
                && clock != null
                && Math.abs(tick) < FURTHEST_SECONDS / clock.duration(1).toSeconds()
                && clock.dateTime(tick).getYear() >= FIRST_YEAR) {
            return Cell.date(clock.dateTime(tick));
        }
        return Cell.literal(tick + " " + TimeUnits.TICKS);
    }
}
