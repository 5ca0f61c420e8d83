package io.github.gjsp.search.tabu;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.bound.LowerBounds;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.search.Improvers;
import io.github.gjsp.solver.Improvement;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.testkit.BruteForce;
import io.github.gjsp.testkit.Shops;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class TabuSearchTest {

    @Property(seed = "1", tries = 400)
    void afterAnyMoveTheGraphIsAcyclicAndItsPathsEqualARecomputation(@ForAll long seed) {
        Problem shop = Shops.random(seed);
        TaskGraph graph = shop.graph();
        UniformRandomProvider random = Shops.stream(seed);
        Timeline timeline = new Timeline(graph);
        timeline.load(Shops.chromosome(graph, random));
        int from = random.nextBoolean() ? 0 : random.nextInt(graph.taskCount());
        timeline.slideTo(from, random.nextBoolean() ? graph.taskCount() : random.nextInt(from, graph.taskCount()) + 1);
        TabuSearch search =
                new TabuSearch(new Window(timeline), new TabuSettings(new double[graph.machineCount()], 0.5), random);
        for (int step = 0; step < 60; step++) {
            search.step();
            assertConsistent(search.sequences);
            assertThat(search.path.makespan)
                    .isEqualTo(IntStream.range(0, search.sequences.window.size)
                            .map(task -> search.sequences.heads.length[task]
                                    + search.sequences.tails.length[task]
                                    - search.sequences.duration[task])
                            .max()
                            .orElseThrow());
        }
    }

    private static void assertConsistent(Sequences sequences) {
        Window window = sequences.window;
        int[] end = window.constantEnd.clone();
        int[] tail = window.constantTail.clone();
        for (int place = 0; place < window.size; place++) {
            int task = sequences.order.tasks[place];
            int[] before = neighbours(sequences, task, window.predecessors, -1);
            assertThat(Arrays.stream(before)
                            .allMatch(node -> node >= window.size
                                    || sequences.order.position[node] < sequences.order.position[task]))
                    .isTrue();
            end[task] = Arrays.stream(before).map(node -> end[node]).max().orElseThrow()
                    + window.durations[task][sequences.option[task]];
        }
        for (int place = window.size - 1; place >= 0; place--) {
            int task = sequences.order.tasks[place];
            tail[task] = Arrays.stream(neighbours(sequences, task, window.successors, 1))
                            .map(node -> tail[node])
                            .max()
                            .orElseThrow()
                    + sequences.duration[task];
        }
        assertThat(Arrays.copyOf(sequences.heads.length, end.length)).isEqualTo(end);
        assertThat(Arrays.copyOf(sequences.tails.length, tail.length)).isEqualTo(tail);
    }

    private static int[] neighbours(Sequences sequences, int task, int[][] byJob, int side) {
        return IntStream.concat(
                        Arrays.stream(byJob[task]),
                        IntStream.of(sequences.nodeAt(sequences.machine[task], sequences.index[task] + side)))
                .toArray();
    }

    @Property(seed = "3")
    void noWindowLengthensTheSchedule(@ForAll long seed) {
        TaskGraph graph = Shops.random(seed).graph();
        UniformRandomProvider random = Shops.stream(seed);
        Timeline timeline = new Timeline(graph);
        timeline.load(Shops.chromosome(graph, random));
        long before = timeline.makespan;
        for (int from = 0; from < graph.taskCount(); from += 4) {
            timeline.slideTo(from, Math.min(graph.taskCount(), from + 9));
            TabuSearch search = new TabuSearch(
                    new Window(timeline), new TabuSettings(new double[graph.machineCount()], 0.5), random);
            search.run(20, 0, () -> false);
            timeline.replaceWindow(search.bestOrder, search.bestOptions);
        }
        timeline.load(timeline.toChromosome());
        assertThat(timeline.makespan).isLessThanOrEqualTo(before);
    }

    @Property(seed = "4", tries = 300)
    void smallShopsReachTheOptimumAndNoBoundExceedsIt(@ForAll long seed) {
        Problem shop = Shops.random(seed, 7);
        long optimum = BruteForce.optimum(shop, Decoders.sequential());
        Result result = Solvers.memetic()
                .generations(20)
                .target(optimum)
                .threads(1)
                .build()
                .solve(shop);
        assertThat(result.objective()).isEqualTo(optimum);
        assertThat(LowerBounds.of(shop)).isLessThanOrEqualTo(optimum);
    }

    @Test
    void runsAloneOnAGivenSchedule() {
        Problem shop = Problem.builder("pair")
                .job("A", job -> job.operation("1", on("p", 5), on("q", 5)))
                .job("B", job -> job.operation("1", on("p", 5)))
                .build();
        Settings queued = Settings.defaults()
                .withStart(List.of(Assignment.of("A", "1", "p", 0, 5), Assignment.of("B", "1", "p", 5, 10)));
        assertThat(Solvers.improving(Improvers.tabuSearch())
                        .build()
                        .solve(shop, queued)
                        .improvements())
                .map(Improvement::objective)
                .containsExactly(10L, 5L);
    }

    @Test
    void searchesTimesFarBeyondAnInt() {
        long unit = 1L << 45;
        ProblemBuilder builder = Problem.builder("huge");
        for (long size : new long[] {3, 3, 2, 2, 2}) {
            builder.job(
                    "J" + builder.build().jobs().size(),
                    job -> job.operation("1", on("A", size * unit), on("B", size * unit)));
        }
        Problem shop = builder.build();
        Chromosome allOnOne = Chromosome.of(shop.graph(), new int[] {0, 1, 2, 3, 4}, new int[5]);
        SearchContext steps = Shops.search(shop, Decoders.sequential(), 200);
        assertThat(steps.cost(Improvers.tabuSearch().improve(allOnOne, steps, Shops.stream(1))))
                .isEqualTo(6 * unit);
    }
}
