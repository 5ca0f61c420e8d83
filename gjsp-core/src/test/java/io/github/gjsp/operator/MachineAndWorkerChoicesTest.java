package io.github.gjsp.operator;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.FlatObjective;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.genetic.TwoStrings;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.testkit.OperatorContract;
import io.github.gjsp.testkit.Shops;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class MachineAndWorkerChoicesTest {
    /** Two jobs of two operations, each of 2 ticks on the one machine and 3 on the other. */
    private static final TaskGraph ALIKE = Problem.builder("made up")
            .job(
                    "A",
                    job -> job.operation("1", on("Fast", 2), on("Slow", 3))
                            .operation("2", on("Fast", 2), on("Slow", 3)))
            .job(
                    "B",
                    job -> job.operation("1", on("Fast", 2), on("Slow", 5))
                            .operation("2", on("Fast", 2), on("Slow", 5)))
            .build()
            .graph();

    private static Set<String> machineStrings(Initializer initializer) {
        UniformRandomProvider random = Shops.stream(1);
        return Stream.generate(() -> Arrays.toString(
                        TwoStrings.of(initializer.create(ALIKE, random)).machines()))
                .limit(40)
                .collect(Collectors.toSet());
    }

    @Test
    void globalSelectionCarriesTheLoadsFromJobToJobAndLocalSelectionDoesNot() {
        // A first: loads 2, then 2 and 3, and B adds 2 twice to the first. B first: 2 and 4, and A goes to the other at
        // 3, then ties at 6.
        assertThat(machineStrings(Initializers.globalSelection())).containsOnly("[0, 1, 0, 0]", "[1, 0, 0, 0]");
        assertThat(machineStrings(Initializers.localSelection())).containsOnly("[0, 1, 0, 0]");
    }

    @Test
    void weightsSetTheShares() {
        int[] calls = new int[3];
        Initializer[] counting = IntStream.range(0, 3)
                .<Initializer>mapToObj(index -> (graph, random) -> {
                    calls[index]++;
                    return Shops.chromosome(graph, random);
                })
                .toArray(Initializer[]::new);
        Initializer mixed = Initializers.oneOf(new double[] {3, 1, 0}, counting);
        UniformRandomProvider random = Shops.stream(1);
        IntStream.range(0, 2000).forEach(draw -> mixed.create(ALIKE, random));
        assertThat(calls[0]).isBetween(1420, 1580);
        assertThat(calls[2]).isZero();
        for (double[] wrong : new double[][] {{1, 1}, {0, 0, 0}, {2, -1, 1}, {1, 1, Double.NaN}}) {
            assertThatThrownBy(() -> Initializers.oneOf(wrong, counting)).hasMessageContaining(Arrays.toString(wrong));
        }
    }

    @Test
    void theyKeepTheContract() {
        for (OperatorContract contract :
                List.of(OperatorContract.onRandomShops(), OperatorContract.onShopsWithResources())) {
            contract.checkInitializer(
                    Initializers.oneOf(Initializers.globalSelection(), Initializers.localSelection()));
            contract.checkCrossover(Crossovers.uniformOoox().andThen(Crossovers.pox()));
            contract.checkMutation(Mutations.worker());
        }
    }

    @Test
    void uniformOooxTakesAMachineAsOftenFromTheParentThatHasItsTaskLater() {
        TaskGraph graph = Problem.builder("made up")
                .job(
                        "A",
                        job -> IntStream.range(0, 100)
                                .forEach(step -> job.operation("O" + step, on("X", 1), on("Y", 1))))
                .job(
                        "B",
                        job -> IntStream.range(0, 100)
                                .forEach(step -> job.operation("O" + step, on("X", 1), on("Y", 1))))
                .build()
                .graph();
        int[] ofA = IntStream.range(0, 100).map(step -> graph.task(0, step)).toArray();
        int[] ofB = IntStream.range(0, 100).map(step -> graph.task(1, step)).toArray();
        Chromosome early = Chromosome.of(
                graph, IntStream.concat(IntStream.of(ofA), IntStream.of(ofB)).toArray(), new int[200]);
        Chromosome late = Chromosome.of(
                graph,
                IntStream.concat(IntStream.of(ofB), IntStream.of(ofA)).toArray(),
                IntStream.generate(() -> 1).limit(200).toArray());
        Function<Crossover, Integer> fromLate = crossover -> IntStream.of(ofA)
                .map(crossover.cross(early, late, Shops.stream(1)).first()::optionOf)
                .sum();
        assertThat(fromLate.apply(Crossovers.ooox())).isLessThan(20);
        assertThat(fromLate.apply(Crossovers.uniformOoox())).isBetween(35, 65);
    }

    @Test
    void everyPresetFindsASlowerWorkerWhoUsesLessEnergy() {
        Problem shop = Problem.builder("made up")
                .resource("Quick", person -> {})
                .resource("Frugal", person -> {})
                .job(
                        "A",
                        job -> job.operation(
                                "1", step -> step.on("Mill", "Quick", 5).on("Mill", "Frugal", 8)))
                .build();
        FlatObjective energy = times -> times.makespan() * (times.toChromosome().resourceOf(0, 0) == 0 ? 10 : 2);
        assertThat(Solvers.names())
                .allSatisfy(name -> assertThat(Solvers.named(name)
                                .objective("energy", energy)
                                .generations(5)
                                .build()
                                .solve(shop)
                                .objective())
                        .as(name)
                        .isEqualTo(16));
    }
}
