package io.github.gjsp.io.guess;

import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.resourcetable.WholeNumbers;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.time.TimeZones;
import io.github.gjsp.io.words.Spelling;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A setting that a mapping may have in place of an option. The option wins. */
record MappingSetting<T>(
        String name,
        String example,
        Function<String, Optional<T>> parse,
        Function<ReadSettings, @Nullable T> getter,
        BiConsumer<ReadSettings, T> setter) {
    static final String GUESS = "guess";
    static final String ORIGIN = "origin";

    static final List<MappingSetting<?>> ALL = List.of(
            oneOf(
                    GUESS,
                    Map.of("off", true, "on", false),
                    each -> each.guessesNothing ? true : null,
                    (each, value) -> each.guessesNothing = value),
            new MappingSetting<>(
                    "unit",
                    "minutes",
                    text -> TimeUnits.named(text).map(unit -> unit.length),
                    each -> each.unit,
                    (each, value) -> each.unit = value),
            new MappingSetting<>(
                    "ticks per unit",
                    "60",
                    text -> WholeNumbers.in(text).filter(ticks -> ticks > 0 && ticks <= 1_000_000),
                    each -> each.ticksPerUnit,
                    (each, value) -> each.ticksPerUnit = value),
            new MappingSetting<>(
                    ORIGIN,
                    "2027-01-04 06:00",
                    text -> Optional.of(
                            LocalDateTime.parse(text.contains(":") ? text.replace(' ', 'T') : text + "T00:00")),
                    each -> each.origin,
                    (each, value) -> each.origin = value),
            new MappingSetting<>(
                    "zone", "Europe/Berlin", TimeZones::named, each -> each.zone, (each, value) -> each.zone = value),
            new MappingSetting<>(
                    "encoding",
                    "GB18030",
                    text -> Optional.of(Charset.forName(text)),
                    each -> each.encoding,
                    (each, value) -> each.encoding = value),
            new MappingSetting<>(
                    "round", "5 min", MappingSetting::length, each -> each.round, (each, value) -> each.round = value),
            oneOf(
                    "decimal mark",
                    Map.of("point", '.', "comma", ','),
                    each -> each.decimalMark,
                    (each, value) -> each.decimalMark = value),
            oneOf(
                    "date order",
                    byName(ReadOptions.DateOrder.values()),
                    each -> each.dateOrder,
                    (each, value) -> each.dateOrder = value),
            oneOf(
                    "bare dates",
                    byName(ReadOptions.BareDates.values()),
                    each -> each.bareDates,
                    (each, value) -> each.bareDates = value),
            oneOf(
                    "columns are",
                    byName(ReadOptions.ColumnsAre.values()),
                    each -> each.columnsAre,
                    (each, value) -> each.columnsAre = value));

    private static <T> MappingSetting<T> oneOf(
            String name,
            Map<String, T> words,
            Function<ReadSettings, @Nullable T> getter,
            BiConsumer<ReadSettings, T> setter) {
        return new MappingSetting<>(
                name,
                String.join(", ", new TreeSet<>(words.keySet())),
                text -> Optional.ofNullable(words.get(text.toLowerCase(Locale.ROOT))),
                getter,
                setter);
    }

    private static <T extends Enum<T>> Map<String, T> byName(T[] values) {
        return Stream.of(values)
                .collect(Collectors.toMap(
                        each -> each.name().toLowerCase(Locale.ROOT).replace('_', '-'), each -> each));
    }

    private static Optional<Duration> length(String text) {
        return TimeUnits.named(text.replaceFirst("^[\\d.]+", ""))
                .map(unit -> unit.length)
                .map(unit -> Duration.ofNanos(Math.round(Double.parseDouble(text.replaceAll("[^\\d.]", ""))
                        * unit.getDuration().toNanos())))
                .filter(step -> !step.isZero());
    }

    static Optional<MappingSetting<?>> named(String name) {
        return ALL.stream()
                .filter(each -> Spelling.normal(each.name).equals(Spelling.normal(name)))
                .findFirst();
    }

    /** The options, with the settings of their mapping for what they leave open. */
    static ReadSettings under(ReadSettings options) {
        ReadSettings both = options.copy();
        options.mapping.entries.stream()
                .filter(entry -> entry.sheet().isEmpty())
                .forEach(entry -> named(entry.column()).orElseThrow().apply(entry.means(), both));
        return both;
    }

    private void apply(String text, ReadSettings target) {
        read(text).filter(value -> getter.apply(target) == null).ifPresent(value -> setter.accept(target, value));
    }

    Optional<T> read(String text) {
        try {
            return parse.apply(text);
        } catch (DateTimeException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Its value as a mapping has it. */
    Optional<String> textIn(ReadSettings options) {
        return Optional.ofNullable(getter.apply(options))
                .map(value -> Stream.of(example.split(", ", -1))
                        .filter(word -> read(word).equals(Optional.of(value)))
                        .findFirst()
                        .orElse(
                                value instanceof Duration step
                                        ? BigDecimal.valueOf(step.toNanos(), 9)
                                                        .stripTrailingZeros()
                                                        .toPlainString() + " s"
                                        : value instanceof ChronoUnit unit
                                                ? TimeUnits.name(unit).english()
                                                : value.toString()));
    }
}
