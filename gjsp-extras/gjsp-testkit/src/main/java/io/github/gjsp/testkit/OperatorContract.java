package io.github.gjsp.testkit;

import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.InfeasibleChromosomeException;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * What every operator must do on every shop: make feasible chromosomes, and take its randomness and nothing else from
 * earlier calls. Each method throws {@link AssertionError} if the operator fails.
 *
 * <pre>{@code
 * for (long seed = 0; seed < 1000; seed++) {
 *     OperatorContract.checkMutation(myMutation, Shops.random(seed), seed);
 * }
 * }</pre>
 */
public final class OperatorContract {
    private static final int CALLS = 5;

    private OperatorContract() {}

    /** Checks an initializer on one shop. */
    public static void checkInitializer(Initializer initializer, Problem shop, long seed) {
        check(shop, seed, () -> {
            Initializer own = initializer.forWorker(shop.graph());
            return random -> List.of(own.create(shop.graph(), random));
        });
    }

    /** Checks a crossover on one shop. */
    public static void checkCrossover(Crossover crossover, Problem shop, long seed) {
        check(shop, seed, () -> {
            Crossover own = crossover.forWorker(shop.graph());
            return random -> {
                Children children = own.cross(
                        Shops.chromosome(shop.graph(), random), Shops.chromosome(shop.graph(), random), random);
                return List.of(children.first(), children.second());
            };
        });
    }

    /** Checks a mutation on one shop. */
    public static void checkMutation(Mutation mutation, Problem shop, long seed) {
        check(shop, seed, () -> {
            Mutation own = mutation.forWorker(shop.graph());
            return random -> List.of(own.mutate(Shops.chromosome(shop.graph(), random), random));
        });
    }

    private static void check(
            Problem shop, long seed, Supplier<Function<UniformRandomProvider, List<Chromosome>>> worker) {
        String where = " (shop " + shop.name() + ", seed " + seed + ")";
        Function<UniformRandomProvider, List<Chromosome>> reused = worker.get();
        for (int call = 0; call < CALLS; call++) {
            try {
                List<Chromosome> made = reused.apply(Shops.stream(seed + call));
                made.forEach(chromosome -> requireFeasible(shop.graph(), chromosome, where));
                if (!made.equals(worker.get().apply(Shops.stream(seed + call)))) {
                    throw new AssertionError("the same input and random stream gave two results" + where);
                }
            } catch (InfeasibleChromosomeException e) {
                throw new AssertionError("infeasible: " + e.getMessage() + where, e);
            }
        }
    }

    /** Walks each route, and so does not rely on the validation that chromosomes do themselves. */
    private static void requireFeasible(TaskGraph graph, Chromosome chromosome, String where) {
        if (!chromosome.graph().equals(graph)) {
            throw new AssertionError("a chromosome of another problem" + where);
        }
        int[] nextStep = new int[graph.jobCount()];
        BitSet placed = new BitSet();
        for (int task : chromosome.order()) {
            if (!IntStream.range(0, graph.predecessorCount(task))
                    .allMatch(index -> placed.get(graph.predecessor(task, index)))) {
                throw new AssertionError("infeasible: " + graph.describe(task) + " comes before a predecessor" + where);
            }
            placed.set(task);
            for (int member = 0; member < graph.memberCount(task); member++) {
                if (graph.step(task, member) != nextStep[graph.job(task, member)]++) {
                    throw new AssertionError("infeasible: " + graph.describe(task) + " is out of turn" + where);
                }
            }
        }
    }
}
