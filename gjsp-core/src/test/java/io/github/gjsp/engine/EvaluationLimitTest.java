package io.github.gjsp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.TaskTimes;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.operator.Evaluation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.search.Improvers;
import io.github.gjsp.solver.Improvement;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.StopReason;
import io.github.gjsp.testkit.Shops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class EvaluationLimitTest {
    private static Problem shop(long seed) {
        return seed % 3 == 0 ? Shops.withResources(seed, 30) : Shops.any(seed);
    }

    @Property(tries = 60, seed = "1")
    void aRunEndsWithTheGenerationThatReachesTheLimit(@ForAll long seed) {
        long limit = 1 + Math.floorMod(seed, 3000);
        List<Long> counts = new ArrayList<>(List.of(0L));
        GeneticSolverBuilder preset = seed % 2 == 0
                ? Solvers.memetic().enumerating(false)
                : Solvers.ahiga().populationSize(20);
        Result result = preset.stoppingAtBound(false)
                .evaluations(limit)
                .onGeneration(progress -> counts.add(progress.evaluations()))
                .build()
                .solve(shop(seed / 2));
        assertThat(result.stopReason()).isEqualTo(StopReason.EVALUATION_LIMIT);
        assertThat(result.evaluations()).isGreaterThanOrEqualTo(limit).isEqualTo(counts.get(counts.size() - 1));
        assertThat(counts.get(counts.size() - 2)).isLessThan(limit);
    }

    @Property(tries = 30, seed = "2")
    void theCountAndTheCurveAreTheSameAtAnyThreadCount(@ForAll long seed) {
        GeneticSolverBuilder preset =
                (seed % 2 == 0 ? Solvers.memetic().enumerating(false) : Solvers.ahiga()).evaluations(2000);
        assertThat(countsOf(preset.threads(3).build().solve(shop(seed / 2))))
                .isEqualTo(countsOf(preset.threads(1).build().solve(shop(seed / 2))));
    }

    private static List<Long> countsOf(Result result) {
        return Stream.concat(
                        result.improvements().stream().map(Improvement::evaluations),
                        Stream.of(result.evaluations(), result.objective()))
                .toList();
    }

    @Test
    void theCountIsThatOfTheDecodes() {
        AtomicLong decodes = new AtomicLong();
        List<Long> uncounted = new ArrayList<>();
        Decoder counting = (chromosome, starts) -> {
            decodes.incrementAndGet();
            Decoders.sequential().decode(chromosome, starts);
        };
        Solvers.ahiga()
                .decoder(counting)
                .improver(Improvers.lateAcceptance())
                .populationSize(6)
                .stoppingAtBound(false)
                .evaluations(2000)
                .onGeneration(progress -> uncounted.add(decodes.get() - progress.evaluations()))
                .build()
                .solve(Shops.random(8));
        assertThat(uncounted).hasSizeGreaterThan(2).containsOnly(0L);
    }

    @Test
    void localSearchesShareWhatIsLeft() {
        Improver endless = (start, search, random) -> {
            while (!search.shouldStop()) {
                search.countEvaluations(1);
            }
            return start;
        };
        assertThat(Solvers.ahiga()
                        .improver(endless)
                        .populationSize(10)
                        .stoppingAtBound(false)
                        .evaluations(1000)
                        .build()
                        .solve(Shops.random(8))
                        .evaluations())
                .isEqualTo(1000);
    }

    @Test
    void aRunThatEvaluatesNothingEndsToo() {
        Result result = Solvers.improving((start, search, random) -> start)
                .stoppingAtBound(false)
                .evaluations(50)
                .build()
                .solve(Shops.random(8));
        assertThat(result.generations()).isEqualTo(49);
    }

    @Test
    void anImproverGetsTheTimesOfTheRunsOwnDecoder() {
        Decoder late = (chromosome, starts) -> {
            Decoders.sequential().decode(chromosome, starts);
            Arrays.setAll(starts, task -> starts[task] + 1000);
        };
        List<Long> firstStarts = new ArrayList<>();
        Solvers.improving((start, search, random) -> {
                    firstStarts.add(search.times(start).start(start.taskAt(0)));
                    return start;
                })
                .decoder(late)
                .generations(1)
                .build()
                .solve(Shops.random(8));
        assertThat(firstStarts).containsExactly(1000L, 1000L);
    }

    @Property(tries = 100, seed = "3")
    void theTestkitsContextGivesTheSameTimes(@ForAll long seed) {
        TaskGraph graph = shop(seed).graph();
        Chromosome chromosome = Shops.chromosome(graph, Shops.stream(seed));
        TaskTimes expected = Evaluation.of(graph).times(chromosome);
        TaskTimes times =
                Shops.search(graph.problem(), Decoders.sequential(), 1).times(chromosome);
        assertThat(IntStream.range(0, graph.taskCount())).allMatch(task -> times.end(task) == expected.end(task));
        assertThat(IntStream.range(0, graph.machineCount()))
                .allMatch(machine -> times.load(machine) == expected.load(machine));
    }
}
