package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Initializer;
import java.util.List;
import java.util.stream.Stream;

/** The built-in ways to make the first generation. */
public final class Initializers {
    private Initializers() {}

    /** The paper's random order, with a random eligible machine for each task. */
    public static Initializer random() {
        return Initializer.perWorker("random initializer", forGraph -> {
            RandomOrder orders = new RandomOrder(forGraph);
            return (graph, random) -> Chromosome.of(graph, orders.next(random), MachineChoices.random(graph, random));
        });
    }

    /** The paper's random order, in which each task takes the machine on which it would end soonest. */
    public static Initializer greedy() {
        return Initializer.perWorker("greedy initializer", forGraph -> {
            RandomOrder orders = new RandomOrder(forGraph);
            return (graph, random) -> {
                int[] order = orders.next(random);
                return Chromosome.of(graph, order, MachineChoices.earliestEnd(graph, order));
            };
        });
    }

    /** The paper's hybrid: {@link #greedy()} or {@link #random()}, on the toss of a coin for each individual. */
    public static Initializer hybrid() {
        return oneOf(greedy(), random());
    }

    /** Makes each individual with one of the given initializers, drawn with equal chances. */
    public static Initializer oneOf(Initializer first, Initializer... others) {
        List<Initializer> all =
                Stream.concat(Stream.of(first), Stream.of(others)).toList();
        return Initializer.perWorker("one of " + all, forGraph -> {
            List<Initializer> own =
                    all.stream().map(each -> each.forWorker(forGraph)).toList();
            return (graph, random) -> own.get(random.nextInt(own.size())).create(graph, random);
        });
    }
}
