package io.github.gjsp.replan;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Solver;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A lathe turns Shaft from 0 to 180 and Bush to 300; a grinder grinds Shaft from 180 to 300. Times are minutes from 08:00. */
class ReplanStoriesTest {
    private static final Solver QUICK =
            Solvers.memetic().generations(1).threads(1).build();
    private static final LocalDateTime EIGHT = LocalDateTime.of(2027, 3, 1, 8, 0);
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private final Problem shop = Problem.builder("made up")
            .clock(PlantClock.of(ChronoUnit.MINUTES).startingAt(EIGHT).inZone(BERLIN))
            .machine("Lathe", lathe -> lathe.setup("brass", "steel", 50))
            .machines("Grinder")
            .job(
                    "Shaft",
                    job -> job.operation("turn", step -> step.on("Lathe", 180).family("steel"))
                            .operation("grind", on("Grinder", 120)))
            .job(
                    "Bush",
                    job -> job.operation("turn", step -> step.on("Lathe", 120).family("brass")))
            .build();
    private final Schedule plan = Schedule.of(
            shop,
            List.of(
                    Assignment.of("Shaft", "turn", "Lathe", 0, 180),
                    Assignment.of("Bush", "turn", "Lathe", 180, 300),
                    Assignment.of("Shaft", "grind", "Grinder", 180, 300)));

    private static List<String> fixed(Replan replan) {
        return replan.problem().fixed().stream()
                .map(row -> row.id() + " " + row.start() + "-"
                        + row.end().stream()
                                .mapToObj(Long::toString)
                                .findFirst()
                                .orElse("") + " " + row.mark())
                .sorted()
                .toList();
    }

    private static Replan next(long now, Replan earlier) {
        return Replan.at(now, earlier.problem(), earlier.solve(QUICK).schedule());
    }

    @Test
    void whatWasAssumedIsWorkedOutAnew() {
        Replan later = next(400, Replan.at(200, shop, plan)).withActualEnd("Shaft", "turn", 185);
        assertThat(fixed(later))
                .containsExactly(
                        "Bush/turn 185-305 ASSUMED", "Shaft/grind 185-305 ASSUMED", "Shaft/turn 0-185 ASSUMED_START");
        assertThat(later.warnings()).isEmpty();
        assertThat(later.assumptions())
                .containsExactly("2 of the unreported operations started later than planned, by up to 5 min");
    }

    @Test
    void aBreakdownThatIsToldLateUndoesAssumedWork() {
        Replan later = next(250, Replan.at(200, shop, plan))
                .withBreakdown(
                        "Lathe",
                        EIGHT.plusHours(1).atZone(BERLIN).toInstant(),
                        EIGHT.plusHours(7).atZone(BERLIN));
        assertThat(fixed(later)).isEmpty();
        assertThat(later.plannedAgain())
                .hasSize(3)
                .containsEntry(new OperationId("Shaft", "turn"), "it runs into downtime of Lathe");
    }

    @Test
    void aFactPullsBackWhatIsAssumed() {
        assertThat(fixed(Replan.at(100, shop, plan).withActualStart("Shaft", "grind", 90)))
                .containsExactly("Shaft/grind 90- NONE", "Shaft/turn 0-90 ASSUMED");
        assertThat(fixed(Replan.at(100, shop, plan).withActualStart("Shaft", "grind", 0)))
                .contains("Shaft/turn 0-0 ASSUMED");
    }

    @Test
    void aStartOnTheSameMachineIsAnEarlyEndOrASwap() {
        assertThat(fixed(Replan.at(175, shop, plan).withActualStart("Bush", "turn", 170)))
                .contains("Shaft/turn 0-170 ASSUMED");
        assertThat(fixed(Replan.at(60, shop, plan).withActualStart("Bush", "turn", 5)))
                .containsExactly("Bush/turn 5- NONE");
    }

    @Test
    void aReportedEndThatWasCutIsNoLongerAReport() {
        assertThat(fixed(Replan.at(200, shop, plan)
                        .withChange(problem -> problem.fix("Shaft", "turn", "Lathe", 0, 180))
                        .withActualStart("Shaft", "grind", 170)))
                .contains("Shaft/turn 0-170 ASSUMED_END");
    }

    @Test
    void aStepOutOfOrderIsNamed() {
        Replan replan =
                Replan.at(100, shop, plan).withActualStart("Shaft", "grind", 30).withActualStart("Shaft", "turn", 60);
        assertThat(replan.warnings()).singleElement().asString().contains("Shaft/turn", "Shaft/grind");
        assertThat(fixed(replan)).contains("Shaft/grind 30- NONE", "Shaft/turn 0-30 ASSUMED");
    }

    @Test
    void aReportedStartRunsOnUntilItMeetsDowntime() {
        Replan started = Replan.at(60, shop, plan).withActualStart("Shaft", "turn", 10);
        assertThat(next(200, started).assumptions())
                .singleElement()
                .asString()
                .contains("Shaft/turn", "taken as ended");
        assertThat(next(90, started).withBreakdown("Lathe", 90, 120).plannedAgain())
                .containsOnlyKeys(new OperationId("Shaft", "turn"));
    }

    @Test
    void aPinHoldsUntilItsTimeOrUntilItCannotBeReached() {
        Replan pinned = Replan.at(0, shop, plan).withChange(problem -> problem.fix("Shaft", "grind", "Grinder", 500));
        assertThat(fixed(pinned)).containsExactly("Shaft/grind 500- PINNED", "Shaft/turn 0-180 ASSUMED");
        assertThat(fixed(next(510, pinned))).contains("Shaft/grind 500-620 ASSUMED");
        Replan missed = next(10, pinned).withBreakdown("Lathe", 10, 400);
        assertThat(fixed(missed)).isEmpty();
        assertThat(missed.warnings()).singleElement().asString().contains("pin of Shaft/grind", "dropped");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aJobThatLeavesLeavesItsMachineInItsFamily(boolean isCancelled) {
        Replan replan = Replan.at(300, shop, plan)
                .withJob(
                        "Pin",
                        job -> job.operation(
                                "turn", step -> step.on("Lathe", 10).family("steel")));
        replan = isCancelled ? replan.withoutJob("Bush") : replan.droppingFinished();
        assertThat(replan.problem().jobs()).extracting(Job::id).doesNotContain("Bush");
        assertThat(replan.solve(QUICK).schedule().assignment("Pin", "turn").start())
                .isEqualTo(350);
        assertThat(next(300, replan)
                        .solve(QUICK)
                        .schedule()
                        .assignment("Pin", "turn")
                        .start())
                .isEqualTo(350);
    }

    @Test
    void theOriginMayHaveMovedAndTheTicksBeCoarser() {
        Problem later = Problem.builder("made up")
                .clock(PlantClock.of(ChronoUnit.HOURS)
                        .startingAt(EIGHT.plusMinutes(90))
                        .inZone(BERLIN))
                .job("Shaft", job -> job.operation("turn", on("Lathe", 3)).operation("grind", on("Grinder", 2)))
                .build();
        Schedule next =
                Replan.at(EIGHT.plusMinutes(100), later, plan).solve(QUICK).schedule();
        assertThat(next.assignments())
                .map(row -> next.problem().clock().orElseThrow().dateTime(row.start()))
                .containsExactly(EIGHT, EIGHT.plusHours(3));
    }

    @Test
    void theToleranceAndTheFreezeDecideWhatMayChange() {
        ProblemBuilder twins = Problem.builder("made up");
        List<Assignment> rows = new ArrayList<>();
        for (int job = 0; job < 4; job++) {
            twins.job("J" + job, route -> route.operation("1", on("A", 100), on("B", 100)));
            rows.add(Assignment.of("J" + job, "1", "A", 100L * job, 100L * job + 100));
        }
        Replan replan = Replan.at(0, twins.build(), rows);
        Function<Replan, String> outcome = each -> {
            Result result = each.solve(QUICK);
            return result.objective() + " with "
                    + each.changes(result.schedule()).changed().size()
                    + result.passedOver()
                            .map(better -> ", not " + better.objective())
                            .orElse("");
        };
        assertThat(Stream.of(
                                replan,
                                replan.withTolerance(50),
                                replan.withTolerance(100),
                                replan.withFreeze(250),
                                replan.shiftingOnly())
                        .map(outcome))
                .containsExactly(
                        "200 with 2", "300 with 1, not 200", "400 with 0, not 200", "300 with 1", "400 with 0");
    }
}
