package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.time.TimeZones;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetColumn;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Term;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The optional sheet of a workbook that has a setting in each row: its name, and then its value. */
final class SettingsSheet {
    private static final Pattern TERM =
            Pattern.compile("\\s*([a-zA-Z]+(?: [a-zA-Z]+)?)\\s*(?:[=:]\\s*(\\d{1,19}))?\\s*");

    private final Map<Column, Field> values = new EnumMap<>(Column.class);

    SettingsSheet(Table table) {
        List<Column> keys =
                SheetKind.SETTINGS.columns().stream().map(SheetColumn::column).toList();
        for (Line line : table.lines) {
            Field name = line.filled().get(0);
            Field value = line.get(name.heading().index + 1);
            boolean isHeader = Column.VALUE.isCalled(Spelling.normal(value.value()));
            Column key = keys.stream()
                    .filter(each -> each.isCalled(Spelling.normal(name.value())))
                    .findFirst()
                    .orElse(null);
            if (key == null && !value.isEmpty() && !isHeader) {
                name.error(Spelling.unknownKey(
                                name.value(), keys.stream().map(Column::header).toList())
                        .with("keys", keys.stream().map(Column::word).toList())
                        .at(Message.of("place.theSheet")));
            } else if (key != null && !(isHeader && line == table.lines.get(0)) && values.put(key, value) != null) {
                name.error(Message.of("table.settingTwice").with("key", key.word()));
            }
        }
        filled(Column.LANGUAGE).ifPresent(SettingsSheet::tellLanguage);
    }

    /** It is no part of the problem, so it goes to whoever prints the messages. */
    private static void tellLanguage(Field field) {
        String name = field.value().toLowerCase(Locale.ROOT);
        Consumer<Locale> listener = field.diagnostics().options.languageSetting;
        if (name.matches("zh([-_].*)?|chinese|(简体)?中文|汉语")) {
            listener.accept(Locale.CHINESE);
        } else if (name.matches("en([-_].*)?|english|英[文语]")) {
            listener.accept(Locale.ENGLISH);
        } else {
            field.wrong(Message.of("expected.language"));
        }
    }

    Optional<Field> get(Column key) {
        return Optional.ofNullable(values.get(key));
    }

    Optional<Field> filled(Column key) {
        return get(key).filter(field -> !field.isNone() && field.hasValue());
    }

    /** The options, with these settings for what they leave open of the clock. */
    ReadSettings under(ReadSettings options, TimeCellReader reader) {
        ReadSettings both = options.copy();
        both.unit = unless(
                options.unit,
                Column.CLOCK_UNIT,
                field -> TimeUnits.named(field.value())
                        .map(unit -> unit.length)
                        .or(() -> field.wrong(Message.of("expected.unit"))));
        both.ticksPerUnit = unless(options.ticksPerUnit, Column.TICKS_PER_UNIT, reader.numbers::whole);
        both.origin = unless(
                options.origin, Column.ORIGIN, field -> reader.dates.read(field, TimeCellReader.normal(field.cell())));
        both.zone = unless(
                options.zone,
                Column.ZONE,
                field -> TimeZones.named(field.value()).or(() -> field.wrong(TimeZones.EXPECTED)));
        return both;
    }

    private <T> @Nullable T unless(@Nullable T option, Column key, Function<Field, Optional<T>> reader) {
        return option != null ? option : filled(key).flatMap(reader).orElse(null);
    }

    /** As on the command line: {@code tardiness=100, makespan=1}. A term alone has the weight 1. */
    static Optional<Map<Term, Long>> objectiveIn(Field field) {
        Map<Term, Long> weights = new EnumMap<>(Term.class);
        for (String entry : TimeCellReader.normal(field.cell()).split("[,;]", -1)) {
            Matcher parts = TERM.matcher(entry);
            Optional<Term> term = Stream.of(Term.values())
                    .filter(each -> parts.matches()
                            && each.key().equalsIgnoreCase(parts.group(1).replace(" ", "")))
                    .findFirst();
            if (term.isEmpty()
                    || weights.put(term.get(), Long.parseUnsignedLong(Objects.toString(parts.group(2), "1"))) != null) {
                return field.wrong(Message.of("expected.objective")
                        .with("terms", Stream.of(Term.values()).map(Term::key).toList()));
            }
        }
        return Optional.of(weights);
    }
}
