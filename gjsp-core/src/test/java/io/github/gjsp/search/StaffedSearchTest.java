package io.github.gjsp.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.search.batches.BatchSearch;
import io.github.gjsp.search.workers.WorkerTabuSearch;
import io.github.gjsp.solver.Result;
import io.github.gjsp.testkit.Shops;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class StaffedSearchTest {
    private static boolean reachesTheOptimum(Problem shop) {
        Result proven = Solvers.memetic().threads(1).generations(1).build().solve(shop);
        assertThat(proven.isOptimal()).isTrue();
        long found = Solvers.memetic()
                .enumerating(false)
                .tidying(false)
                .threads(1)
                .generations(10)
                .target(proven.objective())
                .build()
                .solve(shop)
                .objective();
        assertThat(found).isGreaterThanOrEqualTo(proven.objective());
        return found == proven.objective();
    }

    @Property(seed = "1", tries = 40, shrinking = ShrinkingMode.OFF)
    void theTabuSearchChoosesWorkers(@ForAll long seed) {
        Problem shop = StaffedShops.withWorkers(seed, 3, 2);
        assertThat(WorkerTabuSearch.suits(shop.graph())).isTrue();
        assertThat(reachesTheOptimum(shop)).isTrue();
    }

    @Property(seed = "2", tries = 40, shrinking = ShrinkingMode.OFF)
    void theTabuSearchPacksAPool(@ForAll long seed) {
        Problem shop = StaffedShops.withPool(seed, 4, 2);
        assertThat(WorkerTabuSearch.suits(shop.graph())).isTrue();
        assertThat(reachesTheOptimum(shop)).isTrue();
    }

    @Property(seed = "3", tries = 40, shrinking = ShrinkingMode.OFF)
    void theAnnealingFormsBatches(@ForAll long seed) {
        Problem shop = StaffedShops.withBatches(seed, 3, 2);
        assertThat(BatchSearch.suits(shop.graph())).isTrue();
        assertThat(reachesTheOptimum(shop)).isTrue();
    }

    /** No move reorders tasks of no duration at one instant, and a rare shop's optimum needs that to save a setup. */
    @Test
    void thePlantSearchReachesTheOptimumOfNearlyEverySmallShop() {
        assertThat(LongStream.range(0, 200).filter(seed -> !reachesTheOptimum(Shops.withResources(seed, 5))))
                .hasSizeLessThan(3);
    }

    @Test
    void eachSearchImprovesALargerShopFarBeyondARandomStart() {
        for (Problem shop : List.of(
                StaffedShops.withWorkers(1, 15, 6),
                StaffedShops.withPool(1, 15, 6),
                StaffedShops.withBatches(1, 15, 6))) {
            for (Improver improver : List.of(Improvers.automatic(), Improvers.tabuSearch(), Improvers.plantSearch())) {
                SearchContext search = Shops.search(shop, Decoders.sequential(), 500);
                Chromosome start = Shops.chromosome(shop.graph(), Shops.stream(1));
                Chromosome found = improver.forWorker(shop.graph()).improve(start, search, Shops.stream(2));
                assertThat(search.cost(found))
                        .as(shop.name() + " by " + improver)
                        .isLessThan(search.cost(start) * 9 / 10);
            }
        }
    }
}
