package io.github.gjsp.timetable;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.UnitSpan;
import io.github.gjsp.schedule.Schedule;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each of these would take years to work out one shift at a time. */
class FarTimesTest {
    private static final long DAYS = 100_000_000_000L;

    private static Schedule solved(Problem shop) {
        return Solvers.memetic().generations(1).threads(1).build().solve(shop).schedule();
    }

    @Test
    void workGoesOnWhenEnoughOfACrewIsBackFromALongAbsence() {
        Problem shop = Problem.builder("away")
                .resource(
                        "Crew",
                        crew -> crew.capacity(2)
                                .shifts(24, List.of(UnitSpan.of(6, 14)))
                                .downtime(UnitSpan.of(0, 24 * DAYS, 1)))
                .job(
                        "A",
                        job -> job.operation(
                                "1",
                                step -> step.on("M", 5).needs(Need.oneOf("Crew").units(2))))
                .build();
        assertThat(solved(shop).makespan()).isEqualTo(24 * DAYS + 11);
    }

    @Test
    void veryLongWorkEndsWithItsLastShiftAndIsAnalysed() {
        Problem shop = Problem.builder("long")
                .resource("Crew", crew -> crew.shifts(24, List.of(UnitSpan.of(8, 16))))
                .machine("M", machine -> machine.shifts(24, List.of(new Span(6, 14))))
                .job(
                        "A",
                        job -> job.operation(
                                "1",
                                step -> step.on("M", 6 * DAYS).pausable(true).needs(Need.oneOf("Crew"))))
                .build();
        Schedule plan = solved(shop);
        assertThat(plan.makespan()).isEqualTo(24 * (DAYS - 1) + 14);
        assertThat(ScheduleAnalysis.of(plan).pausesOf("A", "1"))
                .hasSize(100_000)
                .startsWith(new Span(14, 32));
    }
}
