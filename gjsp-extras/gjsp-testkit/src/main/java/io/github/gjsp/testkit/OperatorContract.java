package io.github.gjsp.testkit;

import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.InfeasibleChromosomeException;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.schedule.Schedule;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * What every operator must do on every shop: make feasible chromosomes, and take its randomness and nothing else from
 * earlier calls. Each method throws {@link AssertionError} if the operator fails, with the seed of the shop.
 *
 * <pre>{@code
 * OperatorContract.onRandomShops().checkMutation(myMutation);
 * OperatorContract.on(myShop).checkImprover(myImprover, Decoders.sequential());
 * }</pre>
 */
public final class OperatorContract {
    private static final int SHOPS = 200;
    private static final int CALLS = 5;
    private static final int MOST_STEPS = 60;

    private final List<Problem> shops;

    private OperatorContract(List<Problem> shops) {
        this.shops = shops;
    }

    /** The contract on {@link Shops#any} of the seeds 0 to 199. */
    public static OperatorContract onRandomShops() {
        return new OperatorContract(
                LongStream.range(0, SHOPS).mapToObj(Shops::any).toList());
    }

    /** The contract on {@link Shops#withResources} of the seeds 0 to 199, with up to 40 tasks. */
    public static OperatorContract onShopsWithResources() {
        return new OperatorContract(LongStream.range(0, SHOPS)
                .mapToObj(seed -> Shops.withResources(seed, Shops.MOST_TASKS))
                .toList());
    }

    /** The contract on shops of your own. Operators never see a shop with no tasks, so such a one is passed over. */
    public static OperatorContract on(Problem... shops) {
        return new OperatorContract(
                Stream.of(shops).filter(shop -> shop.graph().taskCount() > 0).toList());
    }

    /** Checks an initializer. */
    public void checkInitializer(Initializer initializer) {
        check(shop -> {
            Initializer own = initializer.forWorker(shop.graph());
            return random -> feasible(shop, own.create(shop.graph(), random));
        });
    }

    /** Checks a crossover. */
    public void checkCrossover(Crossover crossover) {
        check(shop -> {
            Crossover own = crossover.forWorker(shop.graph());
            return random -> {
                Children children = own.cross(
                        Shops.chromosome(shop.graph(), random), Shops.chromosome(shop.graph(), random), random);
                return List.of(feasible(shop, children.first()), feasible(shop, children.second()));
            };
        });
    }

    /** Checks a mutation. */
    public void checkMutation(Mutation mutation) {
        check(shop -> {
            Mutation own = mutation.forWorker(shop.graph());
            return random -> feasible(shop, own.mutate(Shops.chromosome(shop.graph(), random), random));
        });
    }

    /** Checks an improver, which must also return nothing worse than it got, as this decoder prices it. */
    public void checkImprover(Improver improver, Decoder decoder) {
        check(shop -> {
            Improver own = improver.forWorker(shop.graph());
            return random -> {
                SearchContext search = Shops.search(shop, decoder, random.nextInt(MOST_STEPS));
                Chromosome start = Shops.chromosome(shop.graph(), random);
                Chromosome found = feasible(shop, own.improve(start, search, random));
                require(
                        search.cost(found) <= search.cost(start),
                        "the cost rose from " + search.cost(start) + " to " + search.cost(found));
                return found;
            };
        });
    }

    /**
     * Checks a decoder.
     *
     * @param violations lists the rules that a schedule breaks: pass {@code ScheduleChecker::check}
     */
    public void checkDecoder(Decoder decoder, Function<Schedule, List<?>> violations) {
        check(shop -> {
            Decoder own = decoder.forWorker(shop.graph());
            long[] starts = new long[shop.graph().taskCount()];
            return random -> {
                Chromosome chromosome = Shops.chromosome(shop.graph(), random);
                Schedule schedule = own.decodeWithResources(chromosome, starts).toSchedule(shop, starts);
                List<?> broken = violations.apply(schedule);
                require(broken.isEmpty(), "infeasible: " + broken);
                return schedule;
            };
        });
    }

    /** One instance is called again and again, and must agree each time with a fresh one. */
    private void check(Function<Problem, Function<UniformRandomProvider, Object>> worker) {
        for (Problem shop : shops) {
            try {
                Function<UniformRandomProvider, Object> reused = worker.apply(shop);
                for (int call = 0; call < CALLS; call++) {
                    long seed = (long) shop.name().hashCode() + call;
                    require(
                            reused.apply(Shops.stream(seed))
                                    .equals(worker.apply(shop).apply(Shops.stream(seed))),
                            "the same input and random stream gave two results");
                }
            } catch (InfeasibleChromosomeException | AssertionError e) {
                throw new AssertionError(e.getMessage() + " (on the shop " + shop.name() + ")", e);
            } catch (RuntimeException | StackOverflowError e) {
                throw new AssertionError("it threw " + e + " (on the shop " + shop.name() + ")", e);
            }
        }
    }

    /** Walks each route, and so does not rely on the validation that chromosomes do themselves. */
    private static Chromosome feasible(Problem shop, Chromosome chromosome) {
        TaskGraph graph = shop.graph();
        require(chromosome.graph().equals(graph), "a chromosome of another problem");
        int[] nextStep = new int[graph.jobCount()];
        BitSet placed = new BitSet();
        for (int task : chromosome.order()) {
            boolean inTurn = IntStream.range(0, graph.predecessorCount(task))
                    .allMatch(index -> placed.get(graph.predecessor(task, index)));
            placed.set(task);
            for (int member = 0; member < graph.memberCount(task); member++) {
                inTurn &= graph.step(task, member) == nextStep[graph.job(task, member)]++;
            }
            if (!inTurn) {
                throw new AssertionError("infeasible: " + graph.describe(task) + " is out of turn");
            }
        }
        return chromosome;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new AssertionError(fault);
        }
    }
}
