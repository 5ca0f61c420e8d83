package io.github.gjsp.genetic;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import org.junit.jupiter.api.Test;

class ChromosomeTest {
    private final Problem problem = Problem.builder("inserts")
            .job("A", job -> job.operation("10", on("Mill", 17)).operation("20"))
            .job("B", job -> job.operation("10", on("Mill", 30), on("EDM", 45)).operation("20"))
            .combine(
                    "Cavity", group -> group.member("A", "20").member("B", "20").on("Mill", 150))
            .build();
    private final TaskGraph graph = problem.graph();
    private final Chromosome chromosome = Chromosome.of(graph, new int[] {1, 0, 2}, new int[] {0, 1, 0});

    @Test
    void theThreeRowsAreThePapers() {
        ThreeRows rows = ThreeRows.of(chromosome);
        assertThat(rows.jobs()).isDeepEqualTo(new int[][] {{2, 0}, {1, 0}, {1, 2}});
        assertThat(rows.machines()).containsExactly(2, 1, 1);
        assertThat(rows.durations()).containsExactly(45, 17, 150);
        assertThat(rows.toChromosome(graph)).isEqualTo(chromosome);
    }

    @Test
    void rowsThatDoNotMatchAreRefused() {
        assertThatThrownBy(() -> ThreeRows.of(
                                new int[][] {{1}, {1, 2}, {2}}, new int[] {1, 1, 1}, new long[] {17, 150, 30})
                        .toChromosome(graph))
                .hasMessageContaining("job 2 has got to B/10");
        assertThatThrownBy(() -> ThreeRows.of(
                                new int[][] {{1}, {2}, {1, 2}}, new int[] {1, 1, 1}, new long[] {17, 31, 150})
                        .toChromosome(graph))
                .hasMessageContaining("no option of 31");
    }

    @Test
    void anInfeasibleChromosomeCannotBeMade() {
        assertThatThrownBy(() -> chromosome.withOrder(new int[] {0, 2, 1}))
                .isInstanceOf(InfeasibleChromosomeException.class)
                .hasMessageContaining("before its predecessor B/10");
        assertThatThrownBy(() -> chromosome.withOrder(new int[] {0, 0, 1})).hasMessageContaining("second time");
        assertThatThrownBy(() -> chromosome.withOrder(new int[] {0, 1, 3})).hasMessageContaining("holds 3");
        assertThatThrownBy(() -> chromosome.withOrder(new int[] {0, 1})).hasMessageContaining("2 entries");
        assertThatThrownBy(() -> chromosome.withOption(0, 1)).hasMessageContaining("A/10 has no option 1");
        assertThatThrownBy(() -> chromosome.withOptions(new int[] {0, -1, 0})).hasMessageContaining("no option -1");
    }

    @Test
    void arraysAreCopiedBothWays() {
        int[] order = {0, 1, 2};
        Chromosome made = chromosome.withOrder(order);
        order[0] = 2;
        made.order()[1] = 2;
        assertThat(made.order()).containsExactly(0, 1, 2);
    }

    @Test
    void aScheduleHasARowForEachMemberAndLeadsBack() {
        Schedule schedule = chromosome.toSchedule(problem, new long[] {0, 0, 45});
        assertThat(schedule.makespan()).isEqualTo(195);
        assertThat(schedule.onMachine("Mill"))
                .containsExactly(
                        Assignment.of("A", "10", "Mill", 0, 17),
                        Assignment.of("A", "20", "Mill", 45, 195),
                        Assignment.of("B", "20", "Mill", 45, 195));
        assertThat(Chromosome.of(schedule).options()).isEqualTo(chromosome.options());
        assertThatThrownBy(() -> Schedule.of(problem, schedule.onMachine("Mill")))
                .hasMessageContaining("B/10 is not scheduled");
    }
}
