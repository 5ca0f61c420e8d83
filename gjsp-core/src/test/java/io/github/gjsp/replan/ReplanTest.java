package io.github.gjsp.replan;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.Solvers;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.MachineBuilder;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.testkit.Shops;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class ReplanTest {
    private static final Solver QUICK =
            Solvers.memetic().generations(1).threads(1).build();

    private static Problem line(Consumer<MachineBuilder> press, boolean pausable) {
        return Problem.builder("line")
                .machine("Press", press)
                .machines("Bench")
                .job(
                        "A",
                        job -> job.operation(
                                        "1",
                                        step -> step.on("Press", 10)
                                                .family("red")
                                                .pausable(pausable))
                                .operation("2", on("Bench", 30)))
                .job("B", job -> job.operation("1", step -> step.on("Press", 10).family("blue")))
                .build();
    }

    private final Problem shop = line(press -> press.defaultSetup(6), false);
    private final Schedule plan = Schedule.of(
            shop,
            List.of(
                    Assignment.of("A", "1", "Press", 0, 10),
                    Assignment.of("A", "2", "Bench", 10, 40),
                    Assignment.of("B", "1", "Press", 16, 26)));

    @Test
    void whatHasStartedIsFixedAndASetupUnderWayGoesOn() {
        Problem frozen = Replan.at(12, shop, plan).problem();
        assertThat(frozen.fixed())
                .map(row -> row.id() + " " + row.end().getAsLong())
                .containsExactly("A/1 10", "A/2 40");
        assertThat(frozen.machines().get(0).preparing()).contains("blue");
        assertThat(Replan.at(10, shop, plan).problem().machines().get(0).preparing())
                .isEmpty();
    }

    @Test
    void anActualWinsOverThePlan() {
        Replan replan =
                Replan.at(20, shop.toBuilder().fix("A", "1", "Press", 0, 18).build(), plan);
        assertThat(replan.plannedAgain().values()).containsExactly("A/1 holds Press from 0 to 18");
        assertThat(replan.solve(QUICK).schedule().assignment("A", "2").start()).isEqualTo(18);
    }

    @Test
    void whatCameBeforeAReportedActualRanAsPlanned() {
        ProblemBuilder overran = shop.toBuilder().fix("A", "2", "Bench", 12, 50);
        assertThat(Replan.completeActuals(overran, plan.assignments()).fixed())
                .map(row -> row.id() + " " + row.start())
                .containsExactly("A/2 12", "A/1 0");
        assertThat(overran.removeFixed()).hasSize(1);
        assertThatThrownBy(() -> Replan.completeActuals(overran.fix("A", "2", "Bench", 8, 50), plan.assignments()))
                .hasMessageContaining("A/1 ends at 10");
    }

    @Test
    void newDowntimeRestartsARunningTaskUnlessItMayPause() {
        Replan restarted = Replan.at(5, line(press -> press.downtime(5, 8), false), plan);
        assertThat(restarted.plannedAgain()).containsOnlyKeys(new OperationId("A", "1"));
        assertThat(restarted.solve(QUICK).schedule().assignment("A", "1"))
                .isEqualTo(Assignment.of("A", "1", "Press", 8, 18));
        assertThat(Replan.at(5, line(press -> press.downtime(5, 8), true), plan)
                        .solve(QUICK)
                        .schedule()
                        .assignment("A", "1"))
                .isEqualTo(Assignment.of("A", "1", "Press", 0, 13));
    }

    @Test
    void workDoneOnAMachineThatIsGoneStaysDone() {
        Problem without = Problem.builder("line")
                .job("A", job -> job.operation("1", on("Bench", 10)).operation("2", on("Bench", 30)))
                .job("B", job -> job.operation("1", on("Bench", 10)))
                .build();
        Replan replan = Replan.at(20, without, plan);
        assertThat(replan.plannedAgain().values()).containsExactly("its machine Press is gone");
        assertThat(replan.solve(QUICK).schedule().onMachine("Press")).containsExactly(plan.assignment("A", "1"));
    }

    @Test
    void aRushOrderMovesOnlyWhatItMust() {
        Problem rush = shop.toBuilder()
                .job("Rush", job -> job.operation("1", on("Press", 2)))
                .build();
        PlanChanges changes =
                PlanChanges.between(plan, Replan.at(1, rush, plan).solve(QUICK).schedule());
        assertThat(changes.moved()).isEmpty();
        assertThat(changes.added()).map(Assignment::job).containsExactly("Rush");
    }

    @Property(seed = "1", tries = 150, shrinking = ShrinkingMode.OFF)
    void withNothingChangedNothingMovesUnlessTheObjectiveImproves(@ForAll long seed) {
        Problem problem = Shops.any(seed);
        Schedule earlier = Solvers.ahiga()
                .populationSize(4)
                .generations(0)
                .build()
                .solve(problem)
                .schedule();
        assertThat(QUICK.solve(problem, QUICK.settings().withStart(earlier)).objective())
                .isLessThanOrEqualTo(earlier.objective());
        Replan replan =
                Replan.at(problem.now() + Shops.stream(seed).nextLong(earlier.makespan() + 1), problem, earlier);
        // A made-up fixed row may run into downtime, or leave no room for a lag.
        Assume.that(replan.warnings().isEmpty());
        Result result = replan.withTolerance(0).solve(QUICK);
        assertThat(replan.plannedAgain()).isEmpty();
        assertThat(result.objective()).isLessThanOrEqualTo(earlier.objective());
        assertThat(PlanChanges.between(earlier, result.schedule()).moved().isEmpty())
                .isEqualTo(result.objective() == earlier.objective());
    }

    @Property(seed = "2", tries = 25, shrinking = ShrinkingMode.OFF)
    void tenReplansInARowLoseAndDuplicateNothing(@ForAll long seed) {
        UniformRandomProvider random = Shops.stream(seed);
        Problem problem = Shops.any(seed);
        Schedule running = QUICK.solve(problem).schedule();
        for (int round = 1; round <= 10; round++) {
            long now = problem.now() + random.nextInt(15);
            String machine = problem.machines()
                    .get(random.nextInt(problem.machines().size()))
                    .id();
            Problem changed = problem.toBuilder()
                    .job("Rush " + round, job -> job.operation("1", on(machine, 3)))
                    .build();
            // Once its time has come, a pin takes as long as its operation does.
            boolean pinned = problem.fixed().stream().anyMatch(row -> row.mark() == FixedOperation.Mark.PINNED);
            Replan replan = Replan.at(now, changed, running).withBreakdown(machine, now, now + 4);
            Schedule next = replan.solve(QUICK).schedule();
            assertThat(next.assignments())
                    .map(Assignment::id)
                    .doesNotHaveDuplicates()
                    .hasSize(running.assignments().size() + 1);
            assertThat(next.assignments())
                    .containsAll(running.assignments().stream()
                            .filter(row -> row.end() < now
                                    && !pinned
                                    && replan.warnings().isEmpty()
                                    && !replan.plannedAgain().containsKey(row.id()))
                            .toList());
            problem = replan.problem();
            running = next;
        }
    }

    @Property(seed = "3", tries = 100)
    void anyScheduleOfAnyOtherShopWillDoAsAStart(@ForAll long seed) {
        Schedule foreign = QUICK.solve(Shops.any(seed + 1)).schedule();
        assertThat(ScheduleChecker.check(
                        QUICK.solve(Shops.any(seed), QUICK.settings().withStart(foreign))
                                .schedule()))
                .isEmpty();
    }

    @Test
    void aWaitWhoseCauseHasGoneIsClosedEvenForLessThanTheTolerance() {
        Problem one = Problem.builder("made up")
                .job("A", job -> job.operation("1", on("Press", 1000)))
                .build();
        Replan replan = Replan.at(0, one, List.of(Assignment.of("A", "1", "Press", 5, 1005)));
        assertThat(replan.solve(QUICK).objective()).isEqualTo(1000);
        assertThat(replan.shiftingOnly().solve(QUICK).objective()).isEqualTo(1005);
    }

    @Test
    void cancellingAJobLeavesWhatItSharedItsEnd() {
        Problem both = Problem.builder("made up")
                .machine("Oven", oven -> oven.batch(2))
                .machines("Mill")
                .job("A", job -> job.operation("1", on("Oven", 2)).operation("2", on("Mill", 1)))
                .job("B", job -> job.operation("1", on("Oven", 10)).operation("2", on("Mill", 5)))
                .combine("Both", group -> group.member("A", "2").member("B", "2"))
                .build();
        Schedule first = QUICK.solve(both).schedule();
        Schedule second =
                Replan.at(20, both, first).withoutJob("B").solve(QUICK).schedule();
        assertThat(Replan.at(30, second.problem(), second)
                        .solve(QUICK)
                        .schedule()
                        .assignments())
                .containsExactly(Assignment.of("A", "1", "Oven", 0, 10), Assignment.of("A", "2", "Mill", 10, 15))
                .isEqualTo(second.assignments());
    }
}
