package io.github.gjsp.io.sheet;

import io.github.gjsp.io.sheet.XlsxStyles.Look;
import io.github.gjsp.message.Message;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Turns a workbook's counts of days, and its ISO 8601 cells, into dates and times. */
final class XlsxDates {
    private static final Cell OUT_OF_RANGE = Cell.error(Message.of("cell.dateOutOfRange"));

    /** A date and time that holds 0: a lookup of a blank, or a midnight among times of day. */
    static final Cell ZERO = elapsed(Duration.ZERO).shownAs("");

    private static final long MILLIS_IN_A_DAY = 86_400_000;
    private static final int DAYS_TO_YEAR_10000 = 2_958_465;

    /** No work takes 27 years, so a larger number is a date even if its cell shows only the time. */
    private static final int LONGEST_TIME_IN_DAYS = 10_000;

    /** The count of 1 March 1900. It includes a 29 February that never was. */
    private static final int AFTER_FALSE_LEAP_DAY = 61;

    private final boolean from1904;
    private final LocalDate dayZero;

    XlsxDates(boolean from1904) {
        this.from1904 = from1904;
        this.dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 31);
    }

    Cell ofDays(double days, Look look) {
        if (days < 0 || days >= DAYS_TO_YEAR_10000 + 1) {
            return OUT_OF_RANGE;
        }
        if (days == 0 && (look == Look.DATE || look == Look.DATE_AND_TIME)) {
            return look == Look.DATE ? Cell.EMPTY : ZERO;
        }
        Duration time = Duration.ofMillis(Math.round(days * MILLIS_IN_A_DAY));
        boolean isTime =
                switch (look) {
                    case TIME, DATE_OR_TIME -> days < LONGEST_TIME_IN_DAYS;
                    case DATE_AND_TIME -> days < 1;
                    case DATE, NUMBER -> false;
                };
        if (isTime) {
            return elapsed(time);
        }
        int falseDays = !from1904 && time.toDays() >= AFTER_FALSE_LEAP_DAY ? 1 : 0;
        return date(dayZero.atStartOfDay().plus(time).minusDays(falseDays), look);
    }

    /** A cell of type {@code d}, which may hold a date, a time of day, both, or a duration. */
    Cell ofIso(String stored, Look look) {
        // Some writers add a Z to every date, and a spreadsheet shows the time as it stands.
        String text = stored.endsWith("Z") ? stored.substring(0, stored.length() - 1) : stored;
        try {
            if (text.startsWith("P")) {
                Duration time = Duration.parse(text);
                return time.isNegative() ? OUT_OF_RANGE : elapsed(time);
            }
            if (!text.contains("-")) {
                return timeOfDay(LocalTime.parse(text.startsWith("T") ? text.substring(1) : text));
            }
            if (!text.contains("T")) {
                return date(LocalDate.parse(text).atStartOfDay(), look == Look.NUMBER ? Look.DATE : look);
            }
            LocalDateTime moment = LocalDateTime.parse(text);
            boolean onDayZero = look != Look.DATE && isDayZero(moment.toLocalDate());
            return onDayZero ? timeOfDay(moment.toLocalTime()) : date(moment, look);
        } catch (DateTimeException otherForm) {
            // Such as one with an offset, which is for the reader of typed dates to take or refuse.
            return Cell.typed(stored);
        }
    }

    /** Writers differ by the false leap day in the date that they give to a time alone. */
    private boolean isDayZero(LocalDate day) {
        return day.equals(dayZero) || day.equals(dayZero.minusDays(1));
    }

    private static Cell timeOfDay(LocalTime time) {
        return elapsed(Duration.ofMillis(Math.round(time.toNanoOfDay() / 1e6)));
    }

    /** A midnight is a day with no time only if its cell shows none. */
    private static Cell date(LocalDateTime exact, Look look) {
        LocalDateTime moment = exact.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        String day = moment.toLocalDate().toString();
        if ((look == Look.DATE || look == Look.DATE_OR_TIME)
                && moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return new Cell(Cell.Kind.DATE, day);
        }
        return look == Look.DATE ? Cell.date(moment).shownAs(day) : Cell.date(moment);
    }

    private static Cell elapsed(Duration time) {
        return Cell.typed(String.format(
                Locale.ROOT,
                "%d:%02d:%02d.%03d",
                time.toHours(),
                time.toMinutesPart(),
                time.toSecondsPart(),
                time.toMillisPart()));
    }
}
