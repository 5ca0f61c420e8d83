package io.github.gjsp.operator;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Mating;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chromosomes are written as tasks with their machines; X is A3 with B2, and C and D are linked to no other job. */
class WorkedExamplesTest {
    private static final List<String> TASKS = List.of("A1", "A2", "B1", "X", "B3", "C1", "C2", "D1");

    private final TaskGraph graph = Problem.builder("example")
            .job(
                    "A",
                    job -> job.operation("1", on("p", 2), on("q", 3))
                            .operation("2", on("p", 2), on("q", 2))
                            .operation("3"))
            .job(
                    "B",
                    job -> job.operation("1", on("p", 4), on("q", 4))
                            .operation("2")
                            .operation("3", on("p", 1), on("q", 1)))
            .job("C", job -> job.operation("1", on("p", 1), on("q", 1)).operation("2", on("p", 3), on("q", 3)))
            .job("D", job -> job.operation("1", on("p", 1), on("q", 1)))
            .combine(
                    "X",
                    group -> group.member("A", "3").member("B", "2").on("p", 5).on("q", 6))
            .build()
            .graph();
    private final Chromosome first = chromosome("A1p C1p A2p B1p X_p D1p B3p C2p");
    private final Chromosome second = chromosome("D1q B1q C1q C2q A1q A2q X_q B3q");

    private Chromosome chromosome(String genes) {
        int[] options = new int[TASKS.size()];
        int[] order = Stream.of(genes.split(" "))
                .mapToInt(gene -> {
                    int task = TASKS.indexOf(gene.substring(0, 2).replace("_", ""));
                    options[task] = gene.charAt(2) - 'p';
                    return task;
                })
                .toArray();
        return Chromosome.of(graph, order, options);
    }

    @Test
    void oooxTakesTheFirstRemainingGeneOfTheParentThatTheCoinPicks() {
        Children children = Crossovers.ooox().cross(first, second, new ScriptedRandom(0b0110_0110, 0b0000_0001));
        assertThat(children.first()).isEqualTo(chromosome("A1p D1q B1q C1p A2p C2q X_q B3p"));
        assertThat(children.second()).isEqualTo(chromosome("A1p D1q B1q C1q C2q A2q X_q B3q"));
    }

    @Test
    void poxKeepsTheDrawnJobInPlace() {
        Children children = Crossovers.pox().cross(first, second, new ScriptedRandom(1, 0));
        assertThat(children.first()).isEqualTo(chromosome("D1q C1p B1q A1q A2q X_q B3q C2p"));
        assertThat(children.second()).isEqualTo(chromosome("A1p A2p C1q C2q B1p X_p D1p B3p"));
    }

    @Test
    void mirroredPoxRefillsTheDrawnJobs() {
        assertThat(Crossovers.mirroredPox()
                        .cross(first, second, new ScriptedRandom(1, 1))
                        .first())
                .isEqualTo(chromosome("A1p D1q A2p B1p X_p C1q B3p C2q"));
    }

    @Test
    void machineCrossoverTradesTheMachinesAtMarkedPositions() {
        Children children = Crossovers.multiPointMachine().cross(first, second, new ScriptedRandom(0b1_0001_0001));
        assertThat(children.first()).isEqualTo(chromosome("A1q C1p A2p B1p X_p D1q B3p C2p"));
        assertThat(children.second()).isEqualTo(chromosome("D1q B1q C1q C2q A1p A2q X_p B3q"));
    }

    @Test
    void segmentSwapRenumbersTheOperationsBetweenTheGenes() {
        Chromosome parent = chromosome("A1q C1p A2p B1p X_p D1p B3q C2p");
        assertThat(Mutations.segmentSwap().mutate(parent, new ScriptedRandom(0, 2, 2, 1)))
                .isEqualTo(chromosome("B1p C1p A1q A2p X_p D1p C2p B3q"));
    }

    @Test
    void machineMutationTakesAnotherMachine() {
        assertThat(Mutations.machine().mutate(first, new ScriptedRandom(4, 0)))
                .isEqualTo(chromosome("A1p C1p A2p B1p X_q D1p B3p C2p"));
    }

    @Test
    void criticalTasksAreThoseWithLittleSlack() {
        Chromosome chromosome = chromosome("A1p A2p C1q B1q X_p C2q B3p D1q");
        assertThat(IntStream.of(CriticalTasks.of(chromosome, 0)).mapToObj(TASKS::get))
                .containsExactly("B1", "X", "B3", "C1");
        assertThat(IntStream.of(CriticalTasks.of(chromosome, 0.1)).mapToObj(TASKS::get))
                .containsExactly("A1", "A2", "B1", "X", "B3", "C1");
    }

    @Test
    void aDraggedTaskTakesAlongWhatDependsOnIt() {
        // Every task is critical. The second draw finds X, which then goes to the place of C1 or of C2.
        assertThat(Mutations.drag().mutate(first, new ScriptedRandom(0, 3, 1)))
                .isEqualTo(chromosome("A1p A2p B1p X_p C1p D1p B3p C2p"));
        assertThat(Mutations.drag().mutate(first, new ScriptedRandom(3, 7)))
                .isEqualTo(chromosome("A1p C1p A2p B1p D1p C2p X_p B3p"));
    }

    @Test
    void aScheduleThatDiffersOnlyWhereItHasSlackIsANearCopy() {
        Individual best = new Individual(chromosome("A1p A2p B1p X_p B3p C1q C2q D1q"), 10);
        Individual sameCore = new Individual(chromosome("A1p A2p B1p X_p B3p D1q C1q C2q"), 10);
        Individual otherCore = new Individual(chromosome("B1p A1p A2p X_p B3p C1q C2q D1q"), 11);
        assertThat(Replacements.diverse(0.2)
                        .survivors(Population.of(List.of(sameCore, otherCore), 0), List.of(best), new ScriptedRandom()))
                .containsExactly(best, otherCore);
    }

    @Test
    void theAdaptiveRatesLookAtTheWeakerParentAndAtTheChildsOwn() {
        record Pair(Population population, Individual parent, Individual mate, long childCost) implements Mating {}
        Population two = population(10, 20);
        Mating mating = new Pair(two, two.best(), two.worst(), 10);
        assertThat(Rates.adaptiveCrossover().rate(mating)).isCloseTo(0.9937, within(5e-5));
        assertThat(Rates.adaptiveMutation().rate(mating)).isCloseTo(0.1063, within(5e-5));
        assertThat(Rates.adaptiveMutation().rate(new Pair(two, two.worst(), two.best(), 10)))
                .isCloseTo(0.3937, within(5e-5));
        assertThat(List.of(Rates.fixed(0).rate(mating), Rates.fixed(1).rate(mating)))
                .containsExactly(0.0, 1.0);
    }

    @Test
    void ifAllAreTooCloseTheFarthestSurvives() {
        Individual best = new Individual(first, 10);
        Individual near = new Individual(chromosome("A1p C1p A2p B1p X_p D1p C2p B3p"), 11);
        assertThat(Replacements.diverse(1)
                        .survivors(
                                Population.of(List.of(new Individual(first, 11), near), 0),
                                List.of(best),
                                new ScriptedRandom()))
                .containsExactly(best, near);
    }

    @Test
    void settingsOutOfRangeAreRefused() {
        assertThatThrownBy(() -> Rates.fixed(1.1)).hasMessageContaining("1.1");
        assertThatThrownBy(() -> Replacements.diverse(-1)).hasMessageContaining("-1");
        assertThatThrownBy(() -> Selections.tournament(0)).hasMessageContaining("is 0");
    }

    @Test
    void theOrderProcedureInsertsWhatACombinedOperationLacks() {
        // D, B, then B again reaches X; A's two genes go to the very front and the very back; then C, B, C.
        assertThat(new RandomOrder(graph).next(new ScriptedRandom(3, 1, 1, 100, 0, 2, 1, 2)))
                .isEqualTo(chromosome("A1p D1p B1p A2p X_p C1p B3p C2p").order());
    }

    @Test
    void greedyMachinesEndEachTaskSoonest() {
        assertThat(first.withOptions(MachineChoices.earliestEnd(graph, first.order())))
                .isEqualTo(chromosome("A1p C1q A2p B1q X_p D1q B3p C2q"));
    }

    @Test
    void ofTwoMachinesThatEndTogetherTheShorterOptionWins() {
        TaskGraph tie = Problem.builder("tie")
                .machines("p", "q")
                .job("A", job -> job.operation("1", on("q", 2)))
                .job("B", job -> job.operation("1", on("p", 5), on("q", 3)))
                .build()
                .graph();
        assertThat(MachineChoices.earliestEnd(tie, new int[] {0, 1})).containsExactly(0, 1);
    }

    @Test
    void onlyTheGapFillingDecoderUsesIdleTime() {
        Chromosome chromosome = chromosome("A1p A2p B1p X_q B3p C1q C2q D1p");
        assertThat(OperatorPropertiesTest.starts(Decoders.sequential(), chromosome))
                .containsExactly(0, 2, 4, 8, 14, 14, 15, 15);
        assertThat(OperatorPropertiesTest.starts(Decoders.gapFilling(), chromosome))
                .containsExactly(0, 2, 4, 8, 14, 0, 1, 8);
    }

    @Test
    void rouletteDrawsInProportionToFitness() {
        assertThat(Selections.roulette().select(population(10, 20, 20), 4, new ScriptedRandom(49, 51, 76, 0)))
                .map(Individual::cost)
                .containsExactly(10L, 20L, 20L, 10L);
        assertThat(Selections.roulette().select(population(0, 1), 2, new ScriptedRandom(66, 67)))
                .map(Individual::cost)
                .containsExactly(0L, 1L);
    }

    @Test
    void aTournamentGoesToTheBestOfThoseDrawn() {
        assertThat(Selections.tournament(2).select(population(10, 20, 30), 2, new ScriptedRandom(2, 1, 0, 2)))
                .map(Individual::cost)
                .containsExactly(20L, 10L);
    }

    @Test
    void theBetterHalfSurvivesAndChildrenWinTies() {
        List<Individual> children = List.of(new Individual(second, 20), new Individual(second, 40));
        assertThat(Replacements.elitist().survivors(population(20, 10), children, new ScriptedRandom()))
                .containsExactly(new Individual(first, 10), children.get(0));
        assertThat(Replacements.elitistWithoutClones().survivors(population(10, 10), children, new ScriptedRandom()))
                .map(Individual::cost)
                .containsExactly(10L, 20L);
    }

    @Test
    void aNearCopyGivesWayToAWorseIndividualUntilTheRunEnds() {
        Individual best = new Individual(first, 10);
        Individual near = new Individual(chromosome("A1p C1p A2p B1p X_p D1p C2p B3p"), 11);
        Individual far = new Individual(second, 30);
        List<Individual> clone = List.of(new Individual(first, 10), near);
        assertThat(Replacements.diverse(0.5)
                        .survivors(Population.of(List.of(best, far), 0), clone, new ScriptedRandom()))
                .containsExactly(best, far);
        assertThat(Replacements.diverse(0.5)
                        .survivors(Population.of(List.of(best, far), 1), clone, new ScriptedRandom()))
                .containsExactly(best, near);
    }

    @ParameterizedTest
    @CsvSource({"0, 0.9937, 0.3937", "0.2, 0.9, 0.3", "0.5, 0.7210, 0.2105", "0.8, 0.7106, 0.2053", "1, 0.4095, 0.1063"
    })
    void theAdaptiveRatesAreThePapers(double fitness, double crossover, double mutation) {
        assertThat(Rates.crossoverCurve(fitness)).isCloseTo(crossover, within(5e-5));
        assertThat(Rates.mutationCurve(fitness)).isCloseTo(mutation, within(5e-5));
    }

    @Test
    void relativeFitnessSpansTheRangeAlsoForVeryLongSchedules() {
        long base = 3_000_000_000_000L;
        assertThat(Rates.relativeFitness(base, population(base, base + 2))).isEqualTo(1);
        assertThat(Rates.relativeFitness(base + 1, population(base, base + 2))).isCloseTo(0.5, within(0.01));
        assertThat(Rates.relativeFitness(7, population(7, 7))).isZero();
    }

    private Population population(long... costs) {
        return Population.of(
                LongStream.of(costs)
                        .mapToObj(cost -> new Individual(first, cost))
                        .toList(),
                0);
    }
}
