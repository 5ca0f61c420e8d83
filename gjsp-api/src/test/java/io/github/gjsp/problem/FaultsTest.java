package io.github.gjsp.problem;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.message.Message;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultsTest {
    @Test
    void allFaultsAreListedAtOnceAndNoneThatOnlyFollows() {
        ProblemBuilder shop = Problem.builder("made up")
                .machine(
                        "Mill", mill -> mill.shifts(24, List.of(new Span(0, 8))).needs(Need.oneOf("Nobody")))
                .machines("Saw")
                .job(
                        "A",
                        job -> job.operation("1", on("Lathe", 1), on("Drill", 1))
                                .operation("2", on("Mill", 9))
                                .operation("3"))
                .job(
                        "B",
                        job -> job.operation(
                                        "1",
                                        step -> step.on("Saw", 1)
                                                .after("C", "1")
                                                .after("Z", "1"))
                                .operation("2"))
                .job("C", job -> job.operation("1", step -> step.on("Saw", 1).after("B", "1")))
                .job("D", job -> job.operation("1", on("Saw", 5)))
                .job("E", job -> job.operation("1", on("Saw", 5)))
                .combine(
                        "Both", group -> group.member("B", "2").member("D", "7").on("Saw", 1))
                .fix("D", "1", "Saw", 0)
                .fix("E", "1", "Saw", 2);
        assertThat(shop.faults())
                .map(Message::code)
                .containsExactly(
                        "problem.unknownResource",
                        "problem.unknownOperation",
                        "problem.unknownMachine",
                        "problem.unknownMachine",
                        "problem.noDurations",
                        "problem.unknownJob",
                        "problem.deadlock",
                        "problem.fitsNoStretch",
                        "problem.fixedRowsOverlap");
        assertThatThrownBy(shop::build).hasMessage(shop.faults().get(0).text());
    }

    @Test
    void partsThatAreWrongInThemselvesAreListedOnRequest() {
        ProblemBuilder shop = Problem.builder("made up")
                .deferringFaults()
                .machines("Saw", "Saw")
                .job(
                        "A",
                        job -> job.operation("1", on("Saw", -1))
                                .operation("2", on("Saw", -2))
                                .operation("3", on("Mill", 1)));
        assertThat(shop.faults())
                .map(Message::code)
                .containsExactly(
                        "problem.idTwice", "problem.badDuration", "problem.badDuration", "problem.unknownMachine");
        assertThatThrownBy(Problem.builder("made up").deferringFaults().machines("Saw", "Saw")::build)
                .hasMessageContaining("two machines");
        assertThat(Problem.builder("empty").faults()).isEmpty();
    }

    @Test
    void aJobThatIsLeftUnfinishedHasOneFault() {
        assertThat(Problem.builder("made up")
                        .deferringFaults()
                        .job("A", job -> job.release(-1).operation("1", on("Saw", 5)))
                        .job(
                                "B",
                                job -> job.operation(
                                        "1", step -> step.on("Saw", 1).after("A", "1")))
                        .faults())
                .map(Message::code)
                .containsExactly("problem.outOfRange");
    }
}
