package io.github.gjsp.cli;

import io.github.gjsp.io.OutputFiles;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Finds a schedule. Ctrl-C stops the search and keeps the best one so far.",
        sortOptions = false)
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "PROBLEM", description = "A problem in JSON, or a benchmark text file.")
    private Path problemFile;

    @Mixin
    private SearchOptions search;

    @CommandLine.Option(names = "--output", paramLabel = "FILE", description = "Write the schedule to this .json file.")
    private @Nullable Path output;

    @CommandLine.Option(names = "--quiet", description = "Print no progress.")
    private boolean quiet;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        Solver solver = search.solver();
        Settings settings = search.settings();
        Problem problem = input.readProblem(problemFile);
        if (output != null) {
            tryOutput(output);
        }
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
        Summary.print(command.commandLine().getOut(), result);
        return Main.DONE;
    }

    private void tryOutput(Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw new ParameterException(
                    command.commandLine(), "--output is '" + file + "', whose ending is no schedule format; use .json");
        }
        if (Files.exists(file) && Files.isSameFile(file, problemFile)) {
            throw new ParameterException(
                    command.commandLine(), "--output '" + file + "' is the problem itself; choose another file");
        }
        OutputFiles.requireWritable(file);
    }
}
