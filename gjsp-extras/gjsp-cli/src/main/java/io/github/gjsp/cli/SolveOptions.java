package io.github.gjsp.cli;

import io.github.gjsp.io.InputException;
import io.github.gjsp.io.OutputFiles;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What {@code solve} and {@code reschedule} share: the search, its start and its output. */
final class SolveOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @CommandLine.Option(
            names = "--start-from",
            paramLabel = "SCHEDULE",
            description = "Start the search from this schedule, which need not fit any more.")
    private @Nullable Path startFrom;

    @CommandLine.Option(names = "--output", paramLabel = "FILE", description = "Write the schedule to this .json file.")
    private @Nullable Path output;

    @CommandLine.Option(names = "--quiet", description = "Print no progress.")
    private boolean quiet;

    /** Fails before the search if the output could not be written after it. */
    void tryOutput(Path problemFile) throws IOException {
        if (output != null) {
            tryJsonOutput("--output", output);
            if (Files.exists(output) && Files.isSameFile(output, problemFile)) {
                throw usage("--output '" + output + "' is the problem itself; choose another file");
            }
        }
    }

    void tryJsonOutput(String option, Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw usage(option + " is '" + file + "', whose ending is no format for it; use .json");
        }
        OutputFiles.requireWritable(file);
    }

    boolean writesTo(Path file) {
        return output != null
                && output.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize());
    }

    Optional<List<Assignment>> start(InputOptions input) throws InputException {
        return startFrom == null
                ? Optional.empty()
                : Optional.of(input.readSchedule(startFrom).assignments());
    }

    Result solve(Solver solver, Problem problem, Settings settings) throws IOException {
        Result result = solver.solve(
                problem,
                quiet
                        ? settings
                        : settings.withImprovementListener(
                                new ProgressLines(command.commandLine().getErr())));
        // Ctrl-C has done its work; left set, the flag would abort the writing.
        Thread.interrupted();
        if (output != null) {
            ScheduleFiles.write(result, output);
        }
        return result;
    }

    ParameterException usage(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
