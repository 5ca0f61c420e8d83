package io.github.gjsp.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.testkit.Shops;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class DisjunctiveGraphTest {
    private static DisjunctiveGraph viewOf(Problem shop, UniformRandomProvider random) {
        return DisjunctiveGraph.of(Evaluation.of(shop.graph()).times(Shops.chromosome(shop.graph(), random)));
    }

    private static List<List<Integer>> sequencesOf(DisjunctiveGraph view) {
        return IntStream.range(0, view.toChromosome().graph().machineCount())
                .<List<Integer>>mapToObj(machine -> new ArrayList<>(
                        IntStream.of(view.sequence(machine)).boxed().toList()))
                .toList();
    }

    /** Makes random moves, and hands each to a check with the sequences that it asked for. */
    private static void walk(
            Problem shop, long seed, BiConsumer<List<List<Integer>>, Optional<DisjunctiveGraph>> check) {
        UniformRandomProvider random = Shops.stream(seed);
        TaskGraph graph = shop.graph();
        DisjunctiveGraph view = viewOf(shop, random);
        for (int move = 0; move < 25; move++) {
            int task = random.nextInt(graph.taskCount());
            int machine = graph.machine(task, random.nextInt(graph.optionCount(task)));
            List<List<Integer>> wanted = sequencesOf(view);
            wanted.get(view.machine(task)).remove(view.position(task));
            int position = random.nextInt(wanted.get(machine).size() + 1);
            wanted.get(machine).add(position, task);
            Optional<DisjunctiveGraph> moved = view.move(task, machine, position);
            check.accept(wanted, moved);
            view = moved.orElse(view);
        }
    }

    /** The heads and the tails of a plain shop by relaxing every arc again and again, or nothing if there is a cycle. */
    private static Optional<long[][]> afresh(TaskGraph graph, List<List<Integer>> sequences) {
        int size = graph.taskCount();
        long[] durations = new long[size];
        List<int[]> arcs = new ArrayList<>();
        for (int machine = 0; machine < sequences.size(); machine++) {
            List<Integer> sequence = sequences.get(machine);
            for (int task : sequence) {
                durations[task] = graph.duration(task, graph.optionOn(task, machine));
                IntStream.range(0, graph.successorCount(task))
                        .forEach(index -> arcs.add(new int[] {task, graph.successor(task, index)}));
            }
            IntStream.range(1, sequence.size())
                    .forEach(place -> arcs.add(new int[] {sequence.get(place - 1), sequence.get(place)}));
        }
        long[] heads = new long[size];
        long[] tails = new long[size];
        int[] depths = new int[size];
        for (int round = 0; round <= size; round++) {
            for (int[] arc : arcs) {
                heads[arc[1]] = Math.max(heads[arc[1]], heads[arc[0]] + durations[arc[0]]);
                tails[arc[0]] = Math.max(tails[arc[0]], tails[arc[1]] + durations[arc[1]]);
                depths[arc[1]] = Math.max(depths[arc[1]], depths[arc[0]] + 1);
            }
        }
        return IntStream.of(depths).anyMatch(depth -> depth >= size)
                ? Optional.empty()
                : Optional.of(new long[][] {heads, tails});
    }

    @Property(seed = "1")
    void inAPlainShopAMoveIsRefusedOnlyIfItDeadlocksAndHasTheHeadsAndTailsWorkedOutAfresh(@ForAll long seed) {
        TaskGraph graph = Shops.random(seed).graph();
        walk(graph.problem(), seed, (wanted, moved) -> {
            Optional<long[][]> expected = afresh(graph, wanted);
            assertThat(moved.isPresent()).isEqualTo(expected.isPresent());
            moved.ifPresent(view -> {
                assertThat(sequencesOf(view)).isEqualTo(wanted);
                assertThat(IntStream.range(0, graph.taskCount())
                                .mapToLong(view::head)
                                .toArray())
                        .isEqualTo(expected.get()[0]);
                assertThat(IntStream.range(0, graph.taskCount())
                                .mapToLong(view::tail)
                                .toArray())
                        .isEqualTo(expected.get()[1]);
                assertThat(view.criticalBlocks().stream().flatMapToInt(IntStream::of))
                        .allMatch(task -> view.head(task) + view.toChromosome().durationOf(task) + view.tail(task)
                                == view.makespan());
            });
        });
    }

    @Property(seed = "2")
    void underAnyRulesAMoveChangesNoOtherPairAndItsHeadsAreASchedule(@ForAll long seed) {
        Problem shop = seed % 2 == 0 ? Shops.withFloorRules(seed, 30) : Shops.withResources(seed, 30);
        walk(
                shop,
                seed,
                (wanted, moved) -> moved.ifPresent(view -> {
                    TaskTimes times = Evaluation.of(shop.graph()).times(view.toChromosome());
                    assertThat(sequencesOf(view))
                            .isEqualTo(wanted)
                            .allSatisfy(sequence -> assertThat(sequence.stream().map(times::start))
                                    .isSorted());
                    assertThat(IntStream.range(0, shop.graph().taskCount()))
                            .allMatch(task -> view.head(task) == times.start(task)
                                    && times.end(task) + view.tail(task) <= view.makespan());
                    assertThat(ScheduleChecker.check(times.toSchedule())).isEmpty();
                }));
    }

    @Property(seed = "3")
    void itShowsTheOrdersOfTheDecoderThatFillsGaps(@ForAll long seed) {
        TaskGraph graph = Shops.random(seed).graph();
        TaskTimes times = Evaluation.of(graph, Decoders.gapFilling(), TaskTimes::objective)
                .times(Shops.chromosome(graph, Shops.stream(seed)));
        DisjunctiveGraph view = DisjunctiveGraph.of(times);
        assertThat(IntStream.range(0, graph.taskCount())).allMatch(task -> view.head(task) == times.start(task));
    }

    @Test
    void aTailHasTheSetupsAndAWrongMoveSaysWhatWouldDo() {
        Problem shop = Problem.builder("made up")
                .machine("Mill", mill -> mill.setup("a", "b", 4))
                .job("A", job -> job.operation("10", step -> step.on("Mill", 5).family("a")))
                .job("B", job -> job.operation("10", step -> step.on("Mill", 7).family("b")))
                .build();
        DisjunctiveGraph view = DisjunctiveGraph.of(
                Evaluation.of(shop.graph()).times(Chromosome.of(shop.graph(), new int[] {0, 1}, new int[2])));
        assertThat(List.of(view.tail(0), view.head(1))).containsExactly(11L, 9L);
        assertThat(List.of(view.machinePredecessor(0), view.machineSuccessor(0)))
                .containsExactly(DisjunctiveGraph.NONE, 1);
        assertThatThrownBy(() -> view.move(0, 0, 2)).hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> view.move(0, 1, 0)).hasMessageContaining("cannot run on machine 1");
    }
}
