package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.ConsoleWriter;
import io.github.gjsp.cli.summary.Terminal;
import io.github.gjsp.message.Explained;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.InvalidProblemException;
import io.github.gjsp.solver.NoScheduleException;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.solver.UnsupportedProblemException;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point, which turns every expected failure into one message and an exit code. */
@Command(
        name = "gjsp",
        description = "Schedules flexible job shops with combined operations.",
        subcommands = {
            SolveCommand.class,
            RescheduleCommand.class,
            PromiseCommand.class,
            MoveCommand.class,
            WhyCommand.class,
            CompareCommand.class,
            FrontCommand.class,
            CheckCommand.class,
            ReportCommand.class,
            ConvertCommand.class,
            TemplateCommand.class
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        footer = {
            "",
            "Examples:",
            "  gjsp solve shop.xlsx --time-limit 10s --output plan.xlsx --report plan.html",
            "  gjsp check shop.xlsx plan.xlsx",
            "  gjsp reschedule shop.xlsx plan.xlsx --now 480 --output new.xlsx",
            "  gjsp promise shop.xlsx plan.xlsx --now 480 --product Insert --quantity 4",
            "  gjsp why shop.xlsx plan.xlsx \"Core 1\"",
            "  gjsp front shop.xlsx --terms setupTime,tardyJobs --output plans",
            "  gjsp report shop.xlsx plan.xlsx --output plan.svg",
            "  gjsp convert shop.xlsx shop.json",
            "",
            "Exit codes: 0 done; 1 check found violations; 2 bad input or usage;",
            "3 an exact solver found no schedule in time; 4 the plan breaks a limit."
        })
public final class Main {
    static final int DONE = 0;
    static final int VIOLATIONS = 1;
    static final int BAD_INPUT = 2;
    static final int NO_SCHEDULE = 3;
    static final int BROKEN_LIMITS = 4;
    static final int INTERNAL_ERROR = 70;

    private static final int SUGGESTIONS = 3;

    final Answer answer;

    @CommandLine.Option(
            names = "--json",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Print the summary, the warnings and the errors as one JSON object.")
    @SuppressWarnings("UnusedVariable") // It is looked for before the parsing, whose errors are JSON too.
    private boolean json;

    @CommandLine.Option(
            names = "--lang",
            scope = CommandLine.ScopeType.INHERIT,
            paramLabel = "LANGUAGE",
            description = "en (the default) or zh, for messages, summaries, help and plans. GJSP_LANG sets it too.")
    @SuppressWarnings("UnusedVariable") // It too is looked for before the parsing.
    private @Nullable String language;

    private Main() {
        this(new Answer(
                new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false, Optional.empty()));
    }

    private Main(Answer answer) {
        this.answer = answer;
    }

    /** Runs the command and exits. */
    public static void main(String[] arguments) {
        CtrlC ctrlC = CtrlC.install();
        int code = INTERNAL_ERROR;
        try {
            code = run(
                    writerOf(System.out, "stdout", Terminal.hasConsole()),
                    writerOf(System.err, "stderr", Terminal.isInteractive()),
                    arguments);
        } finally {
            ctrlC.finished(code);
        }
        System.exit(code);
    }

    private static PrintWriter writerOf(PrintStream stream, String name, boolean isConsole) {
        return ConsoleWriter.of(stream, ConsoleWriter.charsetOf(name, isConsole, System.getProperties()));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        Optional<String> asked = Language.askedFor(List.of(arguments), System.getenv("GJSP_LANG"));
        Optional<Locale> locale = asked.flatMap(Language::named);
        Answer answer = new Answer(
                out,
                err,
                Stream.of(arguments)
                        .takeWhile(word -> !word.equals("--"))
                        .anyMatch(word -> word.matches("--json(=true)?")),
                locale);
        if (asked.isPresent() && locale.isEmpty()) {
            answer.finish(answer.fail(
                    List.of(Message.of("command.unknownLanguage")
                            .with("language", asked.get())
                            .with("languages", Language.KNOWN)),
                    BAD_INPUT));
            return BAD_INPUT;
        }
        CommandLine command = new CommandLine(new Main(answer))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Duration.class, Times::limit)
                .registerConverter(ZoneId.class, Times::zone)
                .setParameterExceptionHandler((failure, ignored) -> usageError(answer, failure))
                .setExecutionExceptionHandler((failure, ignored, parsed) -> failure(answer, err, failure));
        locale.ifPresent(language -> Language.translateHelp(command, language));
        int code;
        try {
            code = command.execute(arguments);
        } catch (OutOfMemoryError e) {
            code = answer.fail(List.of(Message.of("command.outOfMemory")), BAD_INPUT);
        }
        if (code != DONE
                || command.getParseResult().asCommandLineList().stream()
                        .noneMatch(each -> each.isUsageHelpRequested() || each.isVersionHelpRequested())) {
            answer.finish(code);
        }
        return code;
    }

    private static int usageError(Answer answer, ParameterException failure) {
        answer.fail(
                failure instanceof Explained own ? own.messages() : List.of(UsageError.ofTheParser(failure)),
                BAD_INPUT);
        if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getSuggestions().isEmpty()) {
            answer.err.print(Message.of("command.didYouMean")
                    .with(
                            "names",
                            unmatched.getSuggestions().stream()
                                    .limit(SUGGESTIONS)
                                    .toList()));
        }
        answer.err.print(Message.of("summary.seeHelp")
                .with("command", failure.getCommandLine().getCommandSpec().qualifiedName()));
        return BAD_INPUT;
    }

    private static int failure(Answer answer, PrintWriter err, Exception failure) {
        if (failure instanceof NoScheduleException) {
            return answer.fail(Messages.of(failure), NO_SCHEDULE);
        }
        if (failure instanceof IOException
                || failure instanceof InvalidProblemException
                || failure instanceof UnsupportedProblemException) {
            return answer.fail(Messages.of(failure), BAD_INPUT);
        }
        failure.printStackTrace(err);
        return answer.fail(List.of(Message.of("command.internalError")), INTERNAL_ERROR);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "gjsp " + Objects.toString(Solver.class.getPackage().getImplementationVersion(), "(development build)")
            };
        }
    }

    static int exitCode(long excess) {
        return excess > 0 ? BROKEN_LIMITS : DONE;
    }
}
