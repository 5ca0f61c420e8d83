package io.github.gjsp.analysis;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.testkit.Shops;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleAnalysisTest {
    private final Problem shop = Problem.builder("shop")
            .machine("p", machine -> machine.defaultSetup(2).downtime(20, 25))
            .machines("q")
            .job(
                    "A",
                    job -> job.due(20)
                            .operation("1", step -> step.on("p", 4).family("red"))
                            .operation("2")
                            .operation("3", on("p", 6)))
            .job(
                    "B",
                    job -> job.release(1)
                            .due(40)
                            .operation("1", on("q", 2))
                            .operation("2", step -> step.on("p", 3).family("blue"))
                            .operation("3"))
            .job("C", job -> job.operation("1", on("q", 1)))
            .combine("X", group -> group.member("A", "2").member("B", "3").on("q", 8))
            .build();
    private final ScheduleAnalysis analysis = ScheduleAnalysis.of(Schedule.of(
            shop,
            List.of(
                    Assignment.of("A", "1", "p", 0, 4),
                    Assignment.of("B", "1", "q", 1, 3),
                    Assignment.of("C", "1", "q", 3, 4),
                    Assignment.of("B", "2", "p", 6, 9),
                    Assignment.of("A", "2", "q", 9, 17),
                    Assignment.of("B", "3", "q", 9, 17),
                    Assignment.of("A", "3", "p", 25, 31))));

    @ParameterizedTest
    @CsvSource({
        "A, 1, NOTHING, ",
        "B, 1, RELEASE, ",
        "C, 1, MACHINE, B/1",
        "B, 2, SETUP, A/1",
        "B, 3, PREDECESSOR, B/2",
        "A, 2, PARTNER, B/2",
        "A, 3, CALENDAR, A/2"
    })
    void tellsWhatAnOperationWaitedFor(String job, String operation, Wait.Cause cause, String after) {
        assertThat(analysis.waitOf(job, operation).cause()).isEqualTo(cause);
        assertThat(analysis.waitOf(job, operation).after().map(row -> row.id().toString()))
                .isEqualTo(Optional.ofNullable(after));
    }

    @Test
    void tellsABreakdownFromANight() {
        Problem nights = Problem.builder("nights")
                .machine(
                        "M",
                        machine -> machine.shifts(24, List.of(new Span(8, 16)))
                                .downtime(0, 8)
                                .downtime(30, 34))
                .job("A", job -> job.operation("1", on("M", 8)).operation("2", on("M", 2)))
                .build();
        ScheduleAnalysis waits = ScheduleAnalysis.of(Schedule.of(
                nights, List.of(Assignment.of("A", "1", "M", 8, 16), Assignment.of("A", "2", "M", 34, 36))));
        assertThat(waits.criticalChain()).extracting(Wait::cause).containsOnly(Wait.Cause.CALENDAR);
        assertThat(waits.criticalChain()).extracting(Wait::isDowntime).containsExactly(false, true);
    }

    @Test
    void sumsUpJobsMachinesAndTheCriticalChain() {
        assertThat(analysis.jobs())
                .map(JobOutcome::lateness)
                .containsExactly(OptionalLong.of(11), OptionalLong.of(-23), OptionalLong.empty());
        assertThat(analysis.machines())
                .map(Object::toString)
                .containsExactly("p: busy 13, setup 2, idle 11", "q: busy 11, setup 0, idle 20");
        assertThat(analysis.criticalChain())
                .map(wait -> wait.operation().id().toString())
                .containsExactly("A/1", "B/2", "A/2", "A/3");
        assertThat(analysis.criticalChain("C"))
                .map(Wait::cause)
                .containsExactly(Wait.Cause.RELEASE, Wait.Cause.MACHINE);
    }

    @Property(seed = "1")
    void inASolversScheduleEveryWaitHasACause(@ForAll long seed) {
        Schedule plan = Solvers.ahiga()
                .populationSize(2)
                .generations(0)
                .build()
                .solve(Shops.any(seed))
                .schedule();
        ScheduleAnalysis answers = ScheduleAnalysis.of(plan);
        assertThat(plan.assignments())
                .filteredOn(row -> row.start() > 0 && row.end() > row.start())
                .noneMatch(row -> answers.waitOf(row.job(), row.operation()).cause() == Wait.Cause.NOTHING);
        assertThat(answers.machines().stream().mapToLong(MachineUse::setup).sum())
                .isEqualTo(plan.value(Term.SETUP_TIME));
    }
}
