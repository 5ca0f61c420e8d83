package io.github.gjsp.benchmarks;

import io.github.gjsp.benchmarks.shops.MadeUpShops;
import io.github.gjsp.experiment.Combinations;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "make", description = "Writes a made-up shop, or a given one with combined operations drawn at random.")
final class MakeCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "SHOP", description = MadeUpShops.NAMES)
    private String shop;

    @Parameters(index = "1", paramLabel = "OUTPUT")
    private Path output;

    @CommandLine.Option(
            names = "--combine",
            paramLabel = "PERCENT",
            description = "Combine this share of the operations in pairs.")
    private int percent;

    @Override
    public Integer call() throws IOException {
        Problem problem = MadeUpShops.orFile(shop);
        ProblemFiles.write(
                percent == 0
                        ? problem
                        : Combinations.addRandom(problem, problem.graph().taskCount() * percent / 200, 2, 1),
                output);
        return CommandLine.ExitCode.OK;
    }
}
