package io.github.gjsp.experiment;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CombinationsTest {
    private static Problem jobs(int count) {
        ProblemBuilder shop = Problem.builder("plain");
        for (int number = 1; number <= count; number++) {
            long duration = number;
            shop.job(
                    "J" + number,
                    job -> IntStream.range(0, 10)
                            .forEach(step -> job.operation(
                                    "O" + step, on("M" + duration, duration), on("Slow", 100 - duration))));
        }
        return shop.build();
    }

    @Property(seed = "1", tries = 50)
    void aSeedFixesGroupsThatNeverDeadlock(@ForAll long seed) {
        Problem made = Combinations.addRandom(Combinations.addRandom(jobs(12), 10, 3, seed), 10, 2, seed);
        assertThat(made.graph().taskCount()).isEqualTo(120 - 20 - 10);
        assertThat(Combinations.addRandom(jobs(12), 20, 2, seed))
                .isEqualTo(Combinations.addRandom(jobs(12), 20, 2, seed));
    }

    @Test
    void aGroupTakesItsSlowestMembersOptions() {
        Problem made =
                Combinations.add(jobs(3), "C", List.of(new OperationId("J1", "O0"), new OperationId("J3", "O4")));
        assertThat(made.combinedOperations().get(0).durations()).isEqualTo(Map.of("M3", 3L, "Slow", 97L));
        assertThatThrownBy(() -> Combinations.addRandom(jobs(1), 1, 2, 0)).hasMessageContaining("room for 0");
    }
}
