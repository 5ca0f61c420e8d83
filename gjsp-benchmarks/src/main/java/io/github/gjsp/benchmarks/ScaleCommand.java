package io.github.gjsp.benchmarks;

import io.github.gjsp.Solvers;
import io.github.gjsp.benchmarks.shops.MadeUpShops;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Improvement;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.SolveHandle;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "scale",
        description = "Shows the time to a first schedule, the memory and the overrun of a time limit.")
final class ScaleCommand implements Callable<Integer> {
    private static final long SAMPLE_MILLIS = 700;

    @Parameters(arity = "1..*", paramLabel = "SHOP", description = MadeUpShops.NAMES)
    private List<String> shops;

    @CommandLine.Option(names = "--seconds", split = ",", description = "The time limits (default 1,10).")
    private List<Integer> limits = List.of(1, 10);

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.out.println(
                "| shop | limit s | first schedule ms | first objective | final objective | bound | returned after ms | live heap MB |\n|---|--:|--:|--:|--:|--:|--:|--:|");
        for (String shop : shops) {
            Problem problem = MadeUpShops.orFile(shop);
            for (int seconds : limits) {
                Solver solver = Solvers.memetic()
                        .threads(2)
                        .timeLimit(Duration.ofSeconds(seconds))
                        .build();
                long start = System.nanoTime();
                Result result = solver.solve(problem);
                long millis = (System.nanoTime() - start) / 1_000_000;
                Improvement first = result.improvements().get(0);
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %d | %d | %d | %d | %d | %d | %.1f |%n",
                        problem.name(),
                        seconds,
                        first.elapsed().toMillis(),
                        first.objective(),
                        result.objective(),
                        result.lowerBound(),
                        millis,
                        liveMegabytes(solver, problem));
            }
        }
        return CommandLine.ExitCode.OK;
    }

    /** From a second solve, since a collection in the first would spoil its timing. */
    private static double liveMegabytes(Solver solver, Problem problem) throws InterruptedException {
        SolveHandle handle = solver.start(problem);
        Thread.sleep(SAMPLE_MILLIS);
        System.gc();
        long used = ManagementFactory.getMemoryPoolMXBeans().stream()
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
        handle.stop();
        handle.result().join();
        return used / 1e6;
    }
}
