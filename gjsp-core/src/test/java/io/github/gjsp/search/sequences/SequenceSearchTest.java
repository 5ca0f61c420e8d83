package io.github.gjsp.search.sequences;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.search.Improvers;
import io.github.gjsp.support.FastRandom;
import io.github.gjsp.testkit.BruteForce;
import io.github.gjsp.testkit.Shops;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;

class SequenceSearchTest {
    @Property(seed = "1", tries = 400, shrinking = ShrinkingMode.OFF)
    void afterAnyMoveOfATaskOrAJobTheTimesAndTheCostEqualADecode(@ForAll long seed) {
        Problem shop = Shops.withFloorRules(seed, 25);
        TaskGraph graph = shop.graph();
        Assume.that(!IntStream.range(0, graph.taskCount()).allMatch(graph.rules()::isFixed));
        UniformRandomProvider random = Shops.stream(seed);
        SequenceSearch search = new SequenceSearch(graph, false);
        search.begin(Shops.chromosome(graph, random), Shops.search(shop, Decoders.sequential(), 100_000));
        FastRandom draws = new FastRandom(seed);
        long[] starts = new long[graph.taskCount()];
        for (int step = 0; step < 80; step++) {
            search.anneal(0, 0, draws);
            Chromosome chromosome = search.current().schedule();
            Decoders.sequential().decode(chromosome, starts);
            assertThat(search.times.start).isEqualTo(starts);
            assertThat(search.trial.cost)
                    .isEqualTo(chromosome.toSchedule(shop, starts).objective());
        }
    }

    @Property(seed = "15", tries = 150, shrinking = ShrinkingMode.OFF)
    void reachesTheOptimumOfSmallShops(@ForAll long seed) {
        Problem shop = Shops.withFloorRules(seed, 6);
        assertThat(Solvers.memetic()
                        .enumerating(false)
                        .improver(Improvers.populationAnnealing())
                        .generations(3)
                        .threads(1)
                        .build()
                        .solve(shop)
                        .objective())
                .isEqualTo(BruteForce.optimum(shop, Decoders.sequential()));
    }
}
