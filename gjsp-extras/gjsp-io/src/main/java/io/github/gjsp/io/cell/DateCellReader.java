package io.github.gjsp.io.cell;

import io.github.gjsp.io.ReadOptions.DateOrder;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.time.TimeValue;
import io.github.gjsp.message.Message;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates as people type them. The order of day and month comes from an option or from the file's own dates. */
public final class DateCellReader {
    private static final String TIME =
            "(?:[T, ]{1,2}(?:(?<early>上午|下午) ?)?(?<hour>\\d{1,2}):(?<minute>\\d{2})(?::(?<second>\\d{2})(?:[.,](?<fraction>\\d{1,9}))?)? ?(?<half>[ap]m)? ?(?<offset>Z|[-+]\\d{2}(?::?\\d{2})?)?)?";
    private static final Pattern DATE = Pattern.compile(
            "(?<a>\\d{1,4}|[a-z]{3,9})(?<mark>[-/.年 ]) ?(?<b>\\d{1,2}|[a-z]{3,9})[-/.月, ] ?(?<c>\\d{1,4})日?" + TIME,
            Pattern.CASE_INSENSITIVE);
    private static final int MONTHS = 12;
    private static final int CENTURY = 2000;

    private final @Nullable DateOrder stated;
    private final FileHabits<DateOrder> orders = new FileHabits<>();

    DateCellReader(ReadSettings options) {
        stated = options.dateOrder;
    }

    static boolean isDate(String text) {
        return DATE.matcher(text).matches() && !NumberCellReader.isNumber(text);
    }

    /** Whether a text is a date with no time of day. */
    public static boolean isBare(String text) {
        Matcher parts = DATE.matcher(text);
        return parts.matches() && parts.group("hour") == null && !NumberCellReader.isNumber(text);
    }

    /** Reads a date that may have an offset. Errors go to the field. */
    Optional<TimeValue> readWithOffset(Field field, String text) {
        Matcher parts = DATE.matcher(text);
        if (!parts.matches() || parts.group("offset") == null) {
            return read(field, text).map(TimeValue::of);
        }
        try {
            ZoneOffset offset = offsetOf(parts);
            return read(field, text.substring(0, parts.start("offset")).strip())
                    .map(time -> TimeValue.of(time.toInstant(offset)));
        } catch (DateTimeException e) {
            return field.wrong(Message.of("expected.offset"));
        }
    }

    /** A date outside any table, as in an option. Nothing if it is none, or if its order is open. */
    public static Optional<Temporal> alone(String typed, @Nullable DateOrder stated) {
        String text = ChineseTimes.plain(typed);
        ReadSettings options = new ReadSettings();
        options.dateOrder = stated;
        Matcher parts = DATE.matcher(text);
        if (!isDate(text) || !parts.matches()) {
            return Optional.empty();
        }
        try {
            Set<DateOrder> shown = Stream.ofNullable(shownBy(parts)).collect(Collectors.toSet());
            return Optional.ofNullable(new DateCellReader(options).orderOf(parts, shown))
                    .map(order -> of(parts, order))
                    .map(time -> parts.group("offset") == null ? time : time.atOffset(offsetOf(parts)));
        } catch (DateTimeException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static ZoneOffset offsetOf(Matcher parts) {
        return ZoneOffset.of(parts.group("offset").toUpperCase(Locale.ROOT));
    }

    /** Takes note of a date's order, if it can have only one. */
    void observe(Table table, String text) {
        Matcher parts = DATE.matcher(text);
        orders.note(table, parts.matches() ? shownBy(parts) : null);
    }

    private static @Nullable DateOrder shownBy(Matcher parts) {
        if (!isNumeric(parts)
                || parts.group("c").length() != 4
                || parts.group("a").length() > 2) {
            return null;
        }
        return number(parts, "a") > MONTHS ? DateOrder.DMY : number(parts, "b") > MONTHS ? DateOrder.MDY : null;
    }

    private static LocalDateTime of(Matcher parts, DateOrder order) {
        LocalDate day =
                switch (order) {
                    case YMD -> date(parts, "a", "b", "c");
                    case DMY -> date(parts, "c", "b", "a");
                    case MDY -> date(parts, "c", "a", "b");
                };
        return parts.group("hour") == null ? day.atStartOfDay() : withTime(day, parts);
    }

    /** Errors go to the field. */
    public Optional<LocalDateTime> read(Field field, String text) {
        Matcher parts = DATE.matcher(text);
        if (!parts.matches() || parts.group("offset") != null) {
            return field.wrong(Message.of("expected.noOffset"));
        }
        DateOrder order = orderOf(parts, orders.of(field.table()));
        if (order == null) {
            return field.ask("--date-order", Message.of("cell.dateOrderOpen"));
        }
        try {
            return Optional.of(of(parts, order));
        } catch (DateTimeException | NumberFormatException e) {
            return field.wrong(Message.of("expected.existingDate")
                    .with("order", order.name().toLowerCase(Locale.ROOT)));
        }
    }

    private @Nullable DateOrder orderOf(Matcher parts, Set<DateOrder> seen) {
        if (!Character.isDigit(parts.group("a").charAt(0))) {
            return DateOrder.MDY;
        }
        if (parts.group("a").length() == 4 || parts.group("mark").equals("年")) {
            return DateOrder.YMD;
        }
        if (!isNumeric(parts)) {
            return DateOrder.DMY;
        }
        boolean optionDecides = stated != null && !(orders.areMixed() && seen.size() == 1);
        if (optionDecides || parts.group("c").length() < 4) {
            return stated;
        }
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        // Nobody who puts the month first writes dates with points.
        return number(parts, "a") == number(parts, "b")
                        || (seen.isEmpty() && parts.group("mark").equals("."))
                ? DateOrder.DMY
                : null;
    }

    private static boolean isNumeric(Matcher parts) {
        return Character.isDigit(parts.group("a").charAt(0))
                && Character.isDigit(parts.group("b").charAt(0));
    }

    private static LocalDate date(Matcher parts, String year, String month, String day) {
        String word = parts.group(month).toUpperCase(Locale.ROOT);
        return LocalDate.of(
                number(parts, year) + (parts.group(year).length() <= 2 ? CENTURY : 0),
                Stream.of(Month.values())
                        .filter(each -> each.name().startsWith(word))
                        .findFirst()
                        .orElseGet(() -> Month.of(number(parts, month))),
                number(parts, day));
    }

    private static LocalDateTime withTime(LocalDate day, Matcher parts) {
        int hour = number(parts, "hour");
        String half = Objects.toString(parts.group("half"), Objects.toString(parts.group("early"), ""));
        if (!half.isEmpty() && hour <= MONTHS) {
            hour = hour % 12 + (half.equalsIgnoreCase("pm") || half.equals("下午") ? 12 : 0);
        }
        int nanos = Integer.parseInt((Objects.toString(parts.group("fraction"), "") + "000000000").substring(0, 9));
        LocalTime time = LocalTime.of(hour == 24 ? 0 : hour, number(parts, "minute"), number(parts, "second"), nanos);
        return day.plusDays(hour == 24 ? 1 : 0).atTime(time);
    }

    private static int number(Matcher parts, String group) {
        return Integer.parseInt(Objects.toString(parts.group(group), "0"));
    }
}
