package io.github.gjsp.io;

import io.github.gjsp.io.ReadOptions.DateOrder;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The content of a {@code ReadOptions}, which shows none of it to users. Only a fresh copy is ever changed. */
final class ReadSettings {
    @Nullable
    FileFormat format;

    @Nullable
    Charset encoding;

    @Nullable
    String sheet;

    @Nullable
    ChronoUnit unit;

    @Nullable
    Long ticksPerUnit;

    @Nullable
    LocalDateTime origin;

    @Nullable
    DateOrder dateOrder;

    @Nullable
    Character decimalMark;

    Map<String, Column> columns = Map.of();
    Consumer<String> warnings = ignored -> {};
    Consumer<String> assumptions = ignored -> {};

    ReadSettings copy() {
        ReadSettings copy = new ReadSettings();
        copy.format = format;
        copy.encoding = encoding;
        copy.sheet = sheet;
        copy.unit = unit;
        copy.ticksPerUnit = ticksPerUnit;
        copy.origin = origin;
        copy.dateOrder = dateOrder;
        copy.decimalMark = decimalMark;
        copy.columns = columns;
        copy.warnings = warnings;
        copy.assumptions = assumptions;
        return copy;
    }
}
