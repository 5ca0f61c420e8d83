package io.github.gjsp.search.plant;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.Option;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import org.junit.jupiter.api.Test;

class TidyingTest {
    @Test
    void aTidyScheduleWastesNoMachineTimeAndNoWait() {
        ProblemBuilder shop = Problem.builder("slack")
                .machines("Oven", "Slow", "Fast")
                .machine("Booth", booth -> booth.defaultSetup(5))
                .job("Long", job -> job.operation("1", Option.on("Oven", 1000)));
        for (int job = 0; job < 6; job++) {
            String colour = job % 2 == 0 ? "red" : "blue";
            shop.job(
                    "J" + job,
                    route -> route.operation("1", Option.on("Slow", 20), Option.on("Fast", 10))
                            .operation("2", step -> step.on("Booth", 10).family(colour)));
        }
        Schedule plan = Solvers.memetic().build().solve(shop.build()).schedule();
        assertThat(plan.onMachine("Slow")).isEmpty();
        assertThat(plan.value(Term.SETUP_TIME)).isEqualTo(5);
        assertThat(plan.onMachine("Booth").get(5).end()).isEqualTo(75);
    }

    @Test
    void aTidyScheduleLeavesTheSlowMachineAndFillsTheFurnace() {
        ProblemBuilder shop = Problem.builder("slack")
                .resources("Setter")
                .machines("Oven", "Slow", "Fast")
                .machine("Furnace", furnace -> furnace.batch(8))
                .job("Long", job -> job.operation("1", Option.on("Oven", 1000)));
        for (int job = 0; job < 8; job++) {
            shop.job(
                    "J" + job,
                    route -> route.operation(
                                    "1",
                                    step -> step.on("Slow", 20).on("Fast", 10).needs(Need.oneOf("Setter")))
                            .operation("2", Option.on("Furnace", 50)));
        }
        Schedule plan = Solvers.memetic()
                .enumerating(false)
                .generations(1)
                .build()
                .solve(shop.build())
                .schedule();
        assertThat(plan.onMachine("Slow")).isEmpty();
        assertThat(plan.onMachine("Furnace").stream().map(Assignment::start).distinct())
                .hasSizeLessThan(3);
    }
}
