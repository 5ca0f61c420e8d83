package io.github.gjsp.benchmarks;

import io.github.gjsp.Solvers;
import io.github.gjsp.benchmarks.shops.MadeUpShops;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.solver.StopReason;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(
        name = "soak",
        description = "Runs many solves at once on one solver, stops some at random, and looks for leaks.")
final class SoakCommand implements Callable<Integer> {
    private static final int AT_A_TIME = 8;

    @CommandLine.Option(names = "--solves", description = "How many (default 1000).")
    private int solves = 1000;

    private final Solver solver = Solvers.memetic().generations(3).threads(2).build();
    private final List<Problem> shops =
            List.of(MadeUpShops.plain(100, 1), MadeUpShops.plant(60, 1, 2), MadeUpShops.plain(150, 3));
    private final Map<Integer, Integer> finished = new ConcurrentHashMap<>();
    private final AtomicLong slowestStop = new AtomicLong();

    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        runAll(AT_A_TIME * 4);
        int threadsBefore = Thread.getAllStackTraces().size();
        double heapBefore = Heap.liveMegabytes();
        slowestStop.set(0);
        runAll(solves);
        long different = finished.entrySet().stream()
                .filter(entry -> !entry.getValue()
                        .equals(solver.solve(
                                        shop(entry.getKey()),
                                        settings(entry.getKey()).withThreads(1))
                                .schedule()
                                .hashCode()))
                .count();
        System.out.printf(
                Locale.ROOT,
                "%d solves, %d ran to the end, %d of those differ from the same solve alone%n",
                solves,
                finished.size(),
                different);
        System.out.printf(
                Locale.ROOT,
                "threads %d -> %d, heap %.1f -> %.1f MB, slowest stop %d ms%n",
                threadsBefore,
                Thread.getAllStackTraces().size(),
                heapBefore,
                Heap.liveMegabytes(),
                slowestStop.get() / 1_000_000);
        return different == 0 ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }

    private void runAll(int count) throws InterruptedException, ExecutionException {
        ExecutorService callers = Executors.newFixedThreadPool(AT_A_TIME);
        for (Future<Result> each : callers.invokeAll(IntStream.range(0, count)
                .<Callable<Result>>mapToObj(seed -> () -> solveOne(seed))
                .toList())) {
            each.get();
        }
        callers.shutdown();
        callers.awaitTermination(1, TimeUnit.MINUTES);
    }

    /** A third are left alone, a third stopped and a third interrupted. */
    private Result solveOne(int seed) throws InterruptedException, ExecutionException {
        AtomicBoolean stop = new AtomicBoolean();
        FutureTask<Result> solve =
                new FutureTask<>(() -> solver.solve(shop(seed), settings(seed).withStopSignal(stop::get)));
        Thread thread = new Thread(solve);
        thread.start();
        if (seed % 3 > 0) {
            Thread.sleep(new SplitMix64(seed).nextInt(60));
            long asked = System.nanoTime();
            if (seed % 3 == 1) {
                stop.set(true);
            } else {
                thread.interrupt();
            }
            thread.join();
            slowestStop.accumulateAndGet(System.nanoTime() - asked, Math::max);
        }
        thread.join();
        if (solve.get().stopReason() == StopReason.GENERATION_LIMIT) {
            finished.put(seed, solve.get().schedule().hashCode());
        }
        return solve.get();
    }

    private Problem shop(int seed) {
        return shops.get(seed / 3 % shops.size());
    }

    private Settings settings(int seed) {
        return solver.settings().withSeed(seed);
    }
}
