package io.github.gjsp.io.tablewriter;

import io.github.gjsp.io.calendartable.ShiftRows;
import io.github.gjsp.io.calendartable.Weekdays;
import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Resource;
import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.UnitSpan;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes the sheet of shifts, by weekdays and times of day wherever the pattern is a week of a dated clock. */
final class ShiftSheetWriter {
    private static final long DAY = Duration.ofDays(1).toSeconds();
    private static final long WEEK = 7 * DAY;

    private final TimeCellWriter times;
    private final Optional<PlantClock> clock;
    private final SheetWriter rows;

    ShiftSheetWriter(Problem problem, Locale locale) {
        times = new TimeCellWriter(problem, locale);
        rows = new SheetWriter(SheetKind.SHIFTS, times, Column.DAYS);
        clock = problem.clock().filter(plant -> times.isDated() && TimeCellWriter.hasWholeSeconds(plant));
        for (Machine machine : problem.machines()) {
            machine.shifts().ifPresent(shifts -> add(machine.id(), shifts.period(), whole(shifts.open())));
            addOvertime(machine.id(), whole(machine.overtime()));
        }
        for (Resource resource : problem.resources()) {
            resource.shiftPeriod().ifPresent(period -> add(resource.id(), period, resource.shifts()));
            addOvertime(resource.id(), resource.overtime());
        }
    }

    static List<UnitSpan> whole(List<Span> spans) {
        return spans.stream().map(span -> UnitSpan.of(span.from(), span.to())).toList();
    }

    private void addOvertime(String id, List<UnitSpan> spans) {
        spans.forEach(span -> rows.row(Column.MACHINE, id)
                .put(
                        Column.DAYS,
                        times.isDated() ? "" : Words.of(ShiftRows.OVERTIME).in(times.locale))
                .put(span, times::moment));
    }

    OutputSheet sheet() {
        return rows.sheet();
    }

    private void add(String id, long period, List<UnitSpan> open) {
        Optional<PlantClock> weekly = clock.filter(plant -> isWeekly(patternOf(period, open), plant));
        if (weekly.isEmpty()) {
            open.forEach(span ->
                    rows.row(Column.MACHINE, id).put(span, times::length).put(Column.PERIOD, times.length(period)));
            if (open.isEmpty()) {
                rows.row(Column.MACHINE, id).put(Column.PERIOD, times.length(period));
            }
            return;
        }
        open.stream()
                .collect(Collectors.groupingBy(UnitSpan::units, LinkedHashMap::new, Collectors.toList()))
                .forEach((units, spans) -> addWeekly(id, patternOf(period, spans), units, weekly.get()));
    }

    private static Shifts patternOf(long period, List<UnitSpan> open) {
        return new Shifts(
                period,
                open.stream().map(span -> new Span(span.from(), span.to())).toList());
    }

    /** A period counts from the origin, so a daily one would hide the time of day unless that is midnight. */
    private static boolean isWeekly(Shifts pattern, PlantClock clock) {
        long day = clock.ticks(Duration.ofDays(1));
        return pattern.open().stream().anyMatch(span -> span.from() < span.to())
                && (pattern.period() == 7 * day
                        || (pattern.period() == day
                                && !clock.dateTime(0).toLocalTime().equals(LocalTime.MIDNIGHT)));
    }

    private void addWeekly(String id, Shifts pattern, OptionalInt units, PlantClock plant) {
        LocalDateTime origin = plant.dateTime(0);
        long sinceMonday = (origin.getDayOfWeek().getValue() - 1) * DAY
                + origin.toLocalTime().toSecondOfDay();
        Map<Span, Set<DayOfWeek>> daysOfHours = new LinkedHashMap<>();
        long tick = plant.duration(1).toSeconds();
        for (Span span : ShiftRows.joinedAcrossTheEnd(pattern)) {
            for (long start = sinceMonday; start < sinceMonday + WEEK; start += pattern.period() * tick) {
                long to = start + span.to() * tick;
                for (long from = start + span.from() * tick; from < to; ) {
                    long until = to - from <= DAY ? to : (from / DAY + 1) * DAY;
                    daysOfHours
                            .computeIfAbsent(
                                    new Span(from % DAY, (until - 1) % DAY + 1),
                                    hours -> EnumSet.noneOf(DayOfWeek.class))
                            .add(DayOfWeek.MONDAY.plus(from / DAY));
                    from = until;
                }
            }
        }
        daysOfHours.forEach((hours, days) -> rows.row(Column.MACHINE, id)
                .put(Column.DAYS, Weekdays.write(days, times.locale))
                .put(new UnitSpan(hours.from(), hours.to(), units), ShiftSheetWriter::timeOfDay));
    }

    private static Cell timeOfDay(long seconds) {
        // 23:59 would be read as midnight.
        if (seconds < DAY && seconds >= DAY - 60) {
            return Cell.literal(seconds + " s");
        }
        return Cell.literal(
                seconds == DAY ? "24:00" : LocalTime.ofSecondOfDay(seconds).toString());
    }
}
