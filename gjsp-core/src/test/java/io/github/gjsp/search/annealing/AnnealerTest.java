package io.github.gjsp.search.annealing;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.bound.LowerBounds;
import io.github.gjsp.engine.SearchSize;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.operator.Initializers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.schedule.Objective;
import io.github.gjsp.search.Improvers;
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
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class AnnealerTest {
    @Property(seed = "1", tries = 400)
    void afterAnyMoveTheTimesAndTheCostEqualADecode(@ForAll long seed) {
        Problem shop = Shops.withFloorRules(seed, 25);
        TaskGraph graph = shop.graph();
        UniformRandomProvider random = Shops.stream(seed);
        Annealer annealer = new Annealer(graph, null);
        Energy energy = annealer.load(Shops.chromosome(graph, random));
        long[] starts = new long[graph.taskCount()];
        boolean anyFree = IntStream.range(0, starts.length)
                .anyMatch(task -> !graph.rules().isFixed(task));
        for (int step = 0; anyFree && step < 80; step++) {
            annealer.step(energy, 50, random);
            Chromosome chromosome = Chromosome.of(graph, annealer.sequences.order, annealer.sequences.option);
            Decoders.sequential().decode(chromosome, starts);
            assertThat(annealer.times.start).isEqualTo(starts);
            assertThat(annealer.trial.cost)
                    .isEqualTo(chromosome.toSchedule(shop, starts).objective());
        }
    }

    @Test
    void noImproverReturnsWorseThanItGot() {
        OperatorContract contract = OperatorContract.onRandomShops();
        for (Improver improver :
                List.of(Improvers.tabuSearch(), Improvers.floorAnnealing(), Improvers.lateAcceptance())) {
            contract.checkImprover(improver, Decoders.sequential());
        }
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
