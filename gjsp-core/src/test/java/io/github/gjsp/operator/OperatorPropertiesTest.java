package io.github.gjsp.operator;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.Decoder;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.ThreeRows;
import io.github.gjsp.operator.decoder.PackedSequentialDecoder;
import io.github.gjsp.operator.decoder.TimetableDecoder;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.testkit.OperatorContract;
import io.github.gjsp.testkit.Shops;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class OperatorPropertiesTest {
    private static final OperatorContract CONTRACT = OperatorContract.onRandomShops();

    @Test
    void initializersAreFeasible() {
        for (Initializer each : List.of(
                Initializers.random(),
                Initializers.greedy(),
                Initializers.hybrid(),
                Dispatching.mostWorkRemaining(),
                Dispatching.paced(),
                Dispatching.leastWorkRemaining(),
                Dispatching.earliestEnd(),
                Dispatching.randomPriorities(),
                Dispatching.shopFloor())) {
            CONTRACT.checkInitializer(each);
        }
    }

    @Test
    void crossoversAreFeasible() {
        for (Crossover each : List.of(
                Crossovers.ooox(),
                Crossovers.pox(),
                Crossovers.mirroredPox(),
                Crossovers.multiPointMachine(),
                Crossovers.ooox().andThen(Crossovers.multiPointMachine()))) {
            CONTRACT.checkCrossover(each);
        }
    }

    @Test
    void mutationsAreFeasible() {
        for (Mutation each : List.of(
                Mutations.segmentSwap(),
                Mutations.machine(),
                Mutations.drag(),
                Mutations.segmentSwap().andThen(Mutations.machine()))) {
            CONTRACT.checkMutation(each);
        }
    }

    @Property(seed = "4", tries = 1500)
    void decodedSchedulesPassTheChecker(@ForAll long seed) {
        OperatorContract contract = OperatorContract.on(Shops.any(seed));
        contract.checkDecoder(Decoders.sequential(), ScheduleChecker::check);
        contract.checkDecoder(Decoders.gapFilling(), ScheduleChecker::check);
    }

    @Property(seed = "5")
    void packingChangesNothingAndFillingGapsDelaysNothing(@ForAll long seed) {
        TaskGraph graph = Shops.random(seed).graph();
        Chromosome chromosome = Shops.chromosome(graph, Shops.stream(seed));
        long[] plain = starts(new TimetableDecoder(graph, false), chromosome);
        long[] filled = starts(Decoders.gapFilling(), chromosome);
        assertThat(starts(new PackedSequentialDecoder(graph), chromosome)).isEqualTo(plain);
        assertThat(IntStream.range(0, plain.length)).allMatch(task -> filled[task] <= plain[task]);
    }

    @Property(seed = "6")
    void theThreeRowsLoseNothing(@ForAll long seed) {
        Chromosome chromosome = Shops.chromosome(Shops.any(seed).graph(), Shops.stream(seed));
        assertThat(ThreeRows.of(chromosome).toChromosome(chromosome.graph())).isEqualTo(chromosome);
    }

    @Test
    void theContractCatchesANaiveSwapAndHiddenState() {
        Mutation naiveSwap = (chromosome, random) -> {
            int[] order = chromosome.order();
            int one = random.nextInt(order.length);
            int other = random.nextInt(order.length);
            order[one] = chromosome.taskAt(other);
            order[other] = chromosome.taskAt(one);
            return chromosome.withOrder(order);
        };
        AtomicLong calls = new AtomicLong();
        Mutation ownRandomness =
                (chromosome, random) -> Mutations.machine().mutate(chromosome, Shops.stream(calls.incrementAndGet()));
        assertThatThrownBy(() -> CONTRACT.checkMutation(naiveSwap))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("before its predecessor");
        assertThatThrownBy(() -> CONTRACT.checkMutation(ownRandomness)).hasMessageContaining("two results");
        assertThatThrownBy(() ->
                        CONTRACT.checkDecoder((chromosome, starts) -> Arrays.fill(starts, 0), ScheduleChecker::check))
                .hasMessageContaining("infeasible");
        assertThatThrownBy(() -> CONTRACT.checkImprover(
                        (start, search, random) -> Mutations.machine().mutate(start, random), Decoders.sequential()))
                .hasMessageContainingAll("the cost rose", "on the shop");
    }

    @Test
    void theMachineOperatorsReachEveryOptionAndEveryPosition() {
        int tasks = 150;
        TaskGraph graph = Problem.builder("three machines")
                .job(
                        "A",
                        job -> IntStream.range(0, tasks)
                                .forEach(step -> job.operation("" + step, on("p", 1), on("q", 1), on("r", 1))))
                .build()
                .graph();
        Chromosome drawn = Initializers.random().create(graph, Shops.stream(1));
        assertThat(drawn.options()).contains(0, 1, 2);

        Chromosome middle =
                drawn.withOptions(IntStream.range(0, tasks).map(task -> 1).toArray());
        assertThat(LongStream.range(0, 30)
                        .map(seed -> IntStream.of(Mutations.machine()
                                                .mutate(middle, Shops.stream(seed))
                                                .options())
                                        .sum()
                                - tasks)
                        .distinct())
                .containsExactlyInAnyOrder(-1L, 1L);

        Chromosome first = drawn.withOptions(new int[tasks]);
        assertThat(Crossovers.multiPointMachine().cross(first, middle, () -> -1L))
                .isEqualTo(new Children(middle, first));
    }

    @Test
    void theGeneratorReachesTheCorners() {
        List<Problem> shops = LongStream.range(0, 200).mapToObj(Shops::random).toList();
        assertThat(shops)
                .anyMatch(shop -> shop.jobs().size() == 1)
                .anyMatch(shop -> shop.machines().size() == 1)
                .anyMatch(shop -> shop.combinedOperations().size() > 15)
                .anyMatch(shop -> shop.graph().shortestDuration(0) == 0);
        assertThat(shops.stream()
                        .flatMap(shop -> shop.combinedOperations().stream())
                        .map(group -> group.members().size())
                        .distinct())
                .containsExactlyInAnyOrder(2, 3, 4, 5, 6);
    }

    @Test
    void aLongChainOfGroupsOverflowsNoStack() {
        int length = 30_000;
        ProblemBuilder chain = Problem.builder("chain");
        for (int link = 0; link < length; link++) {
            String job = "J" + link;
            String next = "J" + (link + 1);
            chain.job(job, route -> route.operation("1", on("M", 1)).operation("2", on("M", 1)));
            if (link + 1 < length) {
                chain.combine(job, group -> group.member(job, "1").member(next, "2"));
            }
        }
        TaskGraph graph = chain.build().graph();
        assertThat(Initializers.random().create(graph, Shops.stream(1)).size()).isEqualTo(length + 1);
    }

    static long[] starts(Decoder decoder, Chromosome chromosome) {
        long[] starts = new long[chromosome.size()];
        decoder.decode(chromosome, starts);
        return starts;
    }

    @Test
    void anOperatorThatThrowsIsReportedWithItsShop() {
        Mutation inACall = (chromosome, random) -> {
            throw new IllegalStateException("no gene");
        };
        Mutation whenMade = Mutation.perWorker("broken", graph -> {
            throw new IllegalStateException("no gene");
        });
        for (Mutation broken : List.of(inACall, whenMade)) {
            assertThatThrownBy(() -> OperatorContract.onRandomShops().checkMutation(broken))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContainingAll("no gene", "random-0")
                    .hasCauseInstanceOf(IllegalStateException.class);
        }
    }

    @Test
    void aFlexibleShopIsPlainAndFixedByItsSeed() {
        TaskGraph graph = Shops.flexible(3, 12, 6).graph();
        assertThat(List.of(graph.jobCount(), graph.machineCount())).containsExactly(12, 6);
        assertThat(graph.rules().kinds()).isEmpty();
        assertThat(IntStream.range(0, graph.taskCount()))
                .allMatch(task -> !graph.linksJobs(task) && graph.shortestDuration(task) > 0)
                .anyMatch(task -> graph.optionCount(task) == 3);
        assertThat(Shops.flexible(3, 12, 6)).isEqualTo(graph.problem());
    }
}
