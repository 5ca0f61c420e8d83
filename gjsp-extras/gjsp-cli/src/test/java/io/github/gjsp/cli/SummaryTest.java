package io.github.gjsp.cli;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.cli.summary.Lines;
import io.github.gjsp.cli.summary.Summary;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Span;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.StopReason;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryTest {
    /** Made up: an operator attends a saw for 10, and a furnace with two parts in it for so long of its 30. */
    private static Stream<String> summary(long attended) {
        Problem shop = Problem.builder("made up")
                .resources("Operator")
                .machine("Saw", saw -> saw.needs(Need.oneOf("Operator")))
                .machine(
                        "Furnace",
                        furnace -> furnace.batch(4).needs(Need.oneOf("Operator").forFirst(attended)))
                .job("A", job -> job.operation("1", on("Furnace", 30)))
                .job("B", job -> job.operation("1", on("Furnace", 30)))
                .job("C", job -> job.operation("1", on("Saw", 10)))
                .build();
        StringWriter out = new StringWriter();
        Summary.print(
                new Lines(new PrintWriter(out, true), () -> Locale.ROOT),
                Solvers.memetic().threads(1).generations(2).build().solve(shop),
                true);
        return out.toString().lines();
    }

    @Test
    void theBottleneckIsTheBusiestMachineOrResource() {
        assertThat(summary(5))
                .containsSequence(
                        "Bottleneck Furnace, busy for 100% of its working time; then Saw 33%",
                        "Resources  Operator, in use for 50% of the time that it is there",
                        "Batches    1, on average 50% full",
                        "Problem    made up (3 jobs, 3 operations, 2 machines, 1 resource, 0 combined operations)");
        assertThat(summary(30))
                .containsSequence(
                        "Bottleneck Operator, in use for 100% of the time that it is there",
                        "Machines   Furnace, busy for 75% of its working time; then Saw 25%");
    }

    @ParameterizedTest
    @CsvSource({
        "memetic, 30, 3, false, true",
        "memetic, 30, 3, true, false",
        "memetic, 30, 0, false, false",
        "memetic, 101, 3, false, false",
        "cp-sat, 30, 3, false, false"
    })
    void anUnprovenSmallShopWithBatchesIsPointedToCpSat(
            String algorithm, int jobs, int room, boolean pausable, boolean expected) {
        ProblemBuilder shop = Problem.builder("made up").machine("Furnace", furnace -> {
            furnace.shifts(100, List.of(new Span(0, 50)));
            if (room > 0) {
                furnace.batch(room);
            }
        });
        IntStream.range(0, jobs)
                .forEach(number -> shop.job(
                        "J" + number,
                        job -> job.operation("1", step -> step.on("Furnace", 10).pausable(pausable))));
        Schedule plan = Solvers.memetic()
                .threads(1)
                .generations(1)
                .build()
                .solve(shop.build())
                .schedule();
        StringWriter out = new StringWriter();
        Summary.print(
                new Lines(new PrintWriter(out, true), () -> Locale.ROOT),
                Result.builder(algorithm, plan, StopReason.TIME_LIMIT).build(),
                true);
        assertThat(out.toString().contains("--algorithm cp-sat may prove")).isEqualTo(expected);
    }
}
