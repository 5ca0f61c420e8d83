package io.github.gjsp.replan;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.check.Violation;
import io.github.gjsp.problem.Handover;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Resource;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.Solver;
import io.github.gjsp.testkit.Shops;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

/** Replans of shops with the rules between steps, handovers and setters. */
class StepReplanTest {
    private static final Solver SOLVER =
            Solvers.memetic().threads(1).populationSize(2).evaluations(150).build();

    @Property(seed = "1", tries = 25)
    void aChainOfReplansKeepsThePastAndBreaksALimitOnlyBySayingSo(@ForAll long seed) {
        UniformRandomProvider random = Shops.stream(seed);
        Problem shop = Shops.withEveryRule(seed, 24);
        Schedule plan = SOLVER.solve(shop).schedule();
        long step = 1 + plan.makespan() / 12;
        for (int round = 0; round < 20; round++) {
            long now = shop.now() + random.nextLong(step + 1);
            Replan replan = disturbed(Replan.at(now, shop, plan), shop, plan, now, random);
            Result result = replan.solve(SOLVER);
            Schedule next = result.schedule();
            assertThat(ScheduleChecker.faults(replan.problem(), next.assignments()))
                    .as("round %d", round)
                    .isEmpty();
            assertThat(ScheduleChecker.check(next).stream()
                            .mapToLong(Violation::amount)
                            .sum())
                    .isEqualTo(result.excess());
            long earlierNow = shop.now();
            shop.fixed().stream()
                    .filter(row -> row.start() < earlierNow && row.end().orElse(Long.MAX_VALUE) < earlierNow)
                    .forEach(row -> {
                        Assignment kept =
                                next.assignment(row.id().job(), row.id().operation());
                        assertThat(List.of(kept.machine(), kept.start(), kept.end(), kept.handovers()))
                                .as("%s", row)
                                .isEqualTo(List.of(
                                        row.machine(), row.start(), row.end().getAsLong(), row.handovers()));
                    });
            shop = replan.problem();
            plan = next;
        }
    }

    private static Replan disturbed(
            Replan replan, Problem shop, Schedule plan, long now, UniformRandomProvider random) {
        List<String> names = Stream.concat(
                        shop.machines().stream().map(Machine::id),
                        shop.resources().stream().map(Resource::id))
                .toList();
        Replan broken = replan.withBreakdown(names.get(random.nextInt(names.size())), now, now + random.nextInt(1, 25));
        for (Assignment row : plan.assignments()) {
            if (row.start() >= shop.now() && row.start() < now && random.nextInt(5) == 0) {
                broken = broken.withActualStart(
                        row.job(), row.operation(), Math.min(now, row.start() + random.nextInt(3)));
            }
        }
        return switch (random.nextInt(5)) {
            case 0 -> broken.handingOver();
            case 1 -> broken.withFreeze(random.nextInt(60));
            case 2 -> broken.shiftingOnly();
            default -> broken;
        };
    }

    @Property(seed = "2", tries = 60)
    void withNoNewsThePastIsAsItWasPlanned(@ForAll long seed) {
        Problem shop = Shops.withEveryRule(seed, 16).toBuilder().now(0).build();
        ProblemBuilder free = shop.toBuilder();
        free.removeFixed();
        Schedule plan = SOLVER.solve(free.build()).schedule();
        long now = plan.makespan() / 2;
        Replan replan = Replan.at(now, plan.problem(), plan);
        assertThat(replan.problem().fixed())
                .map(row -> List.of(row.id(), row.start(), row.end().orElseThrow(), Set.copyOf(row.handovers())))
                .containsExactlyInAnyOrderElementsOf(plan.assignments().stream()
                        .filter(row -> row.start() < now)
                        .map(row -> List.of(row.id(), row.start(), row.end(), Set.copyOf(row.handovers())))
                        .toList());
    }

    private static Replan sick(boolean mayHandOver, boolean isSecondBusy) {
        Problem shop = Problem.builder("sick")
                .resource("First", each -> {})
                .resource("Second", each -> {})
                .machine(
                        "Lathe",
                        lathe -> lathe.needs(Need.oneOf("First", "Second").handover(mayHandOver)))
                .machine("Mill", mill -> mill.needs(Need.oneOf("Second")))
                .job(
                        "A",
                        job -> job.operation(
                                "Turn", step -> step.on("Lathe", 10).pausable(true)))
                .job("B", job -> job.operation("Cut", step -> step.on("Mill", isSecondBusy ? 6 : 1)))
                .build();
        return Replan.at(
                        4,
                        shop,
                        List.of(
                                Assignment.of("A", "Turn", "Lathe", 0, 10).with(List.of("First")),
                                Assignment.of("B", "Cut", "Mill", 1, isSecondBusy ? 7 : 2)
                                        .with(List.of("Second"))))
                .withBreakdown("First", 4, 100);
    }

    @Test
    void runningWorkGoesToAColleagueOnceThatOneIsFree() {
        assertThat(sick(true, false)
                        .solve(SOLVER)
                        .schedule()
                        .assignment("A", "Turn")
                        .handovers())
                .containsExactly(new Handover(4, "First", "Second"));
        Schedule later = sick(true, true).solve(SOLVER).schedule();
        assertThat(later.assignment("A", "Turn").handovers()).containsExactly(new Handover(7, "First", "Second"));
        assertThat(later.assignment("B", "Cut").start()).isEqualTo(1);
    }

    @Test
    void workThatMayNotBeHandedOverSaysWhoIsFree() {
        assertThat(sick(false, false).warnings())
                .singleElement()
                .asString()
                .contains("A/Turn", "First", "Second", "96", "--hand-over");
        assertThat(sick(false, false).handingOver().solve(SOLVER).schedule().makespan())
                .isEqualTo(10);
    }

    @Test
    void theStartOfTheNextStepDoesNotShortenWorkInLots() {
        Problem shop = Problem.builder("lots")
                .machines("Saw", "Drill")
                .job(
                        "A",
                        job -> job.operation("Cut", step -> step.on("Saw", 20).firstLot(25))
                                .operation("Bore", step -> step.on("Drill", 20)))
                .build();
        Replan replan = Replan.at(8, shop, SOLVER.solve(shop).schedule()).withActualStart("A", "Bore", 6);
        assertThat(replan.solve(SOLVER).schedule().assignment("A", "Cut").end()).isEqualTo(20);
    }
}
