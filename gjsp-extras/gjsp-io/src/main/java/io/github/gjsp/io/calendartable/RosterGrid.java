package io.github.gjsp.io.calendartable;

import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A roster with a column for each date or weekday, which is read as a row for each of its cells. */
public final class RosterGrid {
    private static final Pattern OFF = Pattern.compile(
            "(?iu)off|day off|frei|rest|0|休[息假]?|调休|sick|leave|holiday|vacation|absent|urlaub|krank|[请病事年]假");
    private static final Pattern MARK = Pattern.compile("(?iu)[xy1✓√是]|yes|true|ja");
    private static final Pattern TWO_TIMES = Pattern.compile(
            "(?i)(\\d[\\d:.h]{0,8} ?(?:[ap]m)?) ?(?:[-–~至]|to|bis) ?(?:次日)?(\\d[\\d:.h]{0,8} ?(?:[ap]m)?)");

    /** A header such as "Mon 2027-03-01" has its date beside the day. */
    private static final Pattern BESIDE_THE_DATE =
            Pattern.compile("^\\p{L}+[.,]?\\s+(?=\\d)|(?<=\\d|日)\\s*[(（]?(?:周|星期)?\\p{L}{1,9}[)）]$");

    private RosterGrid() {}

    /** Its columns are known by their headers even under a mapping, since next week's have other dates. */
    public static void settle(Table table) {
        table.where(each -> each.isUnused()
                        && (TimeCellReader.looksLikeADate(dayOf(each))
                                || Weekdays.isOne(each.text)
                                || namesAWeek(each)))
                .forEach(each -> each.add(Column.ON_DAY));
    }

    private static boolean namesAWeek(Heading heading) {
        return heading.plainName().matches("week.|第.周|[单双]周");
    }

    private static Cell dayOf(Heading heading) {
        Cell whole = new Cell(Cell.Kind.TEXT, heading.text);
        return TimeCellReader.looksLikeADate(whole)
                ? whole
                : new Cell(Cell.Kind.TEXT, BESIDE_THE_DATE.matcher(heading.text).replaceFirst(""));
    }

    /** The rows of any table of shifts. */
    public static List<Line> linesOf(Table table) {
        List<Heading> days = table.all(Column.ON_DAY);
        if (days.isEmpty()) {
            return table.kind != SheetKind.ROSTER || !table.has(Column.DATE)
                    ? table.lines
                    : table.lines.stream()
                            .map(line -> line.get(Column.DATE).isNone()
                                    ? line
                                    : line.with(Column.DAYS, line.get(Column.DATE)))
                            .toList();
        }
        // A second row of headers has the weekdays of the dates, or the dates of the weekdays.
        Optional<Line> second = table.lines.stream()
                .limit(1)
                .filter(line -> days.stream()
                        .map(line::get)
                        .allMatch(cell -> Weekdays.isOne("周" + cell.value().replaceFirst("^(周|星期)", ""))
                                || TimeCellReader.looksLikeADate(cell.cell())))
                .findFirst();
        List<Cell> names = days.stream()
                .map(day -> second.map(line -> line.get(day).cell())
                        .filter(TimeCellReader::looksLikeADate)
                        .orElse(dayOf(day)))
                .toList();
        boolean repeats = new HashSet<>(names).size() < names.size();
        return table.lines.stream()
                .skip(second.isPresent() ? 1 : 0)
                .flatMap(line -> IntStream.range(0, days.size()).mapToObj(at -> {
                    Field cell = line.get(days.get(at));
                    Line own = line.with(Column.ON_DAY, cell);
                    if (namesAWeek(days.get(at))) {
                        return onDay(own.with(Column.WEEK, cell.with(names.get(at))), cell);
                    }
                    own = own.with(Column.DAYS, cell.with(names.get(at)));
                    // Weekdays that come round again are those of the next week of a rotation.
                    return onDay(
                            repeats
                                    ? own.with(
                                            Column.WEEK,
                                            cell.with(Cell.number(
                                                    Collections.frequency(names.subList(0, at + 1), names.get(at)))))
                                    : own,
                            cell);
                }))
                .toList();
    }

    private static Line onDay(Line own, Field cell) {
        Matcher times = TWO_TIMES.matcher(cell.value());
        if (MARK.matcher(cell.value()).matches() && own.table.hasAny(Column.FROM, Column.SHIFT)) {
            return own;
        } else if (times.matches()) {
            return own.with(
                            Column.FROM,
                            cell.with(new Cell(Cell.Kind.TEXT, times.group(1).strip())))
                    .with(
                            Column.TO,
                            cell.with(new Cell(Cell.Kind.TEXT, times.group(2).strip())));
        }
        Field none = cell.with(Cell.EMPTY);
        Line timeless = own.with(Column.FROM, none).with(Column.TO, none);
        return isOff(own)
                ? (own.table.kind == SheetKind.SHIFTS ? timeless : timeless.with(Column.SHIFT, none))
                : timeless.with(Column.SHIFT, cell);
    }

    static boolean isOff(Line line) {
        Field cell = line.get(Column.ON_DAY);
        return cell.heading().isPresent() && isOff(cell);
    }

    static boolean isOff(Field cell) {
        return cell.isNone() || OFF.matcher(cell.value()).matches();
    }
}
