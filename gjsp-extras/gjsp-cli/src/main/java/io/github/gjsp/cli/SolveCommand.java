package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.Lines;
import io.github.gjsp.cli.summary.ReplanSummary;
import io.github.gjsp.cli.summary.Summary;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "solve",
        description = "Finds a schedule. Ctrl-C stops the search and keeps the best one so far.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  gjsp solve routings.xlsx --output plan.xlsx --report plan.html",
            "  gjsp solve export.csv --unit hours --origin 2027-01-04 --time-limit 30s",
            "  gjsp solve mk01.txt --algorithm ahiga --generations 300 --seed 7"
        })
final class SolveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "PROBLEM",
            description = "A problem: a table in xlsx, CSV or TSV, a folder of tables, JSON, or a benchmark text file.")
    private Path problemFile;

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
        Solver solver = search.solver();
        Settings settings = search.settings();
        Problem problem = input.readProblem(problemFile);
        Optional<List<Assignment>> start = solving.start(input, problem);
        outputs.tryThem(new Outputs().keep(problemFile, Message.of("command.theProblem")), problem);
        Result result = solving.solve(
                outputs, solver, problem, start.map(settings::withStart).orElse(settings), start);
        Lines out = Answer.of(command).out;
        Summary.print(out, result, true);
        start.ifPresent(rows -> ReplanSummary.print(out, rows, result));
        outputs.printAssumptionsAndOutputs();
        return Main.exitCode(result.excess());
    }
}
