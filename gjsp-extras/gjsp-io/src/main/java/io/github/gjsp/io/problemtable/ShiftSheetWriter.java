package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.table.InputSheets;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.Span;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Writes the sheet of shifts, by weekdays and times of day wherever the pattern is a week of a dated clock. */
final class ShiftSheetWriter {
    private static final long DAY = Duration.ofDays(1).toSeconds();
    private static final long WEEK = 7 * DAY;

    private final TimeCellWriter times;
    private final Optional<PlantClock> clock;
    private final List<List<Cell>> rows = new ArrayList<>();
    private boolean anyPeriod;

    ShiftSheetWriter(Problem problem) {
        times = new TimeCellWriter(problem);
        clock = problem.clock().filter(plant -> times.isDated());
        for (Machine machine : problem.machines()) {
            add(machine.id(), machine.shifts());
            machine.overtime()
                    .forEach(span -> rows.add(List.of(
                            Cell.literal(machine.id()),
                            Cell.literal(times.isDated() ? "" : ShiftRows.OVERTIME),
                            times.moment(span.from()),
                            times.moment(span.to()),
                            Cell.EMPTY)));
        }
    }

    OutputSheet sheet() {
        return new OutputSheet(
                        InputSheets.Role.SHIFTS.sheetName(),
                        "",
                        List.of(
                                "machine",
                                "days",
                                anyPeriod ? times.header("from") : "from",
                                anyPeriod ? times.header("to") : "to",
                                times.header("period")),
                        rows)
                .withoutEmptyColumns(4);
    }

    private void add(String machine, Optional<Shifts> shifts) {
        shifts.ifPresent(pattern -> clock.filter(plant -> isWeekly(pattern, plant))
                .ifPresentOrElse(
                        plant -> addWeekly(Cell.literal(machine), pattern, plant),
                        () -> addPeriodic(Cell.literal(machine), pattern)));
    }

    /** A period counts from the origin, so a daily one would hide the time of day unless that is midnight. */
    private static boolean isWeekly(Shifts pattern, PlantClock clock) {
        long day = clock.ticks(Duration.ofDays(1));
        return pattern.open().stream().anyMatch(span -> span.from() < span.to())
                && (pattern.period() == 7 * day
                        || (pattern.period() == day
                                && !clock.dateTime(0).toLocalTime().equals(LocalTime.MIDNIGHT)));
    }

    private void addPeriodic(Cell machine, Shifts pattern) {
        anyPeriod = true;
        Cell period = times.length(pattern.period());
        pattern.open()
                .forEach(span -> rows.add(
                        List.of(machine, Cell.EMPTY, times.length(span.from()), times.length(span.to()), period)));
        if (pattern.open().isEmpty()) {
            rows.add(List.of(machine, Cell.EMPTY, Cell.EMPTY, Cell.EMPTY, period));
        }
    }

    private void addWeekly(Cell machine, Shifts pattern, PlantClock plant) {
        LocalDateTime origin = plant.dateTime(0);
        long sinceMonday = (origin.getDayOfWeek().getValue() - 1) * DAY
                + origin.toLocalTime().toSecondOfDay();
        Map<Span, Set<DayOfWeek>> daysOfHours = new LinkedHashMap<>();
        long tick = plant.duration(1).toSeconds();
        for (Span span : joinedAcrossTheEnd(pattern)) {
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
        daysOfHours.forEach((hours, days) -> rows.add(List.of(
                machine,
                Cell.literal(Weekdays.write(days)),
                timeOfDay(hours.from()),
                timeOfDay(hours.to()),
                Cell.EMPTY)));
    }

    /** A shift in which the origin lies is stored in two parts. */
    private static List<Span> joinedAcrossTheEnd(Shifts pattern) {
        List<Span> open = new ArrayList<>(pattern.open());
        for (int index = 1; index < open.size(); index++) {
            if (open.get(index).from() == 0 && open.get(index - 1).to() == pattern.period()) {
                open.set(
                        index - 1,
                        new Span(
                                open.get(index - 1).from(),
                                pattern.period() + open.remove(index).to()));
            }
        }
        return open;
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
