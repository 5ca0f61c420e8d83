package io.github.gjsp.search;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.bound.LowerBounds;
import io.github.gjsp.engine.SearchSize;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.operator.Initializers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.schedule.Objective;
import io.github.gjsp.solver.FaultyPartException;
import io.github.gjsp.solver.Result;
import io.github.gjsp.testkit.BruteForce;
import io.github.gjsp.testkit.OperatorContract;
import io.github.gjsp.testkit.Shops;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ImproversTest {
    static Stream<Improver> improvers() {
        return Stream.of(
                Improvers.tabuSearch(),
                Improvers.floorAnnealing(),
                Improvers.populationAnnealing(),
                Improvers.plantSearch(),
                Improvers.lateAcceptance(),
                Improvers.automatic());
    }

    @ParameterizedTest
    @MethodSource("improvers")
    void eachKeepsTheContract(Improver improver) {
        OperatorContract.on(LongStream.range(0, 120)
                        .mapToObj(seed -> seed % 2 == 0 ? Shops.any(seed / 2) : Shops.withResources(seed, 25))
                        .toArray(Problem[]::new))
                .checkImprover(improver, Decoders.sequential());
    }

    /** A search that did nothing would keep the contract. The tabu search sees only the makespan, so that is the objective. */
    @ParameterizedTest
    @MethodSource("improvers")
    void eachEndsWellBelowTheBestOfManyRandomSchedules(Improver improver) {
        for (Problem drawn : List.of(
                StaffedShops.withWorkers(1, 15, 6),
                StaffedShops.withPool(1, 15, 6),
                StaffedShops.withMachinesAlone(1, 15, 6))) {
            UniformRandomProvider random = Shops.stream(1);
            SearchContext search = Shops.search(drawn, Decoders.sequential(), 8_000);
            Chromosome start = Stream.generate(() -> Shops.chromosome(drawn.graph(), random))
                    .limit(20)
                    .min(Comparator.comparingLong(search::cost))
                    .orElseThrow();
            assertThat(search.cost(improver.improve(start, search, random)))
                    .as(drawn.name())
                    .isLessThan(search.cost(start) * 95 / 100);
        }
    }

    /** The decoder lets only one task run at a time on the two machines that are quickest for everything. */
    @Test
    void withAnOwnDecoderTheDefaultSolverKeepsUpWithThePapersAlgorithm() {
        ProblemBuilder builder = Problem.builder("one crane");
        UniformRandomProvider random = Shops.stream(1);
        for (int job = 0; job < 30; job++) {
            long time = random.nextLong(5, 15);
            builder.job(
                    "J" + job,
                    route -> route.operation("1", on("A", time), on("B", time), on("C", 2 * time), on("D", 2 * time)));
        }
        Problem shop = builder.build();
        Decoder oneCrane = (chromosome, starts) -> {
            long[] free = new long[4];
            for (int task : chromosome.order()) {
                int queue = Math.max(1, chromosome.machineOf(task));
                starts[task] = free[queue];
                free[queue] += chromosome.durationOf(task);
            }
        };
        long ofPaper = Solvers.ahiga()
                .decoder(oneCrane)
                .generations(20)
                .build()
                .solve(shop)
                .objective();
        assertThat(Solvers.memetic()
                        .decoder(oneCrane)
                        .generations(20)
                        .build()
                        .solve(shop)
                        .objective())
                .isLessThanOrEqualTo(ofPaper * 105 / 100);
    }

    @Test
    @Timeout(60)
    void aLongAnnealingShowsItsGainsOnTheWay() {
        Problem shop = LongStream.range(0, 100)
                .mapToObj(seed -> Shops.withFloorRules(seed, 200))
                .max(Comparator.comparingInt(
                        each -> each.graph().taskCount() - 2 * each.fixed().size()))
                .orElseThrow();
        List<Long> reported = new ArrayList<>();
        Solvers.improving(Improvers.floorAnnealing())
                .initializer(Initializers.random())
                .sizing((problem, settings) -> SearchSize.ofPopulation(1).withSteps(20_000))
                .timeLimit(Duration.ofHours(1))
                .generations(0)
                .onImprovement(progress -> reported.add(progress.schedule().objective()))
                .build()
                .solve(shop);
        assertThat(reported).hasSizeGreaterThan(3).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Property(seed = "3", tries = 300)
    void smallShopsReachTheOptimumAndNoBoundExceedsIt(@ForAll long seed) {
        Problem shop = Shops.withFloorRules(seed, 6);
        long optimum = BruteForce.optimum(shop, Decoders.sequential());
        assertThat(Solvers.memetic()
                        .generations(100)
                        .target(optimum)
                        .threads(1)
                        .build()
                        .solve(shop)
                        .objective())
                .isLessThanOrEqualTo(optimum);
        assertThat(LowerBounds.of(shop)).isLessThanOrEqualTo(optimum);
    }

    @Test
    void anOwnObjectiveWorksWithEveryPreset() {
        ProblemBuilder builder = Problem.builder("furnace");
        IntStream.range(0, 6)
                .forEach(number ->
                        builder.job("J" + number, job -> job.operation("1", on("Furnace", 1), on("Oven", 9))));
        Objective energy =
                plan -> plan.makespan() + 100L * plan.onMachine("Furnace").size();
        for (String preset : Solvers.names()) {
            Result result = Solvers.named(preset)
                    .objective(energy)
                    .generations(15)
                    .build()
                    .solve(builder.build());
            assertThat(result.objective()).isEqualTo(54);
            assertThat(result.lowerBound()).isZero();
        }
        assertThatThrownBy(() -> Solvers.ahiga().objective(plan -> -1).build().solve(builder.build()))
                .isInstanceOf(FaultyPartException.class)
                .hasMessageContaining("returned -1");
    }
}
