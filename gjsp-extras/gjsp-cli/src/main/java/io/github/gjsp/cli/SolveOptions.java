package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.JsonSummary;
import io.github.gjsp.cli.summary.Lines;
import io.github.gjsp.cli.summary.ProgressDisplay;
import io.github.gjsp.cli.summary.Terminal;
import io.github.gjsp.io.InputException;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What {@code solve} and {@code reschedule} share: the search, its start and its outputs. */
final class SolveOptions {

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @CommandLine.Option(
            names = "--start-from",
            paramLabel = "SCHEDULE",
            description = "Start the search from this schedule, which need not fit any more.")
    private @Nullable Path startFrom;

    Optional<List<Assignment>> start(InputOptions input, Problem problem) throws InputException {
        return startFrom == null
                ? Optional.empty()
                : Optional.of(input.readSchedule(startFrom, problem).assignments());
    }

    /** Solves and writes the outputs, which show what differs from the earlier plan if there is one. */
    Result solve(
            PlanOutputs outputs, Solver solver, Problem problem, Settings settings, Optional<List<Assignment>> earlier)
            throws IOException {
        Answer.of(command).warnOfUnusedData(problem);
        Result result;
        try (ProgressDisplay progress = new ProgressDisplay(
                new Lines(command.commandLine().getErr(), Answer.of(command).err.language()),
                !outputs.quiet && Terminal.isInteractive(),
                problem)) {
            result = solver.solve(problem, outputs.quiet ? settings : settings.withImprovementListener(progress));
        }
        // Ctrl-C has done its work; left set, the flag would abort the writing.
        Thread.interrupted();
        Answer.of(command).forgetAfter(result.schedule());
        Answer.of(command)
                .summarise(json -> JsonSummary.result(
                        json, result, earlier, Answer.of(command).out.locale()));
        outputs.write(result, earlier.map(rows -> PlanChanges.between(rows, result.schedule())));
        return result;
    }
}
