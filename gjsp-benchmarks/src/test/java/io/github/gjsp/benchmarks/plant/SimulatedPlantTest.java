package io.github.gjsp.benchmarks.plant;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.solver.Solver;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class SimulatedPlantTest {
    private static final Solver QUICK =
            Solvers.gaOoox().populationSize(4).generations(1).threads(1).build();

    @Property(seed = "13", tries = 40, shrinking = ShrinkingMode.OFF)
    void noReplanIsRefusedAndNoReportMovesInSilence(@ForAll long seed, @ForAll boolean dropsFinished) {
        run(new SimulatedPlant(seed, 0.1 + Math.floorMod(seed, 8) / 10.0, dropsFinished, QUICK));
    }

    @Property(seed = "14", tries = 20, shrinking = ShrinkingMode.OFF)
    void withEverythingReportedTheAssumedPastIsTheTrueOne(@ForAll long seed, @ForAll boolean dropsFinished) {
        run(new SimulatedPlant(seed, 1, dropsFinished, QUICK));
    }

    private static void run(SimulatedPlant plant) {
        for (int round = 0; round < 15; round++) {
            assertThat(plant.step()).as("replan %d", round).isEmpty();
        }
    }
}
