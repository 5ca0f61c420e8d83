package io.github.gjsp.engine;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.github.gjsp.Solvers;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.FaultyPartException;
import io.github.gjsp.solver.Improvement;
import io.github.gjsp.solver.Progress;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.solver.StopReason;
import io.github.gjsp.solver.Termination;
import io.github.gjsp.testkit.Shops;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class EngineTest {
    /** The timeout of the class holds for the plain tests alone: jqwik ignores it. */
    private static final Duration LIMIT_OF_A_TRY = Duration.ofSeconds(60);

    private static final Problem SHOP = hardShop();

    /** Too hard for any bound to prove, so that only a limit ends a run. */
    static Problem hardShop() {
        UniformRandomProvider random = Shops.stream(3);
        ProblemBuilder shop = Problem.builder("hard");
        for (int job = 0; job < 10; job++) {
            shop.job(
                    "J" + job,
                    route -> random.ints(0, 10)
                            .distinct()
                            .limit(10)
                            .forEach(machine -> route.operation(
                                    "O" + machine,
                                    on("M" + machine, random.nextInt(1, 99)),
                                    on("N" + machine / 5, 150))));
        }
        return shop.combine("C", group -> group.member("J0", "O3").member("J1", "O3"))
                .build();
    }

    private static GeneticSolverBuilder small() {
        return Solvers.ahiga().populationSize(15).threads(3);
    }

    private static void assertNoWorkerLives() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("gjsp-worker"));
    }

    @Property(seed = "1", tries = 25)
    void aSeedFixesTheResultAtAnyThreadCount(@ForAll long seed) {
        assertTimeoutPreemptively(LIMIT_OF_A_TRY, () -> {
            for (String preset : Solvers.names()) {
                Solver solver = Solvers.named(preset).seed(seed).generations(2).build();
                Problem shop = Shops.any(seed);
                Schedule alone =
                        solver.solve(shop, solver.settings().withThreads(1)).schedule();
                assertThat(solver.solve(shop, solver.settings().withThreads(2)).schedule())
                        .isEqualTo(alone);
                assertThat(solver.solve(shop, solver.settings().withThreads(3)).schedule())
                        .isEqualTo(alone);
            }
            assertNoWorkerLives();
        });
    }

    @Test
    void ofSeveralChildrenThatReachTheTargetTheSameOneAlwaysWins() {
        long target = small().generations(0).build().solve(SHOP).objective() + 400;
        Schedule alone = small().target(target).threads(1).build().solve(SHOP).schedule();
        for (int repeat = 0; repeat < 20; repeat++) {
            assertThat(small().target(target).build().solve(SHOP).schedule()).isEqualTo(alone);
        }
    }

    @Test
    void theFirstLimitReachedEndsTheRun() {
        Result byDefault = small().build().solve(SHOP);
        assertThat(byDefault.generations()).isEqualTo(300);
        assertThat(byDefault.stopReason()).isEqualTo(StopReason.GENERATION_LIMIT);
        assertThat(small().timeLimit(Duration.ofNanos(1)).build().solve(SHOP).stopReason())
                .isEqualTo(StopReason.TIME_LIMIT);
        assertThat(small().target(byDefault.objective())
                        .generations(999)
                        .build()
                        .solve(SHOP)
                        .stopReason())
                .isEqualTo(StopReason.TARGET);
        Result stagnant =
                small().stagnation(7).timeLimit(Duration.ofHours(1)).build().solve(SHOP);
        assertThat(stagnant.stopReason()).isEqualTo(StopReason.STAGNATION);
        assertThat(stagnant.generations())
                .isEqualTo(stagnant.improvements()
                                .get(stagnant.improvements().size() - 1)
                                .generation()
                        + 7);
        Termination late = progress -> progress.generation() >= 4;
        assertThat(small().until(late.and(progress -> progress.generation() % 3 == 0))
                        .build()
                        .solve(SHOP)
                        .generations())
                .isEqualTo(6);
    }

    @Test
    void listenersSeeEachGenerationAndEachImprovement() {
        List<Progress> generations = new ArrayList<>();
        List<Progress> improvements = new ArrayList<>();
        Result result = small().generations(20)
                .onGeneration(generations::add)
                .onImprovement(improvements::add)
                .build()
                .solve(SHOP);
        assertThat(generations)
                .map(Progress::generation)
                .isEqualTo(LongStream.rangeClosed(0, 20).boxed().toList());
        assertThat(generations).allSatisfy(progress -> {
            Population population = progress.population().orElseThrow();
            assertThat(population.size()).isEqualTo(15);
            assertThat(population.best().cost()).isEqualTo(progress.objective());
            assertThat(population.meanCost()).isBetween((double) progress.objective(), (double)
                    population.worst().cost());
        });
        assertThat(improvements)
                .map(progress -> progress.schedule().makespan())
                .isEqualTo(result.improvements().stream()
                        .map(Improvement::objective)
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(result.objective());
    }

    @Test
    void aFaultyPartIsNamed() {
        Mutation reverse = (chromosome, random) -> chromosome.withOrder(IntStream.range(0, chromosome.size())
                .map(position -> chromosome.size() - 1 - position)
                .toArray());
        assertFault(
                small().mutation(reverse),
                "the mutation \"io.github.gjsp.engine.EngineTest (a lambda)\"",
                "before its predecessor J9/");
        assertFault(small().mutation(Mutation.perWorker("reverse", graph -> reverse)), "\"reverse\"");
        assertFault(small().crossover((first, second, random) -> null), "crossover", "null");
        assertFault(
                small().initializer(
                                (graph, random) -> Shops.chromosome(hardShop().graph(), random)),
                "another problem");
        assertFault(small().mutationRate(mating -> 30), "mutation rate", "30");
        assertFault(
                small().selection((population, count, random) -> population.members()),
                "selection",
                "15 individuals, not 16");
        assertFault(small().replacement((parents, children, random) -> List.of()), "replacement");
        assertFault(small().decoder((chromosome, starts) -> Arrays.fill(starts, 0)), "decoder", "infeasible schedule");
    }

    private static void assertFault(GeneticSolverBuilder builder, String... words) {
        assertThatThrownBy(() -> builder.build().solve(SHOP))
                .isInstanceOf(FaultyPartException.class)
                .hasMessageContainingAll(words);
        assertNoWorkerLives();
    }

    @Test
    void whatAPartOrAListenerThrowsReachesTheCaller() {
        RuntimeException own = new IllegalStateException("mine");
        assertThatThrownBy(() -> small().mutation((chromosome, random) -> {
                            throw own;
                        })
                        .build()
                        .solve(SHOP))
                .isSameAs(own);
        assertThatThrownBy(() -> small().onGeneration(progress -> {
                            throw own;
                        })
                        .build()
                        .solve(SHOP))
                .isSameAs(own);
        assertNoWorkerLives();
    }

    @Test
    void anInterruptKeepsTheBestScheduleAndTheFlag() {
        Thread caller = Thread.currentThread();
        Result result = small().timeLimit(Duration.ofHours(1))
                .onGeneration(progress -> caller.interrupt())
                .build()
                .solve(SHOP);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.stopReason()).isEqualTo(StopReason.INTERRUPTED);
        assertThat(ScheduleChecker.check(result.schedule())).isEmpty();
        assertNoWorkerLives();
    }
}
