package io.github.gjsp.timing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.operator.Decoders;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.support.Orders;
import io.github.gjsp.testkit.Shops;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class OrderTimingTest {
    @Property(seed = "14", tries = 500)
    void agreesWithTheDecoderFromAnyPlaceOn(@ForAll long seed) {
        Problem drawn = Shops.any(seed);
        UniformRandomProvider random = Shops.stream(seed);
        // A late time now puts every fixed task in the past.
        Problem shop =
                random.nextBoolean() ? drawn : drawn.toBuilder().now(1000).build();
        TaskGraph graph = shop.graph();
        OrderTiming times = new OrderTiming(graph);
        Chromosome chromosome = Shops.chromosome(graph, random);
        int[] order = chromosome.order();
        if (times.settled > 0) {
            Orders.sortStably(
                    order,
                    IntStream.range(0, order.length)
                            .mapToLong(task ->
                                    graph.rules().isFixed(task) ? graph.rules().release(task) : Long.MAX_VALUE)
                            .toArray());
        }
        int[] options = chromosome.options();
        for (int round = 0; round < 4; round++) {
            int from = round == 0 ? 0 : random.nextInt(order.length);
            options[order[from]] = random.nextInt(graph.optionCount(order[from]));
            IntStream.range(0, order.length).forEach(task -> times.choose(task, options[task]));
            times.time(order, from);
            long[] starts = new long[order.length];
            Decoders.sequential().decode(Chromosome.of(graph, order, options), starts);
            assertThat(Arrays.copyOf(times.end, order.length))
                    .containsExactly(IntStream.range(0, order.length)
                            .mapToLong(task -> graph.rules().end(task, options[task], starts[task]))
                            .toArray());
        }
    }

    @Test
    void goesOnPastTheStretchesThatItLists() {
        ProblemBuilder shop =
                Problem.builder("long").machine("M", machine -> machine.shifts(10, List.of(new Span(0, 4))));
        shop.job(
                "A",
                job -> job.operation("1", step -> step.on("M", 2001).pausable(true))
                        .operation("2", step -> step.on("M", 4)));
        OrderTiming times = new OrderTiming(shop.build().graph());
        times.time(new int[] {0, 1}, 0);
        assertThat(times.end).startsWith(5001, 5014);
    }
}
