package io.github.gjsp.benchmarks;

import io.github.gjsp.Solvers;
import io.github.gjsp.benchmarks.shops.References;
import io.github.gjsp.exact.ExactSolvers;
import io.github.gjsp.experiment.Experiment;
import io.github.gjsp.experiment.Findings;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Runs solvers side by side on problem files. Started again, it goes on from its log.")
final class CompareCommand implements Callable<Integer> {
    private static final Pattern ENTRY = Pattern.compile("([a-z-]+)(?:@(\\d+(?:\\.\\d+)?)([sg]))?");

    @Parameters(arity = "1..*", paramLabel = "PROBLEM")
    private List<Path> files;

    @CommandLine.Option(
            names = "--solvers",
            split = ",",
            required = true,
            paramLabel = "NAME@LIMIT",
            description = "As in ahiga@300g,cp-sat@10s: a limit in generations or seconds.")
    private List<String> solvers = List.of();

    @CommandLine.Option(names = "--seeds", description = "Run with the seeds 1 to this (default 3).")
    private int seeds = 3;

    @CommandLine.Option(names = "--threads", description = "Threads for each run (default 2).")
    private int threads = 2;

    @CommandLine.Option(names = "--stop-at-reference", description = "End a run when it reaches its reference.")
    private boolean stopAtReference;

    @CommandLine.Option(names = "--log", paramLabel = "CSV", description = "Where finished runs are kept.")
    private @Nullable Path log;

    @CommandLine.Option(
            names = "--plot",
            paramLabel = "SVG",
            description = "Plot the mean gap to the references over time.")
    private @Nullable Path plot;

    @Mixin
    private References references;

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Problem> problems = new ArrayList<>();
        for (Path file : files) {
            problems.add(ProblemFiles.read(file));
        }
        Experiment experiment = references
                .addTo(new Experiment(), problems)
                .seeds(seeds)
                .threads(threads)
                .progress(System.err::println);
        solvers.forEach(entry -> experiment.solver(entry, solverOf(entry)));
        if (log != null) {
            experiment.log(log);
        }
        if (stopAtReference) {
            experiment.stopAtReference();
        }
        Findings findings = experiment.run();
        System.out.println(findings.table());
        solvers.stream().skip(1).forEach(other -> System.out.println(findings.compare(solvers.get(0), other)));
        if (plot != null) {
            Files.writeString(plot, findings.plotGapByTime(problems.size() + " problems, " + threads + " threads"));
        }
        return CommandLine.ExitCode.OK;
    }

    private static Solver solverOf(String entry) {
        Matcher parts = ENTRY.matcher(entry);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "the solver is '" + entry + "'; write it as ahiga, ahiga@300g or cp-sat@10s");
        }
        Settings settings = Settings.defaults();
        if (parts.group(2) != null) {
            double limit = Double.parseDouble(parts.group(2));
            settings = parts.group(3).equals("g")
                    ? settings.withGenerationLimit((long) limit)
                    : settings.withTimeLimit(Duration.ofMillis(Math.round(1000 * limit)));
        }
        return switch (parts.group(1)) {
            case "mip" -> ExactSolvers.mip().settings(settings).build();
            case "cp-sat" -> ExactSolvers.cpSat().settings(settings).build();
            default -> Solvers.named(parts.group(1)).settings(settings).build();
        };
    }
}
