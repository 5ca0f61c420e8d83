package io.github.gjsp.benchmarks;

import io.github.gjsp.benchmarks.shops.References;
import io.github.gjsp.experiment.Findings;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = "Runs solvers side by side on problem files. Started again, it goes on from its log.")
final class CompareCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PROBLEM")
    private List<Path> files;

    @CommandLine.Option(
            names = "--solvers",
            split = ",",
            required = true,
            paramLabel = "NAME@LIMIT",
            description = "As in ahiga@300g,higa@50000e,cp-sat@10s: a limit in generations, evaluations or seconds."
                    + " memetic-flat and memetic-schedule get the problem's objective as a user's own,"
                    + " and memetic-listed keeps the listed routes.")
    private List<String> solvers = List.of();

    @CommandLine.Option(names = "--seeds", description = "Run with the seeds 1 to this (default 3).")
    private int seeds = 3;

    @CommandLine.Option(
            names = "--threads",
            description = "Threads for each run (default 2, or 1 with --at-once or --master).")
    private @Nullable Integer threads;

    @CommandLine.Option(names = "--at-once", paramLabel = "RUNS", description = "Make so many runs at the same time.")
    private int atOnce = 1;

    @CommandLine.Option(
            names = "--master",
            paramLabel = "URL",
            description = "Make the runs on Spark, as in local[*] or spark://HOST:7077. Its first use downloads Spark.")
    private @Nullable String master;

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
        if (master != null && atOnce != 1) {
            throw new IllegalArgumentException(
                    "--at-once is " + atOnce + ", but with --master Spark decides that; leave one of them out");
        }
        int threadCount = threads != null ? threads : master == null && atOnce == 1 ? 2 : 1;
        List<Problem> problems = new ArrayList<>();
        for (Path file : files) {
            problems.add(ProblemFiles.read(file));
        }
        Contest contest = new Contest(
                solvers, references.read(), seeds, threadCount, stopAtReference, log == null ? null : log.toString());
        Findings findings = master == null
                ? contest.on(problems).trialsAtOnce(atOnce).run()
                : Cluster.load().run(master, contest, problems);
        System.out.println(findings.table());
        solvers.stream().skip(1).forEach(other -> System.out.println(findings.compare(solvers.get(0), other)));
        if (plot != null) {
            Files.writeString(plot, findings.plotGapByTime(problems.size() + " problems, " + threadCount + " threads"));
        }
        return CommandLine.ExitCode.OK;
    }
}
