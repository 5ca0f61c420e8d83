package io.github.gjsp.benchmarks.study;

import io.github.gjsp.Solvers;
import io.github.gjsp.engine.GeneticSolverBuilder;
import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Mating;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.operator.Crossovers;
import io.github.gjsp.operator.Rates;
import io.github.gjsp.operator.Replacements;
import io.github.gjsp.solver.Solver;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** One way to settle what the paper leaves open, as a change to the presets that it touches. */
record Reading(String name, List<String> touches, UnaryOperator<GeneticSolverBuilder> change) {
    static final List<String> PRESETS = List.of("ga-pox", "ga-ooox", "higa", "ahiga");

    static List<Reading> all() {
        List<String> adaptive = List.of("ahiga");
        List<String> pox = PRESETS.subList(0, 1);
        List<String> ooox = PRESETS.subList(1, PRESETS.size());
        return List.of(
                new Reading("as shipped", List.of(), preset -> preset),
                new Reading("parents win ties", PRESETS, preset -> preset.replacement(Reading::parentsWinTies)),
                new Reading("no clones", PRESETS, preset -> preset.replacement(Replacements.elitistWithoutClones())),
                new Reading(
                        "crossover rate from the fitter parent",
                        adaptive,
                        preset -> preset.crossoverRate(Rates.adaptiveCrossover(mating ->
                                Math.min(mating.parent().cost(), mating.mate().cost())))),
                new Reading(
                        "crossover rate from the first parent",
                        adaptive,
                        preset -> preset.crossoverRate(Rates.adaptiveCrossover(
                                mating -> mating.parent().cost()))),
                new Reading(
                        "mutation rate from the child",
                        adaptive,
                        preset -> preset.mutationRate(Rates.adaptiveMutation(Mating::childCost))),
                new Reading(
                        "mirrored POX",
                        pox,
                        preset -> preset.crossover(Crossovers.mirroredPox().andThen(Crossovers.multiPointMachine()))),
                crossing("POX crosses the order alone", pox, ownMachines(Crossovers.pox())),
                crossing("POX carries its machines, with no machine crossover", pox, Crossovers.pox()),
                crossing("one OOOX child, crossed with the second parent", ooox, oneOooxChild()),
                crossing(
                        "an OOOX child keeps its own parent's machines",
                        ooox,
                        ownMachines(Crossovers.ooox()).andThen(Crossovers.multiPointMachine())),
                crossing(
                        "an even coin for each machine",
                        ooox,
                        Crossovers.uniformOoox().andThen(Crossovers.multiPointMachine())));
    }

    private static Reading crossing(String name, List<String> touches, Crossover crossover) {
        return new Reading(name, touches, preset -> preset.crossover(crossover));
    }

    private static Crossover ownMachines(Crossover ofOrders) {
        return Crossover.perWorker(ofOrders + " of the order alone", graph -> {
            Crossover own = ofOrders.forWorker(graph);
            return (first, second, random) -> {
                Children children = own.cross(first, second, random);
                return new Children(
                        children.first().withOptions(first.options()),
                        children.second().withOptions(second.options()));
            };
        });
    }

    private static Crossover oneOooxChild() {
        return Crossover.perWorker("one OOOX child", graph -> {
            Crossover ofOrders = Crossovers.ooox().forWorker(graph);
            Crossover ofMachines = Crossovers.multiPointMachine().forWorker(graph);
            return (first, second, random) ->
                    ofMachines.cross(ofOrders.cross(first, second, random).first(), second, random);
        });
    }

    /** An untouched preset keeps its plain name, so the log supplies its runs. */
    String nameOf(String preset) {
        return touches.contains(preset) ? preset + ", " + name : preset;
    }

    Solver solver(String preset) {
        return (touches.contains(preset) ? change.apply(Solvers.named(preset)) : Solvers.named(preset)).build();
    }

    private static List<Individual> parentsWinTies(
            Population parents, List<Individual> children, UniformRandomProvider random) {
        return Stream.concat(parents.members().stream(), children.stream())
                .sorted(Comparator.comparingLong(Individual::cost))
                .limit(parents.size())
                .toList();
    }
}
