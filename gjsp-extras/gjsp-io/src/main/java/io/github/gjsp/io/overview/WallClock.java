package io.github.gjsp.io.overview;

import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A clock's ticks against its wall clock, on which a day may have 23 or 25 hours.
 *
 * @param clock a clock with an origin
 */
public record WallClock(PlantClock clock) {
    private static final double MOST_DATED_SECONDS = 3e10;

    /**
     * A stretch of time in which nobody sets the clocks.
     *
     * @param from its first tick, which need not be whole
     * @param ahead the seconds that the clocks have been put forward since tick 0, in all
     */
    public record Stretch(double from, long ahead) {}

    /** Nothing unless the times of this schedule can be shown as dates. */
    public static Optional<WallClock> of(Schedule schedule) {
        return schedule.problem()
                .clock()
                .filter(clock -> clock.origin()
                        .filter(origin -> Math.abs(origin.getYear()) < 10_000)
                        .isPresent())
                .map(WallClock::new)
                .filter(wall -> wall.reaches(schedule.makespan()));
    }

    public static double secondsPerTick(PlantClock clock) {
        return (double) clock.unit().getDuration().toSeconds() / (double) clock.ticksPerUnit();
    }

    /** Whether the tick is near enough to have a date worth showing. */
    public boolean reaches(long tick) {
        return Math.abs((double) tick * secondsPerTick(clock)) < MOST_DATED_SECONDS;
    }

    /** The first tick of a day. */
    long startOf(LocalDate day) {
        return ticksIn(clock, Duration.between(origin(), day.atStartOfDay(origin().getZone())));
    }

    /** Rounded up, since midnight may fall between two ticks. */
    static long ticksIn(PlantClock clock, Duration length) {
        return BigDecimal.valueOf(length.getSeconds())
                .add(BigDecimal.valueOf(length.getNano(), 9))
                .multiply(BigDecimal.valueOf(clock.ticksPerUnit()))
                .divide(BigDecimal.valueOf(clock.unit().getDuration().toSeconds()), 0, RoundingMode.CEILING)
                .min(BigDecimal.valueOf(Problem.MAX_TIME))
                .longValueExact();
    }

    /** The stretches from tick 0 up to a tick: one, and one more for each change of the clocks. */
    public List<Stretch> stretches(long until) {
        ZonedDateTime origin = origin();
        ZoneRules rules = origin.getZone().getRules();
        List<Stretch> stretches = new ArrayList<>(List.of(new Stretch(0, 0)));
        for (ZoneOffsetTransition change = rules.nextTransition(origin.toInstant());
                change != null;
                change = rules.nextTransition(change.getInstant())) {
            double tick = (double) (change.toEpochSecond() - origin.toEpochSecond()) / secondsPerTick(clock);
            if (tick > (double) until) {
                break;
            }
            stretches.add(new Stretch(
                    tick,
                    (long) change.getOffsetAfter().getTotalSeconds()
                            - origin.getOffset().getTotalSeconds()));
        }
        return stretches;
    }

    private ZonedDateTime origin() {
        return clock.origin().orElseThrow().atZone(clock.zone().orElse(ZoneOffset.UTC));
    }

    /** The day that ends at a tick, if that is a midnight. A due time there is better known by this date. */
    public Optional<LocalDate> dayEndingAt(long tick) {
        return reaches(tick) && clock.dateTime(tick).toLocalTime().equals(LocalTime.MIDNIGHT)
                ? Optional.of(clock.dateTime(tick).toLocalDate().minusDays(1))
                : Optional.empty();
    }
}
