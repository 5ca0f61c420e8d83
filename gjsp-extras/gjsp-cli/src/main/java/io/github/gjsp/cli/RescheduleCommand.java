package io.github.gjsp.cli;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.InvalidProblemException;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

@Command(
        name = "reschedule",
        description = "Plans again from some moment of a running plan. What has started stays.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  gjsp reschedule shop.xlsx plan.xlsx --now \"2027-01-05 10:00\" \\",
            "      --output new.xlsx --save-problem now.xlsx"
        })
final class RescheduleCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "PROBLEM",
            description = "The problem as it stands now, with new jobs, downtime and actuals.")
    private Path problemFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "The plan that was running.")
    private Path scheduleFile;

    @CommandLine.Option(
            names = "--now",
            required = true,
            paramLabel = "TIME",
            description = "A tick; with a clock, also 90min or 2.5h; with its origin, also \"2027-01-05 10:00\".")
    private String now = "";

    @CommandLine.Option(
            names = "--save-problem",
            paramLabel = "FILE",
            description = "Write the problem with the past fixed, which the new plan is checked against.")
    private @Nullable Path saveProblem;

    @Mixin
    private SearchOptions search;

    @Mixin
    private SolveOptions solving;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        Solver solver = search.solver();
        Settings settings = search.settings();
        ProblemBuilder draft = input.readDraft(problemFile);
        List<Assignment> running =
                input.readSchedule(scheduleFile, withoutActuals(draft)).assignments();
        Problem current = InputOptions.validated(problemFile, () -> Replan.completeActuals(draft, running));
        Replan replan = replan(current, running);
        Settings warm = settings.withStart(solving.start(input, current).orElse(running));
        Outputs outputs = solving.tryOutputs(problemFile, current);
        if (saveProblem != null) {
            outputs.keep(scheduleFile, "the running plan").claim("--save-problem", saveProblem);
            ProblemFiles.requireWritable(replan.problem(), saveProblem);
        }
        Result result = solving.solve(solver, replan.problem(), warm);
        if (saveProblem != null) {
            solving.save(saveProblem, file -> ProblemFiles.write(replan.problem(), file));
        }
        PrintWriter out = command.commandLine().getOut();
        Summary.print(out, result);
        Terminal.print(
                out, "Now        %s", Summary.moment(current, replan.problem().now()));
        replan.plannedAgain().forEach((id, reason) -> Terminal.print(out, "Restarted  %s: %s", id, reason));
        Summary.print(out, PlanChanges.between(running, result.schedule()), current);
        solving.printAssumptionsAndOutputs(out, input);
        return Main.DONE;
    }

    /** Reading the plan takes the problem's clock, and completing the problem's actuals takes the plan. */
    private Problem withoutActuals(ProblemBuilder draft) throws IOException {
        List<FixedOperation> actuals = draft.removeFixed();
        Problem free = InputOptions.validated(problemFile, draft::build);
        actuals.forEach(draft::fix);
        return free;
    }

    private Replan replan(Problem current, List<Assignment> running) {
        try {
            return Replan.at(tick(current), current, running);
        } catch (IllegalArgumentException e) {
            throw solving.usage(String.valueOf(e.getMessage()));
        }
    }

    private long tick(Problem problem) {
        Optional<PlantClock> stated = problem.clock();
        boolean isTable = FileFormat.ofEnding(problemFile.toString())
                .filter(format -> format != FileFormat.JSON)
                .isPresent();
        if (now.matches("\\d{1,18}")
                && isTable
                && stated.filter(clock -> clock.ticksPerUnit() > 1).isPresent()) {
            throw solving.usage("--now is '" + now + "', which could be ticks or the table's unit; add a unit, as in "
                    + now + "h or " + now + "ticks");
        }
        if (now.matches("\\d{1,18}( ?ticks?)?")) {
            return Long.parseLong(now.replaceAll("\\D", ""));
        }
        PlantClock clock = stated.orElseThrow(() ->
                solving.usage("--now is '" + now + "'; use a whole number of ticks, since the problem has no clock"));
        try {
            return now.matches("[\\d.]+ ?[a-z]+") ? clock.ticks(Times.length(now)) : clock.ticks(Times.moment(now));
        } catch (TypeConversionException e) {
            throw solving.usage("--now is '" + now
                    + "'; use a tick, a time since the start such as 2.5h, or a date such as \"2027-01-05 10:00\"");
        } catch (InvalidProblemException e) {
            throw solving.usage(
                    "--now is '" + now + "', but " + e.getMessage() + (isTable ? ", as with --ticks-per-unit 60" : ""));
        }
    }
}
