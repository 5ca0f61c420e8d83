package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.JsonSummary;
import io.github.gjsp.cli.summary.ReplanSummary;
import io.github.gjsp.cli.summary.Summary;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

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

    @Mixin
    private RunningInputs running;

    @Mixin
    private NowOption now;

    @Mixin
    private ReplanOptions replanning;

    @Mixin
    private SearchOptions search;

    @Mixin
    private SolveOptions solving;

    @Mixin
    private PlanOutputs outputs;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        Answer answer = Answer.of(command);
        Solver solver = replanning.solver(search);
        Settings settings = search.settings();
        Replan replan = running.replan(input, Optional.of(now.text), replanning::applyTo);
        Settings warm =
                solving.start(input, replan.problem()).map(settings::withStart).orElse(settings);
        running.tryOutputs(outputs, replan.problem(), true);
        Result result = solving.solve(
                outputs,
                (problem, given) -> replan.solve(solver, given),
                replan.problem(),
                warm,
                Optional.of(replan.runningRows()));
        running.save(outputs, result.schedule().problem());
        Summary.print(answer.out, result, !replanning.shiftOnly);
        ReplanSummary.print(answer.out, replan, result);
        answer.summarise(json -> JsonSummary.replan(json, replan, result.schedule(), answer.out.locale()));
        outputs.printAssumptionsAndOutputs();
        return Main.exitCode(result.excess());
    }
}
