package io.github.gjsp.search;

import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.OperationBuilder;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import io.github.gjsp.testkit.Shops;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Made-up shops of the kinds that have a search of their own. */
public final class StaffedShops {
    private StaffedShops() {}

    /** Each operation needs one of a few workers, who differ in speed. */
    public static Problem withWorkers(long seed, int jobs, int steps) {
        UniformRandomProvider random = Shops.stream(seed);
        ProblemBuilder shop = Problem.builder("workers").resources("W0", "W1", "W2");
        return routes(shop, jobs, steps, step -> {
                    int machine = random.nextInt(3);
                    int worker = random.nextInt(3);
                    step.on("M" + machine, "W" + worker, random.nextLong(1, 20))
                            .on("M" + machine, "W" + (worker + 1) % 3, random.nextLong(1, 20));
                    if (random.nextBoolean()) {
                        step.on("M" + (machine + 1) % 3, "W" + random.nextInt(3), random.nextLong(1, 20));
                    }
                })
                .build();
    }

    /** Each operation needs one of two operators, on four machines. */
    public static Problem withPool(long seed, int jobs, int steps) {
        UniformRandomProvider random = Shops.stream(seed);
        ProblemBuilder shop = Problem.builder("pool").resource("Operators", pool -> pool.capacity(2));
        return routes(shop, jobs, steps, step -> {
                    int machine = random.nextInt(4);
                    step.on("M" + machine, random.nextLong(1, 20)).needs(Need.oneOf("Operators"));
                    if (random.nextInt(3) == 0) {
                        step.on("M" + (machine + 1) % 4, random.nextLong(1, 20));
                    }
                })
                .build();
    }

    /** Each operation has a choice of two of four machines, and a wait after it. */
    public static Problem withMachinesAlone(long seed, int jobs, int steps) {
        UniformRandomProvider random = Shops.stream(seed);
        return routes(Problem.builder("machines"), jobs, steps, step -> {
                    int machine = random.nextInt(4);
                    step.on("M" + machine, random.nextLong(1, 20))
                            .on("M" + (machine + 1) % 4, random.nextLong(1, 20))
                            .lag(1);
                })
                .build();
    }

    /** Two furnaces with setups between two families, by flow time. */
    public static Problem withBatches(long seed, int jobs, int steps) {
        UniformRandomProvider random = Shops.stream(seed);
        ProblemBuilder shop = Problem.builder("batches")
                .machine("M0", furnace -> furnace.batch(3).defaultSetup(2))
                .machine("M1", furnace -> furnace.batch(2))
                .objective(Map.of(Term.FLOW_TIME, 1L));
        return routes(shop, jobs, steps, step -> {
                    int machine = random.nextInt(2);
                    step.on("M" + machine, random.nextLong(1, 20))
                            .family("F" + random.nextInt(2))
                            .size(random.nextInt(1, 3));
                    if (random.nextBoolean()) {
                        step.on("M" + (1 - machine), random.nextLong(1, 20));
                    }
                })
                .build();
    }

    private static ProblemBuilder routes(
            ProblemBuilder shop, int jobs, int steps, Consumer<OperationBuilder> operation) {
        IntStream.range(0, jobs)
                .forEach(job -> shop.job(
                        "J" + job,
                        route -> IntStream.range(0, steps).forEach(step -> route.operation("O" + step, operation))));
        return shop;
    }
}
