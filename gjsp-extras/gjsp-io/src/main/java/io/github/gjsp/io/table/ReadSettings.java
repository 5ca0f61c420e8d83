package io.github.gjsp.io.table;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.ReadOptions.DateOrder;
import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The content of a {@code ReadOptions}, which shows none of it to users. Only a fresh copy is ever changed. */
public final class ReadSettings {
    public @Nullable FileFormat format;

    public @Nullable Charset encoding;

    public @Nullable String sheet;

    public @Nullable ChronoUnit unit;

    public @Nullable Long ticksPerUnit;

    public @Nullable LocalDateTime origin;

    public @Nullable DateOrder dateOrder;

    public @Nullable Character decimalMark;

    public Map<String, Column> columns = Map.of();
    public Consumer<String> warnings = ignored -> {};
    public Consumer<String> assumptions = ignored -> {};

    public ReadSettings copy() {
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
