package io.github.gjsp.cli;

import io.github.gjsp.io.InputException;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ProblemFormat;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.io.StoredSchedule;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that say how to read files. */
final class InputOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @CommandLine.Option(
            names = "--objective",
            split = ",",
            paramLabel = "TERM=WEIGHT",
            description =
                    "Replaces the problem's objective, as in tardiness=100,makespan=1. Terms: makespan, tardiness, tardyJobs, maxTardiness, flowTime, setupTime.")
    private List<String> objective = new ArrayList<>();

    @CommandLine.Option(
            names = "--format",
            paramLabel = "KIND",
            description = "The problem's format, where its content fits two: json, fjs or jsp.")
    private @Nullable ProblemFormat format;

    @CommandLine.Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of text that is not Unicode, such as GB18030 or windows-1252.")
    private @Nullable Charset encoding;

    Problem readProblem(Path file) throws InputException {
        return readProblem(file, ProblemBuilder::build);
    }

    Problem readProblem(Path file, Function<ProblemBuilder, Problem> finish) throws InputException {
        Map<Term, Long> weights = weights();
        return ProblemFiles.read(
                file, options(), problem -> finish.apply(weights.isEmpty() ? problem : problem.objective(weights)));
    }

    private Map<Term, Long> weights() {
        Map<Term, Long> weights = new EnumMap<>(Term.class);
        for (String entry : objective) {
            String[] parts = entry.strip().split("\\s*=\\s*", 2);
            Term term = Term.ofKey(parts[0])
                    .orElseThrow(() -> new ParameterException(
                            command.commandLine(),
                            "--objective has the term '" + parts[0] + "'; use "
                                    + Stream.of(Term.values()).map(Term::key).collect(Collectors.joining(", "))));
            if (parts.length < 2
                    || !parts[1].matches("\\d{1,18}")
                    || weights.put(term, Long.valueOf(parts[1])) != null) {
                throw new ParameterException(
                        command.commandLine(),
                        "--objective has '" + entry + "'; give each term once, with a whole weight, as in " + term.key()
                                + "=1");
            }
        }
        return weights;
    }

    StoredSchedule readSchedule(Path file) throws InputException {
        return ScheduleFiles.read(file, options());
    }

    private ReadOptions options() {
        ReadOptions options = ReadOptions.defaults();
        options = format == null ? options : options.withFormat(format);
        return encoding == null ? options : options.withEncoding(encoding);
    }
}
