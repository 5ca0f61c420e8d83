package io.github.gjsp.report;

import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.check.Violation;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Improvement;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What is known of a schedule as a whole. */
final class Figures {
    final Schedule schedule;
    final Problem problem;
    final long bound;
    final List<Improvement> curve;
    final List<Violation> violations;
    /** Only a feasible schedule has one. */
    final Optional<ScheduleAnalysis> analysis;

    final Optional<PlantClock> clock;
    /** Whether times are shown as dates. */
    final boolean dated;

    private static final double MOST_DATED_SECONDS = 3e10;
    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm", Locale.ENGLISH);

    Figures(Schedule schedule, long bound, List<Improvement> curve) {
        this.schedule = schedule;
        this.bound = bound;
        this.curve = curve;
        problem = schedule.problem();
        violations = ScheduleChecker.check(schedule);
        analysis = violations.isEmpty() ? Optional.of(ScheduleAnalysis.of(schedule)) : Optional.empty();
        clock = problem.clock();
        dated = clock.flatMap(PlantClock::origin)
                        .filter(origin -> Math.abs(origin.getYear()) < 10_000)
                        .isPresent()
                && schedule.makespan() * secondsPerTick() < MOST_DATED_SECONDS;
    }

    /** 0 without a clock. */
    double secondsPerTick() {
        return clock.map(each -> (double) each.unit().getDuration().toSeconds() / (double) each.ticksPerUnit())
                .orElse(0.0);
    }

    String length(long ticks) {
        return clock.map(each -> each.describe(ticks)).orElse(Markup.number(ticks));
    }

    String moment(long tick) {
        return dated && Math.abs(tick * secondsPerTick()) < MOST_DATED_SECONDS
                ? MOMENT.format(clock.orElseThrow().dateTime(tick))
                : length(tick);
    }
}
