package io.github.gjsp.problem;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class EditsTest {
    private static ProblemBuilder shop(long onMill, String... mills) {
        ProblemBuilder shop = Problem.builder("made up").resources("Setter", "Fitter");
        shop.machines("Saw");
        Stream.of(mills)
                .forEach(id -> shop.machine(id, mill -> mill.defaultSetup(4).downtime(1, 2)));
        return shop.job(
                        "A",
                        job -> job.operation("1", step -> {
                                    Stream.of(mills)
                                            .forEach(id -> step.on(id, "Setter", onMill)
                                                    .on(id, "Fitter", 7));
                                    step.family("red").lag(3).meta("drawing", "17");
                                })
                                .operation("2"))
                .job("B", job -> job.operation("1", on("Saw", 1)).operation("2"))
                .combine("Both", group -> {
                    Stream.of(mills).forEach(id -> group.on(id, onMill));
                    group.member("A", "2").member("B", "2");
                });
    }

    @Test
    void anEditChangesOneThingAndKeepsTheRest() {
        assertThat(shop(9, "Mill")
                        .editJob("A", job -> job.editOperation("1", step -> step.on("Mill", "Setter", 5)))
                        .editCombined("Both", group -> group.on("Mill", 5))
                        .build())
                .isEqualTo(shop(5, "Mill").build());
    }

    @Test
    void anOperationMovesToAnotherMachine() {
        Operation moved = shop(9, "Mill")
                .editJob(
                        "A",
                        job -> job.editOperation(
                                "1",
                                step -> step.removeMachine("Mill").on("Saw", 2).removeFamily()))
                .build()
                .jobs()
                .get(0)
                .operations()
                .get(0);
        assertThat(List.of(moved.durations(), moved.workerDurations(), moved.family(), moved.lag()))
                .containsExactly(Map.of("Saw", 2L), Map.of(), Optional.empty(), 3L);
        assertThatThrownBy(() -> shop(9, "Mill")
                        .editJob(
                                "B",
                                job -> job.editOperation(
                                        "1", step -> step.on("Saw", 2).on("Saw", 3))))
                .hasMessageContaining("twice");
        assertThatThrownBy(() ->
                        shop(9, "Mill").editJob("A", job -> job.editOperation("1", step -> step.on("Mill", 2))))
                .hasMessageContaining("name the worker");
    }

    @Test
    void aCopyOfAMachineRunsAllThatTheFirstDoes() {
        assertThat(shop(9, "Mill").copyMachine("Mill", "Mill 2").build())
                .isEqualTo(shop(9, "Mill", "Mill 2").build());
        assertThatThrownBy(() -> shop(9, "Mill").copyMachine("Mill", "Saw")).hasMessageContaining("two machines");
    }

    @Test
    void anOperationLosesItsNeedsAndWhatItWaitsFor() {
        Problem shop = Problem.builder("shop")
                .resources("Setter")
                .job("A", job -> job.operation("10", step -> step.on("Mill", 1)))
                .job(
                        "B",
                        job -> job.operation(
                                "10",
                                step -> step.on("Mill", 2)
                                        .lag(3)
                                        .needs(Need.oneOf("Setter"))
                                        .after("A", "10")))
                .build();
        Operation edited = shop.toBuilder()
                .editJob(
                        "B",
                        job -> job.editOperation(
                                "10", step -> step.removeNeeds().removeAfter()))
                .build()
                .jobs()
                .get(1)
                .operations()
                .get(0);
        assertThat(edited.needs()).isEmpty();
        assertThat(edited.after()).isEmpty();
        assertThat(edited.lag()).isEqualTo(3);
    }
}
