package io.github.gjsp.io.table;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.ReadOptions.DateOrder;
import io.github.gjsp.message.Message;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The content of a {@code ReadOptions}, which shows none of it to users. Only a fresh copy is ever changed. */
public final class ReadSettings implements Cloneable {
    public @Nullable FileFormat format;

    public @Nullable Charset encoding;

    public @Nullable String sheet;

    public @Nullable ChronoUnit unit;

    public @Nullable Long ticksPerUnit;

    public @Nullable LocalDateTime origin;

    public @Nullable ZoneOffset originOffset;
    public @Nullable DateOrder dateOrder;

    public @Nullable Character decimalMark;

    public @Nullable ZoneId zone;
    public @Nullable Duration round;
    public @Nullable String instance;
    public ReadOptions.@Nullable ColumnsAre columnsAre;
    public ReadOptions.@Nullable BareDates bareDates;
    /** Whether the file is read for a replan, so that it may still name jobs that were taken out. */
    public boolean forReplan;

    /** What options say of the columns of any sheet. */
    public Mapping columns = Mapping.NONE;

    /** What a mapping says. The options win over it. */
    public Mapping mapping = Mapping.NONE;

    /** Whether sheets and columns mean only what they are said to. */
    public boolean guessesNothing;

    /** Who is told what a problem's sheets and columns were taken for. */
    public @Nullable Consumer<Mapping> foundMapping;

    public Consumer<Message> warnings = ignored -> {};
    public Consumer<Message> assumptions = ignored -> {};
    public Consumer<Locale> languageSetting = ignored -> {};

    public @Nullable Enquiry enquiry;

    /** An order that no sheet has. */
    public record Enquiry(String order, String product, BigDecimal quantity, Consumer<String> jobs) {}

    public ReadSettings copy() {
        try {
            return (ReadSettings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
