package io.github.gjsp.replan;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Span;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Solver;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class PinsTest {
    private static final Solver QUICK =
            Solvers.memetic().generations(1).threads(1).build();

    private static FixedOperation pin(String operation, String machine, long start, OptionalLong end) {
        return FixedOperation.of(new OperationId("A", operation), machine, start, end, FixedOperation.Mark.PINNED);
    }

    private static ProblemBuilder dayShift(long secondStep) {
        return Problem.builder("made up")
                .machine("Mill", mill -> mill.shifts(24, List.of(new Span(0, 8))))
                .machines("Saw")
                .job("A", job -> job.operation("1", on("Saw", 2)).operation("2", on("Mill", secondStep)))
                .fix("A", "1", "Saw", 0);
    }

    private static Schedule after(Problem problem, long... replans) {
        Schedule plan = QUICK.solve(problem).schedule();
        for (long now : replans) {
            plan = Replan.at(now, plan.problem(), plan).solve(QUICK).schedule();
        }
        return plan;
    }

    @Test
    void aPinKeepsItsEndAndItsMachineHoweverOftenOneReplans() {
        assertThat(after(
                                dayShift(3)
                                        .fix(pin("2", "Saw", 5, OptionalLong.of(20)))
                                        .build(),
                                1,
                                6,
                                7,
                                30,
                                40)
                        .assignment("A", "2"))
                .isEqualTo(Assignment.of("A", "2", "Saw", 5, 20));
    }

    @Test
    void aPinInOvertimeHoldsWithAWarning() {
        for (long length : new long[] {3, 12}) {
            Problem problem = dayShift(length)
                    .fix(pin("2", "Mill", 10, OptionalLong.empty()))
                    .build();
            assertThat(Replan.at(1, problem, after(problem)).warnings())
                    .containsExactly("A/2 is pinned at 10, which holds, but it does not lie within the shifts of Mill");
            assertThat(after(problem, 1, 11, 12, 30, 40).assignment("A", "2"))
                    .isEqualTo(Assignment.of("A", "2", "Mill", 10, 10 + length));
        }
    }

    @Test
    void aBreakdownStopsAPinThatHasNoStatedEnd() {
        Schedule plan = after(
                dayShift(3).fix(pin("2", "Mill", 10, OptionalLong.empty())).build(), 11);
        assertThat(Replan.at(12, plan.problem(), plan)
                        .withBreakdown("Mill", 12, 14)
                        .solve(QUICK)
                        .schedule()
                        .assignment("A", "2")
                        .start())
                .isEqualTo(24);
    }

    @Test
    void whatFitsNoShiftIsRefusedWithTheReasonThatItsPinIsDropped() {
        Problem problem =
                dayShift(12).fix(pin("2", "Mill", 10, OptionalLong.empty())).build();
        assertThatThrownBy(Replan.at(1, problem, after(problem)).withActualEnd("A", "1", 11)::problem)
                .hasMessageContainingAll("the pin of A/2 at 10 is dropped", "fits no working stretch");
    }

    @Test
    void aSetupThatKeepsAPinFromBeingReachedIsNamed() {
        Problem free = Problem.builder("made up")
                .machine("Press", press -> press.defaultSetup(5))
                .job(
                        "A",
                        job -> job.operation("1", step -> step.on("Press", 4).family("red"))
                                .operation("2", step -> step.on("Press", 4).family("blue")))
                .build();
        assertThat(Replan.at(0, free, after(free))
                        .withChange(problem -> problem.fix(pin("2", "Press", 6, OptionalLong.empty())))
                        .warnings())
                .containsExactly(
                        "the pin of A/2 at 6 is dropped, since A/1 ends at 4, which leaves too little time for the setup of Press before A/2");
    }

    @Test
    void workThatOnlyStoodInThePlanGivesWayToAPinWhoseTimeHasCome() {
        Problem free = Problem.builder("made up")
                .job("A", job -> job.operation("1", on("Saw", 4)))
                .job("B", job -> job.operation("1", on("Saw", 3)))
                .build();
        List<Assignment> running = List.of(Assignment.of("B", "1", "Saw", 2, 5), Assignment.of("A", "1", "Saw", 5, 9));
        Replan replan =
                Replan.at(20, free, running).withChange(problem -> problem.fix(pin("1", "Saw", 3, OptionalLong.of(8))));
        assertThat(replan.solve(QUICK).schedule().assignments())
                .containsExactly(Assignment.of("A", "1", "Saw", 3, 8), Assignment.of("B", "1", "Saw", 8, 11));
        assertThat(replan.warnings()).isEmpty();
        assertThat(replan.withActualStart("B", "1", 2).warningMessages())
                .map(Message::code)
                .containsExactly("replan.pinMoved");
    }
}
