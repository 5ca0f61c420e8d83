package io.github.gjsp.benchmarks;

import io.github.gjsp.Solvers;
import io.github.gjsp.benchmarks.shops.MadeUpShops;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.search.annealing.Annealing;
import io.github.gjsp.search.plant.PlantSearch;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.LongAdder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "moves",
        description = "Shows the plant search's moves a second on two threads, against the first shop's.")
final class MovesCommand implements Callable<Integer> {
    private static final int THREADS = 2;

    @Parameters(arity = "1..*", paramLabel = "SHOP", description = MadeUpShops.NAMES)
    private List<String> shops;

    @CommandLine.Option(names = "--seconds", description = "The time limit (default 10).")
    private int seconds = 10;

    @CommandLine.Option(names = "--seeds", description = "The number of seeds (default 3).")
    private int seeds = 3;

    @Override
    public Integer call() throws IOException {
        // Otherwise the first shop would pay for the compiler.
        movesPerSecond(MadeUpShops.orFile(shops.get(0)), 0);
        double[] rates = new double[shops.size()];
        for (int seed = 1; seed <= seeds; seed++) {
            for (int index = 0; index < rates.length; index++) {
                rates[index] += movesPerSecond(MadeUpShops.orFile(shops.get(index)), seed) / seeds;
            }
        }
        System.out.println("| shop | moves a second | ratio |\n|---|--:|--:|");
        for (int index = 0; index < rates.length; index++) {
            System.out.printf(
                    Locale.ROOT, "| %s | %.0f | %.2f |%n", shops.get(index), rates[index], rates[index] / rates[0]);
        }
        return CommandLine.ExitCode.OK;
    }

    private double movesPerSecond(Problem problem, long seed) {
        LongAdder moves = new LongAdder();
        LongAdder nanos = new LongAdder();
        Improver counting = Improver.perWorker("plant search", graph -> {
            PlantSearch search = new PlantSearch(graph);
            Improver annealing = new Annealing(search);
            return (start, context, random) -> {
                long began = System.nanoTime();
                var found = annealing.improve(start, context, random);
                nanos.add(System.nanoTime() - began);
                moves.add(search.moves());
                return found;
            };
        });
        Solvers.memetic()
                .improver(counting)
                .threads(THREADS)
                .seed(seed)
                .timeLimit(Duration.ofSeconds(seconds))
                .build()
                .solve(problem);
        return THREADS * 1e9 * moves.doubleValue() / Math.max(1, nanos.doubleValue());
    }
}
