package io.github.gjsp.io;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.table.Mapping;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.problem.PlantClock;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Settles what a file leaves open. Most files need none of this.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withUnit(ChronoUnit.HOURS).withColumn("Arbeitsplatz", "machine");
 * Problem problem = ProblemFiles.read(Path.of("routings.xlsx"), options.withWarnings(log::warn));
 * }</pre>
 *
 * <p>Immutable. Error messages name each of these as the command line does: {@code --unit} is {@link #withUnit}.
 */
public final class ReadOptions {
    /** The order of the parts of a date such as 01/02/2027. One that starts with a year of four digits needs none. */
    public enum DateOrder {
        /** Day, month, year. */
        DMY,
        /** Month, day, year. */
        MDY,
        /** Year, month, day. */
        YMD
    }

    /** What a date with no time of day means as a due date, or as the end of a span. */
    public enum BareDates {
        /** The start of that day. */
        START,
        /** The end of that day, which is the default. */
        END,
        /** The end of that day, also for a date that shows the time 00:00. */
        END_ALL
    }

    /** What the columns of times are in a table that has one row for each job. */
    public enum ColumnsAre {
        /** The steps of the job's route, each on the machine that its header names. */
        STEPS,
        /** The machines that can do the job's one operation. */
        MACHINES
    }

    /** Written only before it is assigned to this final field, which publishes it safely. */
    final ReadSettings settings;

    private ReadOptions(ReadSettings settings) {
        this.settings = settings;
    }

    /** Tells everything from the file. */
    public static ReadOptions defaults() {
        return new ReadOptions(new ReadSettings());
    }

    ReadOptions with(Consumer<ReadSettings> change) {
        ReadSettings copy = settings.copy();
        change.accept(copy);
        return new ReadOptions(copy);
    }

    /** Reads a problem in this format, whatever its name or content suggests. */
    public ReadOptions withFormat(FileFormat format) {
        return with(copy -> copy.format = requireNonNull(format, "format"));
    }

    /** Reads text that has no byte-order mark in this encoding. */
    public ReadOptions withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = requireNonNull(encoding, "encoding"));
    }

    /** Takes a problem's operations from this sheet of a workbook. */
    public ReadOptions withSheet(String name) {
        return with(copy -> copy.sheet = requireNonNull(name, "name"));
    }

    /**
     * Says what a table's column holds.
     *
     * @param header the column's header in the file
     * @param meaning the usual header, such as {@code job} or {@code duration}; or {@code ignore}
     * @throws IllegalArgumentException if no column has that meaning
     */
    public ReadOptions withColumn(String header, String meaning) {
        Mapping.Entry entry = new Mapping.Entry(Mapping.ANY_SHEET, header, meaning, Message.of("table.itsOption"));
        entry.meaning();
        return with(copy -> copy.columns = new Mapping(List.of(entry)).before(settings.columns));
    }

    /** Says what the sheets and columns of a problem's tables are. The other options win over it. */
    public ReadOptions withMapping(TableMapping mapping) {
        return with(copy -> copy.mapping = mapping.entries);
    }

    /** Sets the unit of a table's bare numbers, which becomes that of the problem's clock: seconds, minutes, hours or days. */
    public ReadOptions withUnit(ChronoUnit unit) {
        return with(copy -> copy.unit = PlantClock.of(unit).unit());
    }

    /** Sets the ticks in a unit. Without this, a table gets the fewest that make all its times whole. */
    public ReadOptions withTicksPerUnit(long ticks) {
        return with(copy ->
                copy.ticksPerUnit = PlantClock.of(ChronoUnit.DAYS, ticks).ticksPerUnit());
    }

    /** Sets the date and time at which a table's plan begins: tick 0. */
    public ReadOptions withOrigin(LocalDateTime tickZero) {
        return with(copy -> {
            copy.origin = requireNonNull(tickZero, "origin");
            copy.originOffset = null;
        });
    }

    /** The same for a moment with an offset, which is put on the wall clock of the table's zone. */
    public ReadOptions withOriginAt(OffsetDateTime tickZero) {
        return withOrigin(tickZero.toLocalDateTime()).with(copy -> copy.originOffset = tickZero.getOffset());
    }

    /** Sets the order of day, month and year in a table's dates. */
    public ReadOptions withDateOrder(DateOrder order) {
        return with(copy -> copy.dateOrder = requireNonNull(order, "order"));
    }

    /** Sets whether a table's decimals follow a {@code '.'} or a {@code ','}. The other then groups thousands. */
    public ReadOptions withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new BadArgument(Message.of("file.badDecimalMark").with("mark", mark));
        }
        return with(copy -> copy.decimalMark = mark);
    }

    /** Says what the columns of times are in a table that has one row for each job. */
    public ReadOptions withColumnsAre(ColumnsAre meaning) {
        return with(copy -> copy.columnsAre = requireNonNull(meaning, "meaning"));
    }

    /** Sets the time zone of a table's plan. */
    public ReadOptions withZone(ZoneId zone) {
        return with(copy -> copy.zone = requireNonNull(zone, "zone"));
    }

    /** Sets what a date with no time of day means as a due date, or as the end of a span. */
    public ReadOptions withBareDates(BareDates meaning) {
        return with(copy -> copy.bareDates = requireNonNull(meaning, "meaning"));
    }

    /** Rounds a table's durations up to a multiple of this. Without it, only those that fit no tick are rounded, to a second. */
    public ReadOptions withRounding(Duration step) {
        if (step.isNegative() || step.isZero()) {
            throw new BadArgument(Message.of("file.badRounding").with("step", step));
        }
        return with(copy -> copy.round = step);
    }

    /**
     * Adds an order to a workbook that has routings of products, as for a {@linkplain io.github.gjsp.question.Questions#promise() promise}. Other formats have no products, and get no order.
     *
     * @param jobs is told the id of its job, which is the order's name unless that is taken, or of each of its lots
     */
    public ReadOptions withEnquiry(String order, String product, BigDecimal quantity, Consumer<String> jobs) {
        if (quantity.signum() <= 0) {
            throw new BadArgument(Message.of("command.badQuantity").with("text", quantity));
        }
        return with(copy -> copy.enquiry = new ReadSettings.Enquiry(
                requireNonNull(order, "order"),
                requireNonNull(product, "product"),
                quantity,
                requireNonNull(jobs, "jobs")));
    }

    /** Reads the instance of this name from a benchmark file that holds several. */
    public ReadOptions withInstance(String name) {
        return with(copy -> copy.instance = requireNonNull(name, "name"));
    }

    /** Sets who is told of what may be a mistake, such as a column that is ignored. */
    public ReadOptions withWarnings(Consumer<String> listener) {
        return withWarningMessages(inWords(listener));
    }

    /** The same, as data. */
    public ReadOptions withWarningMessages(Consumer<Message> listener) {
        return with(copy -> copy.warnings = requireNonNull(listener, "listener"));
    }

    private static Consumer<Message> inWords(Consumer<String> listener) {
        requireNonNull(listener, "listener");
        return message -> listener.accept(message.text());
    }

    /** Sets who is told what a table leaves to a default, such as the objective or the order of a route. */
    public ReadOptions withAssumptions(Consumer<String> listener) {
        return withAssumptionMessages(inWords(listener));
    }

    /** The same, as data. */
    public ReadOptions withAssumptionMessages(Consumer<Message> listener) {
        return with(copy -> copy.assumptions = requireNonNull(listener, "listener"));
    }

    /** Sets who is told of the language that a workbook's settings ask for, before any warning or assumption about its tables. */
    public ReadOptions withLanguageSetting(Consumer<Locale> listener) {
        return with(copy -> copy.languageSetting = requireNonNull(listener, "listener"));
    }
}
