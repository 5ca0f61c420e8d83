package io.github.gjsp.benchmarks.micro;

import io.github.gjsp.genetic.Children;
import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.operator.Crossovers;
import io.github.gjsp.operator.Initializers;
import io.github.gjsp.operator.Mutations;
import io.github.gjsp.operator.Replacements;
import io.github.gjsp.operator.Selections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One call of each operator, with the validation of what it makes. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class OperatorBenchmark {
    private Initializer randomInitializer;
    private Initializer greedyInitializer;
    private Crossover ooox;
    private Crossover pox;
    private Crossover machineCrossover;
    private Mutation segmentSwap;
    private Mutation machineMutation;
    private Population population;
    private List<Individual> children;

    @Setup
    public void prepare(Shop shop) {
        randomInitializer = Initializers.random().forWorker(shop.graph);
        greedyInitializer = Initializers.greedy().forWorker(shop.graph);
        ooox = Crossovers.ooox().forWorker(shop.graph);
        pox = Crossovers.pox().forWorker(shop.graph);
        machineCrossover = Crossovers.multiPointMachine().forWorker(shop.graph);
        segmentSwap = Mutations.segmentSwap().forWorker(shop.graph);
        machineMutation = Mutations.machine().forWorker(shop.graph);
        population = Population.of(withRandomCosts(shop), 0);
        children = withRandomCosts(shop);
    }

    private static List<Individual> withRandomCosts(Shop shop) {
        return Stream.of(shop.chromosomes)
                .map(each -> new Individual(each, shop.random.nextInt(200, 400)))
                .toList();
    }

    @Benchmark
    public Chromosome randomInitializer(Shop shop) {
        return randomInitializer.create(shop.graph, shop.random);
    }

    @Benchmark
    public Chromosome greedyInitializer(Shop shop) {
        return greedyInitializer.create(shop.graph, shop.random);
    }

    @Benchmark
    public Children ooox(Shop shop) {
        return ooox.cross(shop.next(), shop.next(), shop.random);
    }

    @Benchmark
    public Children pox(Shop shop) {
        return pox.cross(shop.next(), shop.next(), shop.random);
    }

    @Benchmark
    public Children machineCrossover(Shop shop) {
        return machineCrossover.cross(shop.next(), shop.next(), shop.random);
    }

    @Benchmark
    public Chromosome segmentSwap(Shop shop) {
        return segmentSwap.mutate(shop.next(), shop.random);
    }

    @Benchmark
    public Chromosome machineMutation(Shop shop) {
        return machineMutation.mutate(shop.next(), shop.random);
    }

    @Benchmark
    public List<Individual> roulette(Shop shop) {
        return Selections.roulette().select(population, population.size(), shop.random);
    }

    @Benchmark
    public List<Individual> tournament(Shop shop) {
        return Selections.tournament(3).select(population, population.size(), shop.random);
    }

    @Benchmark
    public List<Individual> elitist(Shop shop) {
        return Replacements.elitist().survivors(population, children, shop.random);
    }
}
