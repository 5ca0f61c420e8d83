package io.github.gjsp.io.cell;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.time.TimeValue;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.PlantClock;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the times of one file: numbers with or without a unit, {@code 1:30}, and dates. */
public final class TimeCellReader {
    private static final int LONGEST = 60;
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?[\\d.,]) ?(\\p{L}+)\\.?");
    private static final Pattern HOURS_AND_MINUTES =
            Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?");
    private static final Pattern DATE_AS_NUMBER = Pattern.compile("20\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");

    /** Whether a time says how long or when. */
    public enum Use {
        LENGTH,
        MOMENT
    }

    public final NumberCellReader numbers;
    public final DateCellReader dates;

    private record Written(Table table, Cell cell) {}

    private record Key(Table table, Cell cell, TimeUnits.Unit unit, Use use) {}

    private final Map<Key, TimeValue> known = new HashMap<>();

    public TimeCellReader(ReadSettings options) {
        numbers = new NumberCellReader(options);
        dates = new DateCellReader(options);
    }

    /** Looks at times before any is read, since one may tell how another is meant. */
    public void observe(Stream<Field> times) {
        times.filter(field ->
                        field.cell().kind() == Cell.Kind.TEXT && field.value().length() <= LONGEST)
                .map(field -> new Written(field.table(), field.cell()))
                .distinct()
                .forEach(written -> {
                    String text = normal(written.cell);
                    Matcher parts = WITH_UNIT.matcher(text);
                    numbers.observe(written.table, parts.matches() ? parts.group(1) : text);
                    dates.observe(written.table, text);
                });
    }

    public static boolean looksLikeALength(Cell cell) {
        Matcher parts = WITH_UNIT.matcher(normal(cell));
        return cell.text().length() <= LONGEST
                && (NumberCellReader.isNumber(normal(cell))
                        || HOURS_AND_MINUTES.matcher(normal(cell)).matches()
                        || (parts.matches()
                                && NumberCellReader.isNumber(parts.group(1))
                                && TimeUnits.named(parts.group(2)).isPresent()));
    }

    /** Whether a length counts days, by its own unit, its column's or the clock's. */
    public static boolean isInDays(Field field, PlantClock clock) {
        Matcher parts = WITH_UNIT.matcher(normal(field.cell()));
        if (field.isNone() || field.value().contains(":")) {
            return false;
        }
        TimeUnits.Unit unit = parts.matches() ? TimeUnits.named(parts.group(2)).orElseGet(field::unit) : field.unit();
        return (unit == TimeUnits.Unit.UNSTATED ? clock.unit() : unit.length) == ChronoUnit.DAYS;
    }

    static boolean looksLikeADate(long number) {
        return DATE_AS_NUMBER.matcher(Long.toString(number)).matches();
    }

    public static boolean looksLikeADate(Cell cell) {
        return cell.text().length() <= LONGEST && DateCellReader.isDate(normal(cell));
    }

    public static String normal(Cell cell) {
        boolean showsUnit = cell.kind() == Cell.Kind.NUMBER
                && cell.shown().length() > cell.text().length()
                && cell.shown().startsWith(cell.text())
                && TimeUnits.named(cell.shown().substring(cell.text().length()).strip())
                        .isPresent();
        return ChineseTimes.plain(Normalizer.normalize(showsUnit ? cell.shown() : cell.text(), Normalizer.Form.NFKC));
    }

    /** Nothing if the field is empty or wrong; errors go to the field. */
    public Optional<TimeValue> read(Field field, Use use) {
        if (field.isNone() || !field.hasValue()) {
            return Optional.empty();
        }
        Key key = new Key(field.table(), field.cell(), field.unit(), use);
        TimeValue cached = known.get(key);
        Optional<TimeValue> value = cached != null ? Optional.of(cached) : parse(field, key.unit, use);
        value.ifPresent(found -> known.putIfAbsent(key, found));
        return value;
    }

    private Optional<TimeValue> parse(Field field, TimeUnits.Unit ofColumn, Use use) {
        String text = normal(field.cell());
        Message expected = use == Use.LENGTH ? Message.of("expected.length") : Message.of("expected.moment");
        if (use == Use.MOMENT && DateCellReader.isDate(text)) {
            return dates.readWithOffset(field, text);
        }
        if (!looksLikeALength(field.cell())) {
            return field.wrong(expected);
        }
        if (use == Use.MOMENT
                && ofColumn == TimeUnits.Unit.UNSTATED
                && DATE_AS_NUMBER.matcher(text).matches()) {
            return field.wrong(Message.of("expected.dashesOrUnit").with("text", text));
        }
        Matcher clock = HOURS_AND_MINUTES.matcher(text);
        if (clock.matches()) {
            return ofColumn == TimeUnits.Unit.MINUTES && clock.group(3) == null && use == Use.LENGTH
                    ? field.wrong(Message.of("expected.minutes"))
                    : Optional.of(TimeValue.of(
                            new BigDecimal(Objects.toString(clock.group(3), "0"))
                                    .add(BigDecimal.valueOf(3600 * Long.parseLong(clock.group(1))
                                            + 60 * Long.parseLong(clock.group(2)))),
                            TimeUnits.Unit.SECONDS));
        }
        Matcher parts = WITH_UNIT.matcher(text);
        TimeUnits.Unit unit = parts.matches() ? TimeUnits.named(parts.group(2)).orElse(ofColumn) : ofColumn;
        return numbers.read(field, parts.matches() ? parts.group(1) : text).map(number -> TimeValue.of(number, unit));
    }
}
