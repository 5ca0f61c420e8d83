package io.github.gjsp.io.calendartable;

import io.github.gjsp.io.cell.ClockFinder;
import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.RepeatedValue;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.time.TimeValue;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.UnitSpan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Reads the sheet of shifts: spans of a stated period, times of day on days of the week, and overtime on dates. */
public final class ShiftRows {
    /** In place of the days, it marks overtime that has no dates. */
    public static final String OVERTIME = "overtime";

    final Table table;
    final List<Line> lines;
    private final TimesOfDay timesOfDay;

    /** The rows of machines whose shifts have a period, which any one of those rows may state. */
    private final Set<Row> periodic = new HashSet<>();

    ShiftRows(Table table, TimeCellReader reader) {
        this.table = table;
        lines = RosterGrid.linesOf(table);

        Map<String, List<Line>> byName = new HashMap<>();
        String name = "";
        for (Line row : lines) {
            Cell cell = Owners.in(row).cell();
            name = cell.isEmpty() ? name : cell.text();
            byName.computeIfAbsent(name, key -> new ArrayList<>()).add(row);
        }
        byName.values().stream()
                .filter(rows ->
                        rows.stream().anyMatch(row -> !row.get(Column.PERIOD).isNone()))
                .flatMap(List::stream)
                .filter(row -> !isDated(row))
                .forEach(line -> periodic.add(line.row));
        timesOfDay = new TimesOfDay(
                reader,
                fields(Column.FROM, Column.TO)
                        .filter(field -> !periodic.contains(field.row()) && !isMoment(field))
                        .toList());
    }

    private static boolean holdsDate(Field field) {
        return TimeCellReader.looksLikeADate(field.cell());
    }

    private boolean isMarked(Row row) {
        return Words.means(row.get(table.get(Column.DAYS).index).text(), OVERTIME);
    }

    private boolean isMoment(Field field) {
        return holdsDate(field) || isMarked(field.row());
    }

    /** Whether it has a date. Such a row is overtime, unless its owner has no other shifts or it is from a grid or names a shift. */
    boolean isDated(Line row) {
        return table.kind == SheetKind.OVERTIME
                || isMarked(row.row)
                || Stream.of(Column.FROM, Column.TO, Column.DAYS).anyMatch(column -> holdsDate(row.get(column)));
    }

    Stream<Field> fields(Column... columns) {
        return Stream.of(columns)
                .flatMap(column -> lines.stream().map(line -> line.get(column)))
                .filter(field -> field.heading().isPresent());
    }

    void addTo(ClockFinder clock) {
        clock.addLengths(fields(Column.FROM, Column.TO, Column.PERIOD).filter(field -> periodic.contains(field.row())));
        clock.addMoments(fields(Column.FROM, Column.TO).filter(this::isMoment), false);
        clock.addMoments(fields(Column.DAYS).filter(ShiftRows::holdsDate), false);
        Predicate<Field> isTimeOfDay = field -> !periodic.contains(field.row()) && !isMoment(field);
        clock.addValues(fields(Column.FROM).filter(isTimeOfDay).flatMap(field -> timesOfDay.read(field).stream()));
        clock.addValues(fields(Column.TO).filter(isTimeOfDay).flatMap(field -> timesOfDay.end(field).stream()));
    }

    /** Gives those that have a period, and returns the others that have no date. */
    List<Line> applyPeriodic(List<Line> rows, CalendarOwner owner, TickConverter ticks, Consumer<Shifts> patterns) {
        List<Line> regular = rows.stream().filter(row -> !isDated(row)).toList();
        Optional<RepeatedValue<Long>> period = RepeatedValue.in(regular, Column.PERIOD, ticks::length);
        period.ifPresent(stated -> {
            regular.stream()
                    .flatMap(row -> Stream.of(Column.WEEK, Column.VALID_FROM, Column.VALID_TO)
                            .map(row::get))
                    .filter(field -> !field.isNone())
                    .forEach(field -> field.error(Message.of("calendar.periodAndWeekdays")));
            List<UnitSpan> open = regular.stream()
                    .flatMap(row -> spanOfPeriod(row, ticks)
                            .map(span -> new UnitSpan(span.from(), span.to(), Owners.unitsThere(row, owner)))
                            .stream())
                    .toList();
            stated.giveTo(length -> {
                owner.shifts(length, open);
                patterns.accept(new Shifts(
                        length,
                        open.stream()
                                .map(span -> new Span(span.from(), span.to()))
                                .toList()));
            });
        });
        return period.isPresent() ? List.of() : regular;
    }

    boolean hasRegular(List<Line> rows) {
        return !rows.stream().allMatch(this::isDated);
    }

    private Optional<Span> spanOfPeriod(Line row, TickConverter ticks) {
        Field first = row.get(Column.FROM);
        Field last = row.get(Column.TO);
        // A period with no span is a machine that never works.
        if (first.isNone() && last.isNone()) {
            return Optional.empty();
        }
        if (!row.get(Column.DAYS).isNone()) {
            row.get(Column.DAYS).error(Message.of("calendar.periodAndWeekdays"));
        }
        Optional<Long> from = ticks.length(first.requireFilled(Message.of("name.start")));
        Optional<Long> to = last.value().startsWith("23:59")
                ? timesOfDay.end(last).flatMap(time -> ticks.ticks(last, time))
                : ticks.length(last.requireFilled(Message.of("name.end")));
        return from.flatMap(start -> to.map(end -> new Span(start, end)));
    }

    /** A row's two times of day, of which the second is the later. */
    Optional<List<Duration>> hoursOf(Line row, TickConverter ticks) {
        Field first = row.get(Column.FROM).requireFilled(Message.of("name.start"));
        Field last = row.get(Column.TO).requireFilled(Message.of("name.end"));
        Optional<Long> from = timesOfDay.read(first).flatMap(time -> ticks.ticks(first, time));
        Optional<Long> to = timesOfDay.end(last).flatMap(time -> ticks.ticks(last, time));
        if (from.isEmpty() || to.isEmpty()) {
            return Optional.empty();
        }
        PlantClock clock =
                ticks.clock.filter(found -> found.origin().isPresent()).orElse(null);
        if (clock == null) {
            return first.ask("--origin", Message.of("calendar.timeOfDayWithoutOrigin"));
        }
        long day = clock.ticks(Duration.ofDays(1));
        if (Math.min(from.get(), to.get()) < 0 || Math.max(from.get(), to.get()) > day) {
            first.error(Message.of("calendar.shiftWithoutPeriod"));
            return Optional.empty();
        }
        long start = from.get() % day;
        return Optional.of(List.of(
                clock.duration(start), clock.duration(start + 1 + Math.floorMod(to.get() - start - 1, day))));
    }

    /** Two dates; or one date, as the start or in place of the days, with times of day. */
    Optional<Span> datedSpan(Line row, TickConverter ticks) {
        Field first = row.get(Column.FROM).requireFilled(Message.of("name.start"));
        Field last = row.get(Column.TO).requireFilled(Message.of("name.end"));
        Field days = row.get(Column.DAYS);
        Field dated = isMoment(first) ? first : days;
        if (!isMoment(dated)) {
            first.wrong(isMoment(last) ? Message.of("expected.dateLikeEnd") : Message.of("expected.overtimeDate"));
            return Optional.empty();
        }
        Optional<TimeValue> day = ticks.reader.read(dated, TimeCellReader.Use.MOMENT);
        if (day.isEmpty()) {
            return Optional.empty();
        }
        if (!days.isNone()
                && !isMoment(days)
                && !Weekdays.read(days).equals(Set.of(day.get().toDate().getDayOfWeek()))) {
            days.error(Message.of("calendar.overtimeRepeats"));
        }
        Optional<Long> from = isMoment(first)
                ? ticks.moment(first)
                : timesOfDay
                        .read(first)
                        .flatMap(time -> ticks.ticks(first, day.get().atTime(time)));
        Optional<Long> to = isMoment(last)
                ? ticks.deadline(last)
                : timesOfDay
                        .end(last)
                        .map(day.get()::atTime)
                        .flatMap(time -> ticks.ticks(last, time)
                                .flatMap(tick -> tick > from.orElse(tick)
                                        ? Optional.of(tick)
                                        : ticks.ticks(last, time.nextDay())));
        if (from.isPresent() && to.isPresent() && to.get() < from.get()) {
            last.error(Message.of("calendar.overtimeBackwards"));
            return Optional.empty();
        }
        return from.flatMap(start -> to.map(end -> new Span(start, end)));
    }

    /** A shift in which the origin lies is stored in two parts. */
    public static List<Span> joinedAcrossTheEnd(Shifts pattern) {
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
}
