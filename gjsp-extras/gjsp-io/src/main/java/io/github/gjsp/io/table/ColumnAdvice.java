package io.github.gjsp.io.table;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the unused columns that could stand for missing ones, by what their cells hold. */
final class ColumnAdvice {
    private static final int MOST_COLUMNS = 50;
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.,]++(?:[eE][-+]?\\d+)?");
    private static final Pattern TIME = Pattern.compile("(?i)[-+]?\\d[\\d.,:/\\-T\\s]*+(?:\\p{L}{1,8}\\.?)?");
    static final Pattern DATE = Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}(?:[ T].*)?");
    private static final Pattern NO_NAME = Pattern.compile("(?i)true|false|yes|no|[tfyn]|" + DATE);
    private static final Pattern SEVERAL_STEPS = Pattern.compile("->|→|=>");
    private static final Pattern MEASURE = Pattern.compile(
            "time|duration|date|size|qty|quantity|pieces|count|cost|price|weight|rate|speed|priority|时间|工时|数量");
    private static final Pattern CODE = Pattern.compile("(id|no|nr|num|number|nummer|code|index|号)$");
    private static final Pattern NO_DURATION =
            Pattern.compile("total|^sum|^(job|order).*time|qty|quantity|pieces|count|cost|price|priority|数量");
    private static final Set<Column> NAMES = EnumSet.of(Column.JOB, Column.PRODUCT, Column.OPERATION, Column.MACHINE);

    private ColumnAdvice() {}

    /** The end of a sentence for each missing column, or none at all unless each can have a column of its own. */
    static Map<Column, Message> forAll(Table table, List<Column> missing) {
        Map<Column, List<Heading>> fitting = new EnumMap<>(Column.class);
        missing.forEach(column -> fitting.put(
                column,
                table.unused().stream()
                        .limit(MOST_COLUMNS)
                        .filter(heading -> !heading.text.isEmpty() && (table.lines.isEmpty() || fits(column, heading)))
                        .toList()));
        Set<String> taken = new HashSet<>();
        Map<Column, Message> advice = new EnumMap<>(Column.class);
        for (Column column : missing.stream()
                .sorted(Comparator.comparingInt(
                        each -> requireNonNull(fitting.get(each)).size()))
                .toList()) {
            List<String> free = requireNonNull(fitting.get(column)).stream()
                    .map(Heading::label)
                    .filter(text -> !taken.contains(text))
                    .toList();
            if (free.isEmpty()) {
                return Map.of();
            }
            String example = Spelling.nearest(column.header(), free);
            taken.add(example);
            advice.put(column, offer(column, free, example));
        }
        return advice;
    }

    /** Among several, an example would be a guess, unless its header begins as the missing one does. */
    private static Message offer(Column column, List<String> free, String nearest) {
        boolean isLikely = free.size() == 1 || nearest.regionMatches(true, 0, column.header(), 0, 3);
        Word option = option(isLikely ? Word.same(nearest) : new Word("HEADER", "表头"), column);
        return free.size() == 1
                ? Message.of("table.orIfThatColumn").with("candidate", nearest).with("option", option)
                : Message.of("table.orSayWhich").with("candidates", free).with("option", option);
    }

    private static boolean fits(Column column, Heading heading) {
        if (NAMES.contains(column)) {
            return holdsNames(column, heading);
        }
        return switch (column) {
            case QUANTITY -> heading.mostly(NUMBER);
            case DURATION, SETUP ->
                heading.mostly(TIME)
                        && !heading.mostly(DATE)
                        && !heading.words().isRouteKey()
                        && !heading.words().mayBeARate()
                        && !heading.words().mention(NO_DURATION);
            // The changeovers have families under these two.
            case FROM, TO -> !heading.isBlank();
            default -> heading.mostly(TIME) || heading.mostly(DATE);
        };
    }

    private static boolean holdsNames(Column column, Heading heading) {
        Table table = heading.table;
        boolean isJob = column == Column.JOB || column == Column.PRODUCT;
        boolean rowsAreTheRoute = table.has(Column.DURATION) && !table.hasAny(Column.OPERATION, Column.STEP);
        return heading.mostly(cell -> !NO_NAME.matcher(cell.text()).matches())
                && heading.values().stream().noneMatch(SEVERAL_STEPS.asPredicate())
                && (isJob
                        ? !(rowsAreTheRoute && isScattered(heading))
                        : !heading.words().isRouteKey())
                && (!heading.mostly(NUMBER) || holdsCodes(heading));
    }

    /** Jobs and machines may be numbered, but times are numbers too. So the header must speak of a code, or the numbers be a run. */
    private static boolean holdsCodes(Heading heading) {
        Set<String> values = heading.values();
        LongSummaryStatistics numbers = values.stream()
                .filter(value -> value.matches("\\d{1,18}"))
                .mapToLong(Long::parseLong)
                .summaryStatistics();
        return heading.words().unit() == TimeUnits.Unit.UNSTATED
                && !heading.words().mention(MEASURE)
                && numbers.getCount() == values.size()
                && (heading.words().mention(CODE)
                        || (numbers.getMin() <= 1 && numbers.getMax() - numbers.getMin() < values.size()));
    }

    private static boolean isScattered(Heading heading) {
        List<String> names = heading.filled().map(Field::value).toList();
        return IntStream.range(1, names.size())
                        .filter(at -> !names.get(at).equals(names.get(at - 1)))
                        .count()
                >= Set.copyOf(names).size();
    }

    /** What to type, so that a header has a meaning. */
    static Word option(Word header, Column column) {
        Function<Locale, String> typed = locale ->
                "--column \"" + header.in(locale) + "=" + column.word().in(locale) + "\"";
        return new Word(typed.apply(Locale.ROOT), typed.apply(Locale.CHINESE));
    }
}
