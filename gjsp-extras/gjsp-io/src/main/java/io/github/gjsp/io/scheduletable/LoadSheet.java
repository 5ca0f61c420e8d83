package io.github.gjsp.io.scheduletable;

import io.github.gjsp.io.calendartable.Weekdays;
import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.overview.DailyLoad;
import io.github.gjsp.io.overview.MachineSlot;
import io.github.gjsp.io.overview.WallClock;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.Message;
import io.github.gjsp.schedule.Schedule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Each machine's load by day, with a row for each machine and day, so that it can be filtered and pivoted. */
final class LoadSheet {
    private static final int MOST_ROWS = 100_000;
    private static final double HOUR = 3600;

    private LoadSheet() {}

    /** Nothing without a clock. */
    static Optional<OutputSheet> of(Schedule schedule, List<List<MachineSlot>> slots, Locale locale) {
        DailyLoad load = new DailyLoad(schedule, slots, MOST_ROWS);
        if (load.days().isEmpty()) {
            return Optional.empty();
        }
        double hoursPerTick =
                WallClock.secondsPerTick(schedule.problem().clock().orElseThrow()) / HOUR;
        List<List<Cell>> rows = new ArrayList<>();
        for (int machine = 0; machine < slots.size(); machine++) {
            List<DailyLoad.Load> loads = load.of(machine);
            for (int index = 0; index < loads.size(); index++) {
                DailyLoad.Day day = load.days().get(index);
                DailyLoad.Load each = loads.get(index);
                rows.add(List.of(
                        Cell.literal(schedule.problem().machines().get(machine).id()),
                        day.date()
                                .map(date -> new Cell(Cell.Kind.DATE, date.toString()))
                                .orElse(Cell.number(day.number())),
                        Cell.literal(
                                day.date().map(date -> weekday(date, locale)).orElse("")),
                        rounded((double) each.available() * hoursPerTick, 2),
                        rounded((double) each.work() * hoursPerTick, 2),
                        rounded((double) each.setup() * hoursPerTick, 2),
                        each.share().isPresent() ? rounded(100 * each.share().getAsDouble(), 0) : Cell.EMPTY,
                        each.down() > 0 ? rounded((double) each.down() * hoursPerTick, 2) : Cell.EMPTY));
            }
        }
        return Optional.of(new OutputSheet(
                        Words.of("load by day").in(locale),
                        load.isCutShort()
                                ? Message.of("workbook.firstDays")
                                        .with("count", load.days().size())
                                        .text(locale)
                                : "",
                        List.of(
                                Words.of("machine").in(locale),
                                Words.of("day").in(locale),
                                Words.of("weekday").in(locale),
                                TimeCellWriter.headerIn(ChronoUnit.HOURS, Words.of("available"), locale),
                                TimeCellWriter.headerIn(ChronoUnit.HOURS, Words.of("work"), locale),
                                TimeCellWriter.headerIn(ChronoUnit.HOURS, Words.of("setup"), locale),
                                Words.of("load").in(locale) + " (%)",
                                TimeCellWriter.headerIn(ChronoUnit.HOURS, Words.of("downtime"), locale)),
                        rows)
                .withoutEmptyColumns(2));
    }

    private static String weekday(LocalDate date, Locale locale) {
        return Weekdays.name(date.getDayOfWeek().getValue(), locale);
    }

    private static Cell rounded(double value, int decimals) {
        return Cell.number(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
    }

    static String day(Schedule schedule, long tick, Locale locale) {
        return WallClock.of(schedule)
                .filter(wall -> wall.reaches(tick))
                .map(wall -> wall.clock().dateTime(tick).toLocalDate())
                .map(date -> weekday(date, locale) + " " + date)
                .orElse("");
    }
}
