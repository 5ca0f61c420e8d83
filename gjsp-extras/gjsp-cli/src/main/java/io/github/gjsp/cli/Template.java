package io.github.gjsp.cli;

import io.github.gjsp.io.cell.DateCellReader;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.workbook.SheetColumn;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.internal.Word;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The workbook that {@code gjsp template} writes: a small made-up shop with the description's columns and notes. */
record Template(Locale locale) {

    static List<OutputSheet> sheets(Locale locale) throws IOException {
        String file = Word.isChinese(locale) ? "template_zh.txt" : "template.txt";
        try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(file), file)) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R", -1))
                    .map(text -> new Template(locale).sheet(text.lines().toList()))
                    .toList();
        }
    }

    private String note(String key, String english) {
        return Word.isChinese(locale)
                ? ResourceBundle.getBundle("io.github.gjsp.cli.template", locale)
                        .getString(key.replace(' ', '-'))
                : english;
    }

    private OutputSheet sheet(List<String> lines) {
        String name = lines.get(0).replaceAll("\\W", "");
        SheetKind kind = Stream.of(SheetKind.values())
                .filter(each -> each.sheetName().equals(name))
                .findFirst()
                .orElse(SheetKind.OPERATIONS);
        List<String> given = cellsOf(lines.get(1));
        List<SheetColumn> columns =
                kind.columns().stream().filter(column -> !column.isRare()).toList();
        List<String> names = columns.isEmpty()
                ? given
                : columns.stream().map(SheetColumn::header).toList();
        List<List<Cell>> rows = lines.stream()
                .skip(2)
                .map(Template::cellsOf)
                .map(texts -> names.stream()
                        .map(given::indexOf)
                        .map(at -> at < 0 || at >= texts.size() ? Cell.EMPTY : cell(texts.get(at)))
                        .toList())
                .toList();
        List<String> notes = columns.stream()
                .map(column -> note(kind.sheetName() + "." + column.header(), column.note()))
                .toList();
        String shown = new Word(name, kind.word().chinese()).in(locale);
        if (kind == SheetKind.SETTINGS) {
            return new OutputSheet(
                    shown,
                    "",
                    Stream.of("setting", "value", "note")
                            .map(word -> Words.of(word).in(locale))
                            .toList(),
                    IntStream.range(0, names.size())
                            .mapToObj(at -> List.of(
                                    Cell.literal(columns.get(at).word().in(locale)),
                                    rows.get(0).get(at),
                                    Cell.literal(notes.get(at))))
                            .toList());
        }
        String title = note(
                kind.sheetName(),
                kind.note()
                        + (kind == SheetKind.ORDERS
                                ? " Replace the made-up rows on each sheet; only orders and routings are required."
                                : ""));
        return new OutputSheet(
                shown,
                title,
                notes,
                columns.isEmpty() ? given : columns.stream().map(this::header).toList(),
                rows);
    }

    private String header(SheetColumn column) {
        return column.word().in(locale)
                + (column.type() == SheetColumn.Type.WORK || column.type() == SheetColumn.Type.LENGTH
                        ? " (" + Word.of(ChronoUnit.MINUTES).in(locale) + ")"
                        : "");
    }

    private static List<String> cellsOf(String line) {
        return Stream.of(line.split("\\|", -1)).map(String::strip).toList();
    }

    private static Cell cell(String text) {
        if (text.matches("\\d+")) {
            return Cell.number(Long.parseLong(text));
        }
        return text.matches("\\d{4}-.*")
                ? Cell.date((LocalDateTime) DateCellReader.alone(text, null).orElseThrow())
                : Cell.literal(text);
    }
}
