package io.github.gjsp.timing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.testkit.Shops;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class TimingTest {
    @Property(seed = "1", tries = 400)
    void theCachedTimingAgreesWithTheRulesWhateverItHasSeenBefore(@ForAll long seed) {
        TaskGraph graph = Shops.withFloorRules(seed, 25).graph();
        UniformRandomProvider random = Shops.stream(seed);
        CachedTiming cached = new CachedTiming(graph);
        Timing plain = new Timing(graph);
        for (int round = 0; round < 10; round++) {
            Chromosome chromosome = Shops.chromosome(graph, random);
            int[] last =
                    IntStream.range(0, graph.machineCount()).map(plain::opening).toArray();
            for (int task : chromosome.order()) {
                int option = chromosome.optionOf(task);
                int machine = chromosome.machineOf(task);
                cached.placeAfter(last[machine], task, option, machine, chromosome.durationOf(task));
                if (!graph.rules().isFixed(task)) {
                    plain.place(task, option, plain.earliestStart(task, option, last[machine], plain.ready(task)));
                }
                last[machine] = task;
            }
            assertThat(cached.start).isEqualTo(plain.start);
            assertThat(cached.end).isEqualTo(plain.end);
        }
    }

    @Test
    void aDelayNamesTheSetupAndTheNightAfterIt() {
        TaskGraph graph = Problem.builder("night")
                .machine(
                        "M",
                        machine -> machine.shifts(24, List.of(new Span(0, 8))).defaultSetup(2))
                .job("A", job -> job.operation("1", step -> step.on("M", 4).family("red")))
                .job("B", job -> job.operation("1", step -> step.on("M", 3).family("blue")))
                .build()
                .graph();
        Timing timing = new Timing(graph);
        assertThat(timing.delay(0, 0, timing.opening(0))).isEqualTo(new Delay(Delay.Constraint.NONE, 0, 0));
        timing.place(0, 0, 0);
        assertThat(timing.delay(1, 0, 0)).isEqualTo(new Delay(Delay.Constraint.SETUP, 6, 24));
    }
}
