package io.github.gjsp.report;

import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.check.Violation;
import io.github.gjsp.io.content.OwnValue;
import io.github.gjsp.io.overview.Headlines;
import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.io.overview.WallClock;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.internal.PlanRows;
import io.github.gjsp.solver.Improvement;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What is known of a schedule as a whole. */
final class Figures {
    final Schedule schedule;
    final Problem problem;
    /** If there is one, the bound, the best and the curve are of that, and not of the problem's objective. */
    final Optional<OwnValue> own;

    final long bound;
    /** The best objective found, which a tolerance may have passed over. */
    final long best;

    final List<Improvement> curve;
    final List<Violation> violations;
    /** Only a feasible schedule has one. */
    final Optional<ScheduleAnalysis> analysis;

    final Optional<PlantClock> clock;
    /** Whether times are shown as dates. */
    final boolean dated;

    final Optional<WallClock> wall;
    /** Empty unless the schedule is feasible. */
    final Headlines headlines;

    final ObjectiveWording objective;
    final Locale locale;

    private Figures(Figures other, Locale locale) {
        this.locale = locale;
        schedule = other.schedule;
        problem = other.problem;
        own = other.own;
        bound = other.bound;
        best = other.best;
        curve = other.curve;
        violations = other.violations;
        analysis = other.analysis;
        clock = other.clock;
        dated = other.dated;
        wall = other.wall;
        headlines = other.headlines;
        objective = other.objective;
    }

    Figures(Schedule schedule, long bound, long best, List<Improvement> curve) {
        this(schedule, Optional.empty(), bound, best, curve);
    }

    Figures(Schedule schedule, Optional<OwnValue> own, long bound, long best, List<Improvement> curve) {
        locale = Locale.ROOT;
        this.own = own;
        this.best = best;
        this.schedule = schedule;
        this.bound = bound;
        this.curve = curve;
        problem = PlanRows.routed(schedule).problem();
        violations = ScheduleChecker.faults(schedule.problem(), schedule.assignments());
        analysis = violations.isEmpty() ? Optional.of(ScheduleAnalysis.of(schedule)) : Optional.empty();
        clock = problem.clock();
        wall = WallClock.of(schedule);
        dated = wall.isPresent();
        headlines = analysis.map(Headlines::of).orElse(new Headlines(List.of(), List.of(), List.of()));
        objective = new ObjectiveWording(problem, Markup::number);
    }

    /** A value of what was minimised. */
    String minimised(long value) {
        return own.isPresent() ? Markup.number(value) : text(objective.total(value));
    }

    /** 0 without a clock. */
    double secondsPerTick() {
        return clock.map(WallClock::secondsPerTick).orElse(0.0);
    }

    String length(long ticks) {
        return clock.map(each -> Word.ofTime(each.describe(ticks)).in(locale)).orElse(Markup.number(ticks));
    }

    String moment(long tick) {
        return hasDate(tick)
                ? date(Message.of("report.momentPattern"), clock.orElseThrow().dateTime(tick))
                : length(tick);
    }

    /** A row's machine, resources and start. */
    String place(Assignment row) {
        return text(Message.of("report.place")
                .with(
                        "machine",
                        row.machine()
                                + row.mode().map(mode -> " (" + mode + ")").orElse(""))
                .with(
                        "crew",
                        row.resources().isEmpty()
                                ? Messages.NOTHING
                                : Message.of("report.crew").with("resources", String.join(", ", row.resources())))
                .with("time", moment(row.start())));
    }

    /** What the busiest machine is called. */
    String machineTitle() {
        return headlines.bottleneckIsAResource()
                ? text(Message.of("report.busiestMachine"))
                : text(Message.of("report.bottleneck"));
    }

    /** What the busiest resource is called. */
    String resourceTitle() {
        return headlines.bottleneckIsAResource()
                ? text(Message.of("report.bottleneck"))
                : text(Message.of("report.busiestResource"));
    }

    String shift(long ticks) {
        return ticks == 0
                ? text(Message.of("report.asBefore"))
                : text(
                        ticks > 0
                                ? Message.of("summary.later").with("length", length(ticks))
                                : Message.of("summary.earlier").with("length", length(-ticks)));
    }

    String due(long tick) {
        return wall.flatMap(each -> each.dayEndingAt(tick))
                .map(day -> date(Message.of("report.dayEndPattern"), day))
                .orElseGet(() -> moment(tick));
    }

    private boolean hasDate(long tick) {
        return wall.filter(each -> each.reaches(tick)).isPresent();
    }

    long jobsWithADueTime() {
        return problem.jobs().stream().filter(job -> job.due().isPresent()).count();
    }

    /** The stretches between changes of the clocks, up to a tick. */
    List<WallClock.Stretch> stretches(long until) {
        return wall.map(each -> each.stretches(until)).orElse(List.of(new WallClock.Stretch(0, 0)));
    }

    Figures in(Locale language) {
        return new Figures(this, language);
    }

    String text(Message message) {
        return message.text(locale);
    }

    /** The message is a pattern for a date. */
    String date(Message pattern, TemporalAccessor time) {
        return DateTimeFormatter.ofPattern(text(pattern), Word.isChinese(locale) ? locale : Locale.ENGLISH)
                .format(time);
    }
}
