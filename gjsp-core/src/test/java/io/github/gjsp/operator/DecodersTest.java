package io.github.gjsp.operator;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.operator.decoder.PackedSequentialDecoder;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.testkit.Shops;
import io.github.gjsp.timetable.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodersTest {
    @Property(seed = "1")
    void gapFillingTakesTheFirstTickThatIsFree(@ForAll long seed) {
        TaskGraph graph = Shops.random(seed).graph();
        Chromosome chromosome = Shops.chromosome(graph, Shops.stream(seed));
        long[] starts = OperatorPropertiesTest.starts(Decoders.gapFilling(), chromosome);
        Timing timing = new Timing(graph);
        long[] ends = timing.end;
        List<Integer> placed = new ArrayList<>();
        for (int task : chromosome.order()) {
            long length = chromosome.durationOf(task);
            long first = LongStream.iterate(timing.ready(task), tick -> tick + 1)
                    .filter(tick -> placed.stream()
                            .noneMatch(other -> chromosome.machineOf(other) == chromosome.machineOf(task)
                                    && starts[other] < tick + length
                                    && tick < ends[other]))
                    .findFirst()
                    .orElseThrow();
            // A task of no duration would also fit between two that touch, which is no gap.
            assertThat(starts[task]).isBetween(first, length == 0 ? Long.MAX_VALUE : first);
            ends[task] = starts[task] + length;
            placed.add(task);
        }
    }

    @Property(seed = "2", tries = 150)
    void onTheFloorNoTaskCouldStartATickSooner(@ForAll long seed) {
        Problem shop = Shops.withFloorRules(seed, 12);
        Chromosome chromosome = Shops.chromosome(shop.graph(), Shops.stream(seed));
        for (Decoder decoder : List.of(Decoders.sequential(), Decoders.gapFilling())) {
            long[] starts = OperatorPropertiesTest.starts(decoder, chromosome);
            // A later task that fills a gap may shorten the setup of one that was placed before it.
            boolean settled = !shop.graph().rules().kinds().contains(FloorRules.Kind.SETUPS);
            for (int task = 0; task < starts.length; task++) {
                if (chromosome.durationOf(task) > 0 && (settled || task == chromosome.taskAt(starts.length - 1))) {
                    starts[task]--;
                    assertThat(ScheduleChecker.check(chromosome.toSchedule(shop, starts)))
                            .isNotEmpty();
                    starts[task]++;
                }
            }
        }
    }

    @Test
    void bothUseTheGapBeforeAFixedTaskOnlyIfBothSetupsFit() {
        for (long length : new long[] {6, 7}) {
            Problem shop = Problem.builder("gap")
                    .machine("M", machine -> machine.defaultSetup(2).initialFamily("red"))
                    .job(
                            "A",
                            job -> job.operation(
                                    "1", step -> step.on("M", length).family("blue")))
                    .job("F", job -> job.operation("1", step -> step.on("M", 5).family("red")))
                    .fix("F", "1", "M", 10)
                    .build();
            for (Decoder decoder : List.of(Decoders.sequential(), Decoders.gapFilling())) {
                assertThat(OperatorPropertiesTest.starts(
                                decoder, Chromosome.of(shop.graph(), new int[] {0, 1}, new int[2])))
                        .containsExactly(length == 6 ? 2 : 17, 10);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"8388607, 256, true", "8388607, 257, false", "8388608, 2, false"})
    void timesThatWouldNotFitAPackedWordAreDecodedInFull(long length, int count, boolean packed) {
        Problem shop = Problem.builder("long")
                .job("A", job -> IntStream.range(0, count).forEach(step -> job.operation("" + step, on("M", length))))
                .build();
        assertThat(PackedSequentialDecoder.fits(shop.graph())).isEqualTo(packed);
        assertThat(OperatorPropertiesTest.starts(
                        Decoders.sequential(), Shops.chromosome(shop.graph(), Shops.stream(1))))
                .endsWith(length * (count - 1));
    }
}
