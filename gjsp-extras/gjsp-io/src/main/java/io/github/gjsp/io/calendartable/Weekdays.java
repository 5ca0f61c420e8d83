package io.github.gjsp.io.calendartable;

import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.Message;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Days of the week, as people write them. */
public final class Weekdays {
    private static final Pattern RANGE = Pattern.compile("[-~–—至到]| to | bis ");
    private static final Pattern DIGIT = Pattern.compile("[1-7]");
    private static final String CHINESE = "一二三四五六日天";
    private static final List<String> GERMAN =
            List.of("MONTAG", "DIENSTAG", "MITTWOCH", "DONNERSTAG", "FREITAG", "SAMSTAG", "SONNTAG");

    private Weekdays() {}

    /** As in "Mon-Fri", "Sat, Sun" or "周一至周五". Nothing means every day. */
    static Set<DayOfWeek> read(Field field) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        String text =
                field.name().map(name -> TimeCellReader.normal(field.cell())).orElse("Mon-Sun");
        for (String entry : asRange(text).split("[,;、/&+]", -1)) {
            List<Optional<DayOfWeek>> ends =
                    Stream.of(RANGE.split(entry, -1)).map(Weekdays::day).toList();
            if (ends.size() > 2 || ends.contains(Optional.<DayOfWeek>empty())) {
                field.wrong(Message.of("expected.weekdays"));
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

    static boolean isOne(String word) {
        return word.strip().length() > 1 && day(word).isPresent();
    }

    private static String asRange(String text) {
        return switch (Spelling.normal(text)) {
            case "daily", "everyday", "all", "每天" -> "Mon-Sun";
            case "weekdays", "工作日" -> "Mon-Fri";
            case "weekend", "weekends", "周末", "双休日" -> "Sat-Sun";
            // Bare digits do not tell on which day the week begins.
            default ->
                text.matches("(?s)(周|星期).*")
                        ? DIGIT.matcher(text)
                                .replaceAll(
                                        digit -> String.valueOf(CHINESE.charAt(Integer.parseInt(digit.group()) - 1)))
                        : text;
        };
    }

    private static Optional<DayOfWeek> day(String word) {
        String name = word.strip().toUpperCase(Locale.ROOT).replaceFirst("^(周|星期)|\\.$", "");
        if (name.length() == 1 && CHINESE.contains(name)) {
            return Optional.of(DayOfWeek.of(Math.min(7, CHINESE.indexOf(name) + 1)));
        }
        return Stream.of(DayOfWeek.values())
                .filter(day -> name.length() >= 2
                        && (day.name().startsWith(name.equals("WEDS") ? "WED" : name)
                                || GERMAN.get(day.getValue() - 1).startsWith(name)))
                .findFirst();
    }

    public static String write(Set<DayOfWeek> days, Locale locale) {
        StringJoiner text = new StringJoiner(", ");
        for (int first = 1; first <= 7; ) {
            int last = first;
            while (days.contains(DayOfWeek.of(first)) && last < 7 && days.contains(DayOfWeek.of(last + 1))) {
                last++;
            }
            if (days.contains(DayOfWeek.of(first))) {
                text.add(first == last ? name(first, locale) : name(first, locale) + "-" + name(last, locale));
            }
            first = last + 1;
        }
        return text.toString();
    }

    public static String name(int day, Locale locale) {
        return Words.of(DayOfWeek.of(day).getDisplayName(TextStyle.SHORT, Locale.ENGLISH))
                .in(locale);
    }
}
