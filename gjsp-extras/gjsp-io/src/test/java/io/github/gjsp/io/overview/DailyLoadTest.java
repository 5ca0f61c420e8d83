package io.github.gjsp.io.overview;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.analysis.MachineUse;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.testkit.Shops;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DailyLoadTest {
    private static DailyLoad loadOf(Schedule plan, int mostFigures) {
        return new DailyLoad(plan, MachineSlots.byMachine(plan), mostFigures);
    }

    private static Schedule oneRun(PlantClock clock, long start, long end) {
        return Schedule.of(
                Problem.builder("made up")
                        .clock(clock)
                        .job("A", job -> job.operation("1", on("M", end - start)))
                        .build(),
                List.of(Assignment.of("A", "1", "M", start, end)));
    }

    @ParameterizedTest
    @CsvSource({"2027-03-27T06:00, 23, 19", "2027-10-30T06:00, 25, 17"})
    void aDayRunsFromMidnightToMidnightOnTheWall(LocalDateTime origin, long second, long third) {
        Schedule plan =
                oneRun(PlantClock.of(ChronoUnit.HOURS).startingAt(origin).inZone(ZoneId.of("Europe/Berlin")), 0, 60);
        assertThat(loadOf(plan, 100).of(0))
                .containsExactly(
                        new DailyLoad.Load(18, 0, 18, 0),
                        new DailyLoad.Load(second, 0, second, 0),
                        new DailyLoad.Load(third, 0, 24, 0));
    }

    @Test
    void withNoOriginDaysAreCountedFromTheFirstWithWork() {
        Schedule plan = oneRun(PlantClock.of(ChronoUnit.HOURS), 50, 130);
        assertThat(loadOf(plan, 100).days()).map(DailyLoad.Day::number).containsExactly(3L, 4L, 5L, 6L);
        assertThat(loadOf(plan, 100).isCutShort()).isFalse();
        assertThat(loadOf(plan, 2).isCutShort()).isTrue();
    }

    @Property(seed = "1", tries = 100)
    void theDaysAddUpToTheAnalysis(@ForAll long seed) {
        Problem shop = Shops.any(seed).toBuilder()
                .clock(PlantClock.of(ChronoUnit.DAYS, 7).startingAt(LocalDateTime.of(2027, 3, 26, 5, 0)))
                .build();
        Schedule plan = Solvers.ahiga()
                .populationSize(2)
                .threads(1)
                .generations(0)
                .build()
                .solve(shop)
                .schedule();
        DailyLoad load = loadOf(plan, 100_000);
        List<MachineUse> uses = ScheduleAnalysis.of(plan).machines();
        for (int machine = 0; machine < uses.size(); machine++) {
            assertThat(load.of(machine).stream().mapToLong(DailyLoad.Load::work).sum())
                    .isEqualTo(uses.get(machine).busy());
            assertThat(load.of(machine).stream()
                            .mapToLong(DailyLoad.Load::setup)
                            .sum())
                    .isLessThanOrEqualTo(uses.get(machine).setup());
        }
    }
}
