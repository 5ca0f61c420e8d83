package io.github.gjsp.io.scheduletable;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.internal.Word;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Puts a plan's tables into Chinese. It touches only what gjsp has worded, and never a user's text. */
final class PlanWords {
    static final String NOTE_PREFIX = "备注: ";

    private static final Pattern WITH_UNIT = Pattern.compile("^(.*?)( \\(.*\\)|)$", Pattern.DOTALL);

    /** The columns whose cells are words of ours, or begin with one. */
    private static final Set<String> WORDED = Set.of("change", "day", "weekday", "part", Column.PINNED.header());

    private PlanWords() {}

    /** All but its title. */
    static OutputSheet in(Locale locale, OutputSheet sheet, String name) {
        if (!Word.isChinese(locale)) {
            return sheet;
        }
        List<List<Cell>> rows = sheet.rows().stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column ->
                                WORDED.contains(sheet.header().get(column)) ? worded(row.get(column)) : row.get(column))
                        .toList())
                .toList();
        return new OutputSheet(
                name,
                sheet.title(),
                sheet.notes(),
                sheet.header().stream().map(PlanWords::header).toList(),
                rows,
                sheet.dateColumns().stream().map(PlanWords::header).collect(Collectors.toSet()));
    }

    private static Cell worded(Cell cell) {
        String word = cell.text().replaceFirst(" \\d.*", "");
        String chinese = Words.of(word).chinese();
        return chinese.equals(word)
                ? cell
                : Cell.literal(chinese
                        + Word.ofTime(cell.text().substring(word.length())).chinese());
    }

    private static String header(String english) {
        if (english.startsWith(ScheduleTableWriter.NOTE_PREFIX)) {
            String[] ownerAndKey =
                    english.substring(ScheduleTableWriter.NOTE_PREFIX.length()).split(" ", 2);
            return NOTE_PREFIX + Words.of(ownerAndKey[0]).chinese() + " " + ownerAndKey[1];
        }
        return WITH_UNIT
                .matcher(english)
                .replaceFirst(parts ->
                        Matcher.quoteReplacement(Words.of(parts.group(1)).chinese()
                                + parts.group(2)
                                        .replace(
                                                "hours",
                                                TimeUnits.name(ChronoUnit.HOURS).chinese())));
    }
}
