package io.github.gjsp.question;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.analysis.JobTime;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.Term;
import io.github.gjsp.problem.UnitSpan;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Solver;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QuestionsTest {
    private static final Solver QUICK =
            Solvers.memetic().generations(2).threads(1).build();

    /** A is due when it ends, and B has time. */
    private static ProblemBuilder twoJobs() {
        return Problem.builder("made up")
                .machine("Mill", mill -> mill.shifts(24, List.of(new Span(0, 16))))
                .job("A", job -> job.due(4).operation("1", on("Mill", 4)))
                .job("B", job -> job.due(40).operation("1", on("Mill", 4)))
                .objective(Map.of(Term.TARDINESS, 1L));
    }

    private static Assignment row(String id, String machine, long start, long end) {
        return Assignment.of(id.split("/", -1)[0], id.split("/", -1)[1], machine, start, end);
    }

    private static final List<Assignment> TWO = List.of(row("A/1", "Mill", 0, 4), row("B/1", "Mill", 4, 8));

    private static Questions at(long now, ProblemBuilder shop, List<Assignment> rows) {
        return Questions.of(Replan.at(now, shop.build(), rows));
    }

    @Test
    void threeDatesAndWhoPays() {
        Promise promise = at(0, twoJobs().job("New", job -> job.operation("1", on("Mill", 4))), TWO)
                .promise();
        assertThat(Stream.of(Keep.values()).map(promise::completion)).containsExactly(12L, 8L, 4L);
        assertThat(promise.proposal(Keep.NONE).jobChanges().get(0)).hasToString("A: 4 -> 8, late by 0 -> 4");
    }

    @Test
    void anEnquiryTakesTheWayThatIsFree() {
        Promise promise = at(
                        0,
                        twoJobs()
                                .machines("EDM")
                                .job(
                                        "New",
                                        job -> job.operation("Mill", on("Mill", 2))
                                                .operation("Sink", on("EDM", 6))
                                                .alternative("Way", List.of(List.of("Mill"), List.of("Sink")))),
                        TWO)
                .promise();
        assertThat(Stream.of(Keep.values()).map(promise::completion)).containsExactly(6L, 6L, 2L);
    }

    @Test
    void evenTheFirstPlaceKeepsAnothersDeadline() {
        assertThat(at(
                                0,
                                twoJobs()
                                        .editJob("A", job -> job.deadline(4))
                                        .job("New", job -> job.operation("1", on("Mill", 4))),
                                TWO)
                        .promise()
                        .completion(Keep.NONE))
                .isEqualTo(8);
    }

    @Test
    void badQuestionsAreRefused() {
        assertThatThrownBy(() -> at(0, twoJobs(), TWO).promise()).hasMessageContaining("nothing to promise");
        assertThatThrownBy(() -> at(0, twoJobs(), TWO).move("B", "2", 0)).hasMessageContaining("use one of \"1\"");
        assertThatThrownBy(() -> at(0, twoJobs(), TWO).why("C", QUICK)).hasMessageContaining("no job \"C\"");
        assertThatThrownBy(() -> at(1, twoJobs(), TWO).move("A", "1", 9)).hasMessageContaining("started at 0");
    }

    private static void assertRefused(
            Questions questions, String id, long time, MoveRefusedException.Reason reason, long nearest) {
        assertThatThrownBy(() -> questions.move(id.split("/", -1)[0], id.split("/", -1)[1], time))
                .isInstanceOfSatisfying(MoveRefusedException.class, refusal -> {
                    assertThat(refusal.reason()).isEqualTo(reason);
                    assertThat(refusal.nearest()).hasValue(nearest);
                });
    }

    @Test
    void aRefusalHasItsCauseAndTheNearestTimeEitherWay() {
        assertRefused(at(0, twoJobs(), TWO), "B/1", 13, MoveRefusedException.Reason.CALENDAR, 12);
        assertRefused(at(0, twoJobs(), TWO), "B/1", 22, MoveRefusedException.Reason.CALENDAR, 24);
        assertRefused(at(1, twoJobs(), TWO), "B/1", 2, MoveRefusedException.Reason.OCCUPIED, 4);
        ProblemBuilder shop = Problem.builder("made up")
                .resource("Fitter", fitter -> fitter.downtime(UnitSpan.of(20, 30)))
                .machine("Saw", saw -> saw.defaultSetup(3))
                .machine("Bench", bench -> bench.needs(Need.oneOf("Fitter")))
                .job(
                        "A",
                        job -> job.operation(
                                        "1",
                                        step -> step.on("Saw", 4).family("x").lag(1))
                                .operation("2", on("Bench", 2)))
                .job("B", job -> job.operation("1", step -> step.on("Saw", 4).family("y")));
        Questions questions = at(
                1,
                shop,
                List.of(
                        row("A/1", "Saw", 0, 4),
                        row("A/2", "Bench", 5, 7).with(List.of("Fitter")),
                        row("B/1", "Saw", 9, 13)));
        assertRefused(questions, "A/2", 4, MoveRefusedException.Reason.PREDECESSOR, 5);
        assertRefused(questions, "B/1", 5, MoveRefusedException.Reason.SETUP, 7);
        assertRefused(questions, "A/2", 27, MoveRefusedException.Reason.RESOURCE, 30);
    }

    @Test
    void aPinLeavesItsPredecessorToTheNextSearch() {
        Problem shop = Problem.builder("made up")
                .job("A", job -> job.operation("1", on("Mill", 4)).operation("2", on("Drill", 1)))
                .objective(Map.of(Term.TARDINESS, 1L))
                .build();
        Schedule moved = Questions.of(Replan.at(0, shop, List.of(row("A/1", "Mill", 0, 4), row("A/2", "Drill", 4, 5))))
                .move("A", "2", 9)
                .schedule();
        for (long length : new long[] {5, 6}) {
            Schedule next = Replan.at(0, moved.problem(), moved)
                    .freeingWorkBeforePins()
                    .withJob("Rush", job -> job.due(0).operation("1", on("Mill", length)))
                    .solve(QUICK)
                    .schedule();
            assertThat(next.assignment("A", "2").start()).isEqualTo(9);
            assertThat(next.assignment("Rush", "1").start()).isEqualTo(length == 5 ? 0 : 4);
            assertThat(ScheduleChecker.check(next)).isEmpty();
        }
        assertThat(Questions.of(Replan.at(0, moved.problem(), moved))
                        .move("A", "2", 6)
                        .schedule()
                        .makespan())
                .isEqualTo(7);
    }

    @Test
    void aNightIsClosedTimeAndOvertimeCuresIt() {
        ProblemBuilder shop =
                twoJobs().editJob("B", job -> job.due(20).editOperation("1", step -> step.on("Mill", 14)));
        Explanation why =
                at(1, shop, List.of(TWO.get(0), row("B/1", "Mill", 24, 38))).why("B", QUICK);
        assertThat(why.time().parts())
                .containsExactly(
                        new JobTime.Part(JobTime.Kind.CALENDAR, "", 20),
                        new JobTime.Part(JobTime.Kind.WORK, "", 14),
                        new JobTime.Part(JobTime.Kind.MACHINE, "Mill", 4));
        assertThat(why.withoutRemedy()).isEqualTo(38);
        assertThat(why.remedies())
                .extracting(remedy -> remedy.kind() + " " + remedy.completion())
                .containsExactly("MACHINE 15", "OVERTIME 18", "PRIORITY 38");
    }

    @Test
    void plansOnTwoClocksAreComparedOnTheSecond() {
        Function<PlantClock, Problem> shop = clock -> Problem.builder("made up")
                .clock(clock)
                .job("A", job -> job.due(0).operation("1", on("Mill", Duration.ofHours(2))))
                .build();
        PlanComparison both = PlanComparison.of(
                Schedule.of(shop.apply(PlantClock.of(ChronoUnit.HOURS)), List.of(row("A/1", "Mill", 0, 2))),
                Schedule.of(shop.apply(PlantClock.of(ChronoUnit.MINUTES)), List.of(row("A/1", "Mill", 30, 150))));
        assertThat(both.jobChanges()).singleElement().hasToString("A: 120 -> 150, late by 120 -> 150");
        assertThat(both.first().loads()).isEqualTo(both.second().loads()).containsEntry("Mill", 120L);
        assertThat(both.changes().slid()).hasSize(1);
    }
}
