package io.github.gjsp.cli;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.InputException;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.io.StoredSchedule;
import io.github.gjsp.io.TableMapping;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import io.github.gjsp.replan.RunningPlan;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how to read files, and what reading them had to assume. */
final class InputOptions {
    /** An annotation takes only a constant. */
    static final String TERMS =
            "makespan, tardiness, tardyJobs, maxTardiness, flowTime, setupTime, totalLoad, maxLoad, earliness, leadTime, cost";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @CommandLine.Option(
            names = "--objective",
            split = ",",
            paramLabel = "TERM=WEIGHT",
            description = "Replaces the problem's objective, as in tardiness=100,makespan=1. Terms: " + TERMS + ".")
    private List<String> objective = new ArrayList<>();

    @CommandLine.Option(
            names = "--format",
            paramLabel = "KIND",
            description = "The problem's format, where its content fits two: json, csv, xlsx, fjs, fjsw or jsp.")
    private @Nullable FileFormat format;

    @CommandLine.Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text that is not Unicode, such as GB18030 or windows-1252.")
    private @Nullable Charset encoding;

    @CommandLine.Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The sheet of a workbook that holds the operations.")
    private @Nullable String sheet;

    @CommandLine.Option(
            names = "--column",
            paramLabel = "HEADER=MEANING",
            description =
                    "Says what a table's column holds, as in Arbeitsplatz=machine or Menge=ignore. Repeat it for more.")
    private List<String> columns = new ArrayList<>();

    @CommandLine.Option(
            names = "--mapping",
            paramLabel = "FILE",
            description =
                    "A table that says which sheet and column of an export is what. check --save-mapping writes one.")
    private @Nullable Path mapping;

    @CommandLine.Option(
            names = "--columns-are",
            paramLabel = "WHAT",
            description =
                    "In a table with one row for each job, the columns of times are its steps, or machines to choose from.")
    private ReadOptions.@Nullable ColumnsAre columnsAre;

    @CommandLine.Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of a table's plain numbers: seconds, minutes, hours or days.")
    private @Nullable String unit;

    @CommandLine.Option(
            names = "--ticks-per-unit",
            paramLabel = "N",
            description = "How finely a table's unit is cut (default: just enough for its times).")
    private @Nullable Long ticksPerUnit;

    @CommandLine.Option(
            names = "--origin",
            paramLabel = "DATE",
            description = "When a table's plan begins, as in 2027-01-04 or \"2027-01-04 06:00\".")
    private @Nullable String origin;

    @CommandLine.Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "How to read a date such as 01/02/2027: dmy, mdy or ymd.")
    private ReadOptions.@Nullable DateOrder dateOrder;

    @CommandLine.Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description = "How to read a number such as 1,250: point or comma.")
    private @Nullable DecimalMark decimalMark;

    @CommandLine.Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The time zone of a table's plan, as in Europe/Berlin.")
    private @Nullable ZoneId zone;

    @CommandLine.Option(
            names = "--bare-dates",
            paramLabel = "WHEN",
            description =
                    "A due date or an end with no time of day: the end of that day (default), its start, or end-all for dates at 00:00 too.")
    private @Nullable String bareDates;

    @CommandLine.Option(
            names = "--round",
            paramLabel = "TIME",
            description = "Rounds a table's durations up to a multiple of this, as in 5min.")
    private @Nullable String round;

    @CommandLine.Option(
            names = "--instance",
            paramLabel = "NAME",
            description = "The instance to read from a benchmark file that holds several.")
    private @Nullable String instance;

    private UnaryOperator<ReadOptions> enquiry = UnaryOperator.identity();

    enum DecimalMark {
        POINT,
        COMMA
    }

    Problem readProblem(Path file) throws IOException {
        ProblemBuilder draft = withObjective(ProblemFiles.readDraft(file, options()));
        return validated(file, draft::build);
    }

    ProblemBuilder readForReplan(Path file) throws InputException {
        return withObjective(ProblemFiles.readForReplan(file, enquiry.apply(options())));
    }

    void addEnquiry(String product, BigDecimal quantity, Consumer<String> jobs) {
        // A workbook's own language is not known before it is read, but its products tell.
        boolean isChinese = product.matches("(?s).*\\p{IsHan}.*");
        String order = Message.of("command.enquiry")
                .text(isChinese ? Locale.CHINESE : Answer.of(command).out.locale());
        enquiry = options -> options.withEnquiry(order, product, quantity, jobs);
    }

    private ProblemBuilder withObjective(ProblemBuilder draft) {
        Map<Term, Long> weights = weights();
        return weights.isEmpty() ? draft : draft.objective(weights);
    }

    /** What builds a problem, or something of one. */
    interface Building<T> {
        T get() throws IOException;
    }

    /** Names the file in what building its problem finds wrong. */
    static <T> T validated(Path file, Building<T> building) throws IOException {
        try {
            return building.get();
        } catch (IllegalArgumentException e) {
            throw new FileFault(Messages.at(Messages.inFile(file), e), e);
        }
    }

    StoredSchedule readSchedule(Path file, Problem problem) throws InputException {
        return ScheduleFiles.read(file, problem, options());
    }

    RunningPlan readRunning(Path file, ProblemBuilder problem) throws InputException {
        return ScheduleFiles.readRunning(file, problem, options());
    }

    private Map<Term, Long> weights() {
        Map<Term, Long> weights = new EnumMap<>(Term.class);
        for (String entry : objective) {
            String[] parts = entry.strip().split("\\s*=\\s*", 2);
            Term term = Term.ofKey(parts[0])
                    .orElseThrow(() -> usage(Message.of("command.unknownTerm")
                            .with("term", parts[0])
                            .with("terms", TERMS)));
            if (parts.length < 2
                    || !parts[1].matches("\\d{1,18}")
                    || weights.put(term, Long.valueOf(parts[1])) != null) {
                throw usage(
                        Message.of("command.badObjective").with("entry", entry).with("term", term.key()));
            }
        }
        return weights;
    }

    /** What the problem's sheets and columns are taken for. */
    TableMapping mappingOf(Path file) throws InputException {
        return TableMapping.guess(file, options());
    }

    private ReadOptions options() throws InputException {
        ReadOptions options = ReadOptions.defaults()
                .withLanguageSetting(Answer.of(command)::useUnlessAsked)
                .withAssumptionMessages(Answer.of(command)::assume)
                .withWarningMessages(Answer.of(command)::warn);
        options = mapping == null ? options : options.withMapping(TableMapping.read(mapping));
        options = format == null ? options : options.withFormat(format);
        options = encoding == null ? options : options.withEncoding(encoding);
        options = sheet == null ? options : options.withSheet(sheet);
        options = columnsAre == null ? options : options.withColumnsAre(columnsAre);
        options = origin == null ? options : withOrigin(options, origin);
        options = dateOrder == null ? options : options.withDateOrder(dateOrder);
        options = decimalMark == null ? options : options.withDecimalMark(decimalMark == DecimalMark.POINT ? '.' : ',');
        options = zone == null ? options : options.withZone(zone);
        options = instance == null ? options : options.withInstance(instance);
        options = bareDates == null ? options : options.withBareDates(bareDates(bareDates));
        return withCheckedValues(options);
    }

    /** Those that the library may refuse. */
    private ReadOptions withCheckedValues(ReadOptions others) {
        try {
            ReadOptions options = round == null ? others : others.withRounding(rounding(round));
            options = unit == null ? options : options.withUnit(chronoUnit(unit));
            return withColumns(ticksPerUnit == null ? options : options.withTicksPerUnit(ticksPerUnit));
        } catch (IllegalArgumentException e) {
            throw usage(Messages.first(e));
        }
    }

    private ReadOptions withOrigin(ReadOptions options, String text) {
        Temporal moment = Times.moment(text, command)
                .orElseThrow(() -> usage(Message.of("command.badDate").with("text", text)));
        return moment instanceof OffsetDateTime exact
                ? options.withOriginAt(exact)
                : options.withOrigin(LocalDateTime.from(moment));
    }

    private ReadOptions.BareDates bareDates(String word) {
        return Stream.of(ReadOptions.BareDates.values())
                .filter(each -> each.name().equalsIgnoreCase(word.replace('-', '_')))
                .findFirst()
                .orElseThrow(() -> usage(Message.of("command.badBareDates").with("word", word)));
    }

    private Duration rounding(String text) {
        return Times.withUnit(text)
                .filter(step -> !step.isZero())
                .orElseThrow(() -> usage(Message.of("command.badRound").with("text", text)));
    }

    private ChronoUnit chronoUnit(String word) {
        return Stream.of(ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.DAYS)
                .filter(each -> !word.isEmpty() && each.name().startsWith(word.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> usage(Message.of("command.badUnit").with("word", word)));
    }

    private ReadOptions withColumns(ReadOptions start) {
        ReadOptions options = start;
        for (String entry : columns) {
            int cut = entry.lastIndexOf('=');
            if (cut < 0) {
                throw usage(Message.of("command.badColumn").with("entry", entry));
            }
            options = options.withColumn(entry.substring(0, cut), entry.substring(cut + 1));
        }
        return options;
    }

    private ParameterException usage(Message message) {
        return new UsageError(command, message);
    }
}
