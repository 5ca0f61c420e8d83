package io.github.gjsp.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.Solvers;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ClockChangeTest {
    private static final List<String> ZONES =
            List.of("Europe/Berlin", "America/New_York", "Australia/Lord_Howe", "America/Santiago");
    private static final int HALF_HOURS = 48;

    private record Plant(Problem problem, PlantClock clock, Span hours, Span overtime) {
        /** By the wall clock alone, which stands still while an hour is repeated. */
        boolean works(long tick) {
            LocalDateTime wall = LongStream.rangeClosed(Math.max(0, tick - 3), tick)
                    .mapToObj(each -> clock.instant(each)
                            .atZone(clock.zone().orElseThrow())
                            .toLocalDateTime())
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            int half = wall.toLocalTime().toSecondOfDay() / 1800;
            return Math.floorMod(half - hours.from(), HALF_HOURS) < hours.to() - hours.from()
                    || (overtime.from() <= tick && tick < overtime.to());
        }
    }

    private static Plant plant(long seed) {
        Random random = new Random(seed);
        ZoneId zone = ZoneId.of(ZONES.get(random.nextInt(ZONES.size())));
        LocalDateTime change = zone.getRules()
                .nextTransition(Instant.parse("2027-01-01T00:00:00Z").plus(Duration.ofDays(random.nextInt(900))))
                .getDateTimeBefore();
        PlantClock clock = PlantClock.of(ChronoUnit.HOURS, 2)
                .startingAt(change.minusHours(3 + random.nextInt(30)))
                .inZone(zone);
        int from = random.nextInt(HALF_HOURS);
        Span hours = new Span(from, from + 8 + random.nextInt(39));
        int extra = random.nextInt(90);
        Span overtime = new Span(extra, extra + random.nextInt(2) * random.nextInt(12));
        ProblemBuilder shop = Problem.builder("clock change")
                .clock(clock)
                .machine(
                        "M",
                        machine -> machine.weeklyShift(
                                        LocalTime.MIDNIGHT.plusMinutes(30 * hours.from()),
                                        LocalTime.MIDNIGHT.plusMinutes(30 * hours.to()),
                                        DayOfWeek.values())
                                .overtime(overtime.from(), overtime.to()));
        for (int job = 0; job < 10; job++) {
            shop.job(
                    "J" + job,
                    route -> route.operation(
                            "1",
                            step -> step.on("M", Duration.ofMinutes(30 + 30L * random.nextInt(8)))
                                    .pausable(random.nextBoolean())));
        }
        return new Plant(shop.build(), clock, hours, overtime);
    }

    @Property(seed = "12", tries = 300)
    void shiftsStartByTheWallClock(@ForAll long seed) {
        Plant plant = plant(seed);
        WorkingTime calendar = plant.problem.graph().rules().workingTime(0);
        Roster roster = new Roster(plant.problem.machines().get(0), plant.problem.clock());
        for (long tick = 0; tick < 3 * HALF_HOURS; tick++) {
            long expected = plant.works(tick) ? 1 : 0;
            assertThat(calendar.between(tick, tick + 1)).as("tick %d", tick).isEqualTo(expected);
            assertThat(Roster.timeTogether(List.of(roster), tick, tick + 1))
                    .as("the checker's tick %d", tick)
                    .isEqualTo(expected);
            assertThat(calendar.nextBreak(tick))
                    .isEqualTo(LongStream.iterate(tick, each -> each + 1)
                            .filter(each -> !plant.works(each))
                            .findFirst()
                            .orElseThrow());
            assertThat(calendar.nextWorking(tick))
                    .isEqualTo(LongStream.iterate(tick, each -> each + 1)
                            .filter(plant::works)
                            .findFirst()
                            .orElseThrow());
        }
    }

    @Property(seed = "13", tries = 100)
    void durationsAreRealTime(@ForAll long seed) {
        Plant plant = plant(seed);
        Schedule plan = Solvers.gaOoox()
                .populationSize(2)
                .generations(0)
                .build()
                .solve(plant.problem)
                .schedule();
        for (Job job : plant.problem.jobs()) {
            Assignment row = plan.assignment(job.id(), "1");
            long duration = job.operations().get(0).durations().get("M");
            assertThat(LongStream.range(row.start(), row.end())
                            .filter(plant::works)
                            .count())
                    .isEqualTo(duration);
            if (!job.operations().get(0).pausable()) {
                assertThat(Duration.between(plant.clock.instant(row.start()), plant.clock.instant(row.end())))
                        .isEqualTo(Duration.ofMinutes(30 * duration));
            }
        }
    }
}
