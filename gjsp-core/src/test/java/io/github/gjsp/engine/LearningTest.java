package io.github.gjsp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Mating;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.Outcome;
import io.github.gjsp.genetic.Policy;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.operator.Crossovers;
import io.github.gjsp.operator.Mutations;
import io.github.gjsp.operator.Policies;
import io.github.gjsp.operator.Rates;
import io.github.gjsp.operator.Selections;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.search.Improvers;
import io.github.gjsp.solver.FaultyPartException;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.testkit.OperatorContract;
import io.github.gjsp.testkit.Shops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class LearningTest {
    private static final Problem SHOP = Shops.random(8);

    /** Always chooses one operator, and keeps what it is told. */
    private record Recording<T>(T operator, List<List<Outcome<T>>> lessons) implements Policy<T> {
        @Override
        public T choose(Mating mating, UniformRandomProvider random) {
            return operator;
        }

        @Override
        public void learn(List<Outcome<T>> outcomes, Population survivors) {
            lessons.add(outcomes);
        }
    }

    @Property(tries = 40, seed = "1")
    void aSeedGivesOneResultAtAnyThreadCount(@ForAll long seed) {
        Problem shop = seed % 3 == 0 ? Shops.withResources(seed, 30) : Shops.any(seed);
        Solver solver = Solvers.ahiga()
                .crossover(Policies.crossover(Policies.bandit(List.of(Crossovers.ooox(), Crossovers.pox()))))
                .mutation(Policies.mutation(Policies.bandit(List.of(Mutations.drag(), Mutations.segmentSwap())))
                        .andThen(Mutations.machine()))
                .improver(
                        Policies.improver(Policies.bandit(List.of(Improvers.lateAcceptance(), Improvers.tabuSearch()))))
                .sizing((problem, settings) -> SearchSize.ofPopulation(11).withSteps(2))
                .stoppingAtBound(seed % 2 == 0)
                .seed(seed)
                .generations(12)
                .build();
        assertThat(Stream.of(1, 2, 5, 1)
                        .map(threads -> {
                            List<List<Individual>> generations = new ArrayList<>();
                            Result result = solver.solve(
                                    shop,
                                    solver.settings()
                                            .withThreads(threads)
                                            .withGenerationListener(progress -> generations.add(progress.population()
                                                    .orElseThrow()
                                                    .members())));
                            // A generation that reaches the bound is cut short.
                            return List.of(
                                    result.schedule(),
                                    result.evaluations(),
                                    generations.subList(0, generations.size() - 1));
                        })
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aPolicyIsToldOfEachChildInOrderAndAfterTheImprover() {
        List<List<Outcome<Mutation>>> lessons = new ArrayList<>();
        List<List<Individual>> children = new ArrayList<>();
        List<List<Individual>> parents = new ArrayList<>();
        Mutation drag = Mutations.drag();
        Mutation chosen = Policies.mutation(() -> new Recording<>(drag, lessons));
        Solvers.ahiga()
                .mutation((chromosome, random) -> chosen.mutate(chromosome, random))
                .mutationRate(Rates.fixed(1))
                .selection((population, count, random) -> {
                    parents.add(Selections.roulette().select(population, count, random));
                    return parents.get(parents.size() - 1);
                })
                .improver(Improvers.tabuSearch())
                .replacement((population, born, random) -> {
                    children.add(born);
                    return born;
                })
                .sizing((problem, settings) -> SearchSize.ofPopulation(8).withSteps(3))
                .stoppingAtBound(false)
                .threads(3)
                .generations(4)
                .build()
                .solve(SHOP);
        assertThat(lessons)
                .hasSize(4)
                .map(lesson -> lesson.stream().map(Outcome::child).toList())
                .isEqualTo(children);
        assertThat(lessons)
                .map(lesson -> lesson.stream().map(Outcome::parent).toList())
                .isEqualTo(parents);
        assertThat(lessons.get(0).get(0).mate()).isEqualTo(parents.get(0).get(1));
        assertThat(lessons.get(0)).map(Outcome::choice).containsOnly(drag);
    }

    @Test
    void learningCostsNoEvaluation() {
        GeneticSolverBuilder preset = Solvers.ahiga().stoppingAtBound(false).generations(5);
        Result plain = preset.mutation(Mutations.drag()).build().solve(SHOP);
        Result learnt = preset.mutation(Policies.mutation(() -> new Recording<>(Mutations.drag(), new ArrayList<>())))
                .build()
                .solve(SHOP);
        assertThat(learnt.evaluations()).isEqualTo(plain.evaluations());
    }

    @Test
    void theBanditTurnsToWhatWinsAndTurnsAgain() {
        Policy<String> bandit = Policies.bandit(List.of("a", "b", "c")).get();
        Chromosome any = Shops.chromosome(SHOP.graph(), Shops.stream(1));
        Individual parent = new Individual(any, 10);
        UniformRandomProvider random = Shops.stream(2);
        for (String winner : List.of("b", "c")) {
            List<String> choices = List.of();
            for (int generation = 0; generation < 30; generation++) {
                choices = Stream.generate(() -> bandit.choose(null, random))
                        .limit(200)
                        .toList();
                bandit.learn(
                        choices.stream()
                                .map(choice -> Outcome.of(
                                        choice, parent, parent, new Individual(any, choice.equals(winner) ? 9 : 10)))
                                .toList(),
                        Population.of(List.of(parent), 0));
            }
            assertThat(Collections.frequency(choices, winner)).isBetween(165, 199);
        }
    }

    @Test
    void aChosenOperatorWorksOutsideARun() {
        OperatorContract.onRandomShops()
                .checkMutation(Policies.mutation(Policies.bandit(List.of(Mutations.drag(), Mutations.machine()))));
    }

    @Test
    void aPolicyThatChoosesNothingIsNamed() {
        assertThatThrownBy(() -> Solvers.ahiga()
                        .stoppingAtBound(false)
                        .mutation(Policies.mutation(() -> new Recording<Mutation>(null, List.of())))
                        .build()
                        .solve(SHOP))
                .isInstanceOf(FaultyPartException.class)
                .hasMessageContainingAll("the policy", "Recording", "returned null");
    }

    @Test
    void aPolicyThatCouldNeverLearnIsRefused() {
        Solver own = Solvers.of("own", run -> run.improve(run.best(), 5))
                .improver(Policies.improver(Policies.bandit(List.of(Improvers.tabuSearch()))))
                .build();
        assertThatThrownBy(() -> own.solve(SHOP)).hasMessageContaining("could never learn");
    }
}
