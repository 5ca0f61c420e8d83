package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Initializer;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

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

    /**
     * The global selection of Zhang, Gao and Shi (2011), with a random order. Job after job, in a random order of the jobs, each task takes the
     * machine whose load is least with it. Of equals it takes the first, and a combined task is settled by the first of its jobs.
     */
    public static Initializer globalSelection() {
        return byLoad("global selection", true);
    }

    /** Their local selection: like {@link #globalSelection()}, but the loads begin at 0 for each job, so the machines are always the same. */
    public static Initializer localSelection() {
        return byLoad("local selection", false);
    }

    private static Initializer byLoad(String name, boolean isGlobal) {
        return Initializer.perWorker(name, forGraph -> {
            RandomOrder orders = new RandomOrder(forGraph);
            return (graph, random) ->
                    Chromosome.of(graph, orders.next(random), MachineChoices.leastLoad(graph, isGlobal, random));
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
        return oneOf(all, random -> random.nextInt(all.size()));
    }

    /**
     * The same with a weight for each initializer, to which its chance is proportional.
     *
     * <pre>{@code
     * Initializers.oneOf(new double[] {6, 3, 1}, Initializers.globalSelection(), Initializers.localSelection(), Initializers.random());
     * }</pre>
     */
    public static Initializer oneOf(double[] weights, Initializer... parts) {
        double[] own = weights.clone();
        double sum = Arrays.stream(own).sum();
        if (own.length != parts.length
                || !(sum > 0 && Double.isFinite(sum))
                || Arrays.stream(own).anyMatch(weight -> weight < 0)) {
            throw new BadArgument(
                    Message.of("solver.badWeights").with("count", parts.length).with("weights", Arrays.toString(own)));
        }
        return oneOf(List.of(parts), random -> Weights.draw(own, random));
    }

    private static Initializer oneOf(List<Initializer> all, ToIntFunction<UniformRandomProvider> draw) {
        return Initializer.perWorker("one of " + all, forGraph -> {
            List<Initializer> own =
                    all.stream().map(each -> each.forWorker(forGraph)).toList();
            return (graph, random) -> own.get(draw.applyAsInt(random)).create(graph, random);
        });
    }
}
