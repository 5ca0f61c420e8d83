package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.Lines;
import io.github.gjsp.cli.summary.Terminal;
import io.github.gjsp.io.json.AnswerTrees;
import io.github.gjsp.io.json.Dates;
import io.github.gjsp.io.json.JsonTree;
import io.github.gjsp.io.overview.UnusedData;
import io.github.gjsp.io.overview.WallClock;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** All that one command has to say: as lines for people while it runs, or with {@code --json} as one object when it ends. */
final class Answer {
    /** For the lines of the summary. */
    final Lines out;

    /** For the lines that go with an error. */
    final Lines err;

    private final PrintWriter realOut;
    private final boolean isJson;
    private final JsonTree summary = new JsonTree();
    private final List<Message> errors = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private final List<Message> assumptions = new ArrayList<>();
    private final List<Message> violations = new ArrayList<>();
    private final List<String> written = new ArrayList<>();

    /** What an option or the variable asks for, or else a workbook's setting. */
    private Optional<Locale> language;

    Answer(PrintWriter out, PrintWriter err, boolean isJson, Optional<Locale> asked) {
        language = asked;
        Supplier<Locale> locale = () -> language.orElse(Locale.ROOT);
        realOut = out;
        this.out = new Lines(isJson ? new PrintWriter(Writer.nullWriter()) : out, locale);
        this.err = new Lines(isJson ? new PrintWriter(Writer.nullWriter()) : err, locale);
        this.isJson = isJson;
    }

    static Answer of(CommandSpec command) {
        return ((Main) command.root().userObject()).answer;
    }

    /** Adds to the summary's JSON, which is worked out only if it is asked for. */
    void summarise(Consumer<JsonTree> figures) {
        if (isJson) {
            figures.accept(summary);
        }
    }

    void warn(Message warning) {
        warnings.add(warning);
        err.print(Message.of("summary.warning").with("text", warning));
    }

    void assume(Message assumption) {
        assumptions.add(assumption);
    }

    void useUnlessAsked(Locale setting) {
        language = language.or(() -> Language.named(setting.getLanguage()));
    }

    /** Drops what is assumed of a time that a plan does not reach. */
    void forgetAfter(Schedule plan) {
        WallClock.of(plan)
                .filter(wall -> wall.reaches(plan.makespan()))
                .map(wall -> wall.clock()
                        .dateTime(Math.max(0, plan.makespan() - 1))
                        .toLocalDate()
                        .toString())
                .ifPresent(end -> assumptions.removeIf(text -> text.code().equals("calendar.datedShiftsRepeat")
                        && end.compareTo(String.valueOf(text.arguments().get("date"))) < 0));
    }

    void printAssumptions() {
        assumptions.forEach(text -> out.print(Message.of("summary.assumed").with("text", text)));
    }

    void violated(List<Message> faults) {
        violations.addAll(faults);
    }

    void wrote(List<String> files) {
        written.addAll(files);
        out.print(Message.of("summary.written").with("files", files));
    }

    int fail(List<Message> faults, int code) {
        errors.addAll(faults);
        // A wrong guess is often why a file is refused.
        assumptions.forEach(
                text -> err.print(Message.of("summary.assumedBeforeError").with("text", text)));
        faults.stream()
                .flatMap(fault -> fault.text(err.locale()).lines())
                .forEach(line -> err.print(Message.of("summary.error").with("text", line)));
        return code;
    }

    void finish(int code) {
        if (!isJson) {
            return;
        }
        AnswerTrees trees = new AnswerTrees(Dates.NONE, out.locale());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            new JsonTree()
                    .put("exitCode", code)
                    .put("summary", summary)
                    .putEach("errors", errors, trees::of)
                    .putEach("warnings", warnings, trees::of)
                    .putEach("assumptions", assumptions, trees::of)
                    .putEach("violations", violations, trees::of)
                    .put("written", written)
                    .write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // In ASCII, so that it is the same in any console's encoding.
        realOut.print(Pattern.compile("[^\\n -~]+")
                .matcher(bytes.toString(StandardCharsets.UTF_8))
                .replaceAll(found -> Matcher.quoteReplacement(Terminal.speltOut(found.group()))));
        realOut.flush();
    }

    void warnOfUnusedData(Problem problem) {
        UnusedData.warnings(problem).forEach(this::warn);
    }
}
