package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.table.Column;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.RepeatedValue;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.problem.MachineBuilder;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Span;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one machine's shifts: spans of a stated period, or else times of day on days of the week. */
final class ShiftRows {
    private static final Pattern RANGE = Pattern.compile("[-~–至到]");
    private static final String CHINESE_DAYS = "一二三四五六日天";

    private ShiftRows() {}

    static void apply(Table table, List<Row> rows, MachineBuilder machine, TickConverter ticks) {
        RepeatedValue<Long> period = new RepeatedValue<>();
        rows.stream()
                .map(row -> table.field(row, Column.PERIOD))
                .forEach(field -> period.offer(field, ticks.length(field)));
        List<Span> open = new ArrayList<>();
        for (Row row : rows) {
            Field first = table.field(row, Column.FROM);
            Field last = table.field(row, Column.TO);
            Field days = table.field(row, Column.DAYS);
            // A period with no span is a machine that never works.
            if (period.value != null && first.isNone() && last.isNone()) {
                continue;
            }
            Optional<Long> from = ticks.length(first.requireFilled("start"));
            Optional<Long> to = ticks.length(last.requireFilled("end"));
            if (period.value != null && !days.isNone()) {
                days.error("the machine's shifts have a period and days of the week; state them all in one way");
            } else if (from.isPresent() && to.isPresent() && period.value != null) {
                open.add(new Span(from.get(), to.get()));
            } else if (from.isPresent() && to.isPresent()) {
                addWeekly(first, new Span(from.get(), to.get()), days(days), machine, ticks);
            }
        }
        period.ifPresent(length -> machine.shifts(length, open));
    }

    private static void addWeekly(
            Field place, Span hours, Set<DayOfWeek> days, MachineBuilder machine, TickConverter ticks) {
        PlantClock clock =
                ticks.clock.filter(found -> found.origin().isPresent()).orElse(null);
        if (clock == null) {
            place.ask(
                    "--origin",
                    "is a time of day, but nothing says when the plan begins; say so with --origin, or give the shifts a period");
        } else if (Math.min(hours.from(), hours.to()) < 0
                || Math.max(hours.from(), hours.to()) > clock.ticks(Duration.ofDays(1))) {
            place.error(
                    "with no period, a shift runs between two times of day; use times from 0:00 to 24:00, or add a period");
        } else {
            place.attempt(() -> machine.weeklyShift(
                    LocalTime.MIDNIGHT.plus(clock.duration(hours.from())),
                    LocalTime.MIDNIGHT.plus(clock.duration(hours.to())),
                    days.toArray(DayOfWeek[]::new)));
        }
    }

    /** As in "Mon-Fri", "Sat, Sun" or "周一至周五". Nothing means every day. */
    private static Set<DayOfWeek> days(Field field) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String entry : field.name()
                .map(text -> TimeCellReader.normal(field.cell()))
                .orElse("Mon-Sun")
                .split("[,;、]", -1)) {
            List<Optional<DayOfWeek>> ends =
                    Stream.of(RANGE.split(entry, -1)).map(ShiftRows::day).toList();
            if (ends.size() > 2 || ends.contains(Optional.<DayOfWeek>empty())) {
                field.wrong("days such as Mon-Fri, Sat or 周一至周五");
                return days;
            }
            DayOfWeek last = ends.get(ends.size() - 1).orElseThrow();
            for (DayOfWeek day = ends.get(0).orElseThrow(); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return days;
    }

    private static Optional<DayOfWeek> day(String word) {
        String name = word.strip().toUpperCase(Locale.ROOT).replaceFirst("^(周|星期)", "");
        if (name.length() == 1 && CHINESE_DAYS.contains(name)) {
            return Optional.of(DayOfWeek.of(Math.min(7, CHINESE_DAYS.indexOf(name) + 1)));
        }
        return Stream.of(DayOfWeek.values())
                .filter(day -> name.length() >= 2 && day.name().startsWith(name))
                .findFirst();
    }
}
