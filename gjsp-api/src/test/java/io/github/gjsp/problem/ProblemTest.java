package io.github.gjsp.problem;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static ProblemBuilder twoJobs() {
        return Problem.builder("shop")
                .job("A", job -> job.operation("1", on("M1", 1), on("M2", 9)).operation("2", on("M1", 2)))
                .job("B", job -> job.operation("1", on("M2", 5), on("M3", 1)).operation("2", on("M1", 3)));
    }

    @Test
    void aGroupWithNoDurationsTakesTheLongestMemberOnSharedMachines() {
        TaskGraph graph = twoJobs()
                .combine("C", group -> group.member("A", "1").member("B", "1"))
                .build()
                .graph();
        int task = graph.task(0, 0);
        assertThat(graph.taskCount()).isEqualTo(3);
        assertThat(graph.task(1, 0)).isEqualTo(task);
        assertThat(graph.optionCount(task)).isEqualTo(1);
        assertThat(graph.machine(task, 0)).isEqualTo(1);
        assertThat(graph.duration(task, 0)).isEqualTo(9);
        assertThat(graph.optionOn(task, 0)).isEqualTo(-1);
        assertThat(graph.successorCount(task)).isEqualTo(2);
        assertThat(graph.describe(task)).isEqualTo("C [A/1, B/1]");
    }

    @Test
    void aDeadlockIsRefusedWithItsCycle() {
        ProblemBuilder shop = twoJobs()
                .combine("C1", group -> group.member("A", "1").member("B", "2").on("M1", 1))
                .combine("C2", group -> group.member("A", "2").member("B", "1").on("M1", 1));
        assertThatThrownBy(shop::build)
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("C1 [A/1, B/2] -> C2 [A/2, B/1] -> C1 [A/1, B/2]");
    }

    @Test
    void eachMistakeIsNamed() {
        refused(shop -> shop.job("A", job -> job.operation("1", on("M1", 1))), "two jobs have the id \"A\"");
        refused(shop -> shop.job(" ", job -> {}), "blank id");
        refused(shop -> shop.job("C", job -> job.operation("1")), "C/1 has no durations");
        refused(shop -> shop.job("C", job -> job.operation("1", on("M1", 1)).operation("1")), "two operations");
        refused(shop -> shop.job("C", job -> job.operation("1", on("M1", 1), on("M1", 2))), "\"M1\" twice");
        refused(shop -> shop.job("C", job -> job.operation("1", on("M1", Problem.MAX_TIME))), "add up to more than");
        refused(shop -> shop.machines("M1", "M2"), "unknown machine \"M3\"");
        refused(shop -> shop.combine("C", group -> group.member("A", "1")), "two or more");
        refused(shop -> shop.combine("C", group -> group.member("A", "1").member("Z", "1")), "no job \"Z\"");
    }

    private static void refused(Consumer<ProblemBuilder> mistake, String message) {
        assertThatThrownBy(() -> {
                    ProblemBuilder shop = twoJobs();
                    mistake.accept(shop);
                    shop.build();
                })
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aProblemDoesNotChangeWithItsBuilder() {
        ProblemBuilder builder = twoJobs().meta("order", "17");
        Problem problem = builder.build();
        builder.job("C", job -> job.operation("1", on("M9", 1))).meta("order", "18");
        assertThat(problem.jobs()).hasSize(2);
        assertThat(problem.machines()).extracting(Machine::id).containsExactly("M1", "M2", "M3");
        assertThat(problem.meta()).containsExactly(Map.entry("order", "17"));
        assertThat(problem.toBuilder().build()).isEqualTo(problem).isNotEqualTo(builder.build());
    }
}
