package io.github.gjsp.bound;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Span;
import io.github.gjsp.solver.StopReason;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LowerBoundsTest {
    @Test
    void aMachinesLoadCountsWithItsHeadsAndTails() {
        ProblemBuilder shop = Problem.builder("one bottleneck");
        for (String id : List.of("A", "B")) {
            shop.job(
                    id,
                    job -> job.operation("1", on("Before " + id, 3))
                            .operation("2", on("Oven", 10))
                            .operation("3", on("After " + id, 4)));
        }
        assertThat(LowerBounds.of(shop.build())).isEqualTo(27);
    }

    @Test
    void eachMachineOfASetWaitsForAFirstTaskOfItsOwn() {
        ProblemBuilder shop = Problem.builder("two ovens");
        for (long wait : new long[] {0, 8, 9, 10}) {
            shop.job(
                    "J" + wait,
                    job -> job.operation("1", on("Before " + wait, wait))
                            .operation("2", on("Oven 1", 10), on("Oven 2", 10)));
        }
        assertThat(LowerBounds.of(shop.build())).isEqualTo(24);
    }

    @Test
    void aMachinesLoadCountsInItsWorkingTime() {
        ProblemBuilder shop =
                Problem.builder("one shift").machine("M", machine -> machine.shifts(24, List.of(new Span(0, 8))));
        IntStream.range(0, 5).forEach(number -> shop.job("J" + number, job -> job.operation("1", on("M", 4))));
        assertThat(LowerBounds.of(shop.build())).isEqualTo(52);
    }

    @Test
    void pricesSeeThatASlowMachineHelpsLittle() {
        ProblemBuilder shop = Problem.builder("fast and slow");
        IntStream.range(0, 40)
                .forEach(number -> shop.job("J" + number, job -> job.operation("1", on("Fast", 1), on("Slow", 3))));
        assertThat(LowerBounds.of(shop.build())).isEqualTo(30);
        assertThat(Solvers.memetic().build().solve(shop.build()).stopReason()).isEqualTo(StopReason.OPTIMAL);
    }
}
