package io.github.gjsp.report;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.bound.LowerBounds;
import io.github.gjsp.io.OutputFiles;
import io.github.gjsp.io.StoredSchedule;
import io.github.gjsp.io.content.OwnValue;
import io.github.gjsp.io.overview.Change;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import io.github.gjsp.question.Explanation;
import io.github.gjsp.question.PlanComparison;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Improvement;
import io.github.gjsp.solver.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * A schedule as a page that works offline, with its figures and a Gantt chart to explore; or as the chart alone.
 *
 * <pre>{@code
 * Report.of(result).write(Path.of("plan.html"));
 * Report.of(schedule).byJob().write(Path.of("jobs.svg"));
 * }</pre>
 *
 * <p>Immutable. A schedule that breaks rules is drawn too, with a list of what it breaks.
 */
public final class Report {
    private final Figures figures;
    private final boolean byJob;
    private final Optional<List<Change>> changes;
    private final Function<QuestionSections, String> answer;

    private Report(
            Figures figures, boolean byJob, Optional<List<Change>> changes, Function<QuestionSections, String> answer) {
        this.answer = answer;
        this.changes = changes;
        this.figures = figures;
        this.byJob = byJob;
    }

    /** The report of a solve, with its bound and its convergence curve: those of the own objective, if it had one. */
    public static Report of(Result result) {
        return of(
                result.schedule(),
                OwnValue.of(result),
                result.lowerBound(),
                result.passedOver().orElse(result).objective(),
                result.improvements());
    }

    /** The report of any schedule. */
    public static Report of(Schedule schedule) {
        return of(schedule, Optional.empty(), 0, schedule.objective(), List.of());
    }

    /**
     * The report of a schedule from a file. The file's bound and curve are shown if its rows still bear them out.
     *
     * @throws IllegalArgumentException unless every operation is listed once, on a machine of the problem
     */
    public static Report of(StoredSchedule stored) {
        Schedule schedule = stored.schedule();
        if (!stored.faults().isEmpty()) {
            return of(schedule);
        }
        long minimised = stored.ownValue().orElse(schedule.objective());
        return of(
                schedule,
                stored.ownObjective().map(name -> new OwnValue(name, minimised, 0)),
                stored.lowerBound().orElse(0),
                minimised,
                stored.improvements());
    }

    /** A page that sets two plans side by side, above the chart of the second with its changes. */
    public static Report of(PlanComparison both) {
        Report second = of(both.second().schedule()).withChanges(both.changes());
        return new Report(second.figures, false, second.changes, sections -> sections.of(both));
    }

    /** A page with the parts of a job's time and the remedies that were tried, above the chart of the running plan. */
    public static Report of(Explanation why) {
        return new Report(of(why.schedule()).figures, false, Optional.empty(), sections -> sections.of(why));
    }

    /** The same with its page in Chinese, if that is the locale's language. A chart alone stays in English. */
    public Report withLocale(Locale locale) {
        return new Report(figures.in(requireNonNull(locale, "locale")), byJob, changes, answer);
    }

    private static Report of(
            Schedule schedule, Optional<OwnValue> own, long bound, long best, List<Improvement> curve) {
        long proven = own.map(OwnValue::bound).orElseGet(() -> Math.max(bound, LowerBounds.of(schedule.problem())));
        return new Report(new Figures(schedule, own, proven, best, curve), false, Optional.empty(), sections -> "");
    }

    /** The same with a row for each job, not for each machine. The page lets its reader switch. */
    public Report byJob() {
        return new Report(figures, true, changes, answer);
    }

    /**
     * The same with what differs from an earlier plan: changed and new bars are marked, can show where they were, and are listed.
     *
     * @throws IllegalArgumentException if the changes lead to another schedule
     */
    public Report withChanges(PlanChanges changes) {
        return new Report(figures, byJob, Optional.of(Change.listOf(changes, figures.schedule)), answer);
    }

    /** Fails now if {@link #write} would fail later, for the file's ending, its folder or a permission. */
    public static void requireWritable(Path file) throws IOException {
        isSvg(file);
        OutputFiles.requireWritable(file);
    }

    /** Writes the page to an {@code .html} file or the chart to an {@code .svg} file, whole or not at all. */
    public void write(Path file) throws IOException {
        OutputFiles.write(file, isSvg(file) ? this::writeSvg : this::writeHtml);
    }

    static boolean isSvg(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".svg") && !name.endsWith(".html") && !name.endsWith(".htm")) {
            throw new FileFault(Message.of("file.badReportEnding").with("file", file));
        }
        return name.endsWith(".svg");
    }

    /** Writes the page as UTF-8 to a stream, which it leaves open. */
    public void writeHtml(OutputStream out) throws IOException {
        Chart chart = new Chart(figures, changes);
        out.write(new Page(figures, chart, byJob)
                .toHtml(answer.apply(new QuestionSections(chart)))
                .getBytes(StandardCharsets.UTF_8));
    }

    /** Writes the chart as UTF-8 to a stream, which it leaves open. */
    public void writeSvg(OutputStream out) throws IOException {
        out.write(new ChartSvg(new Chart(figures, changes), byJob).toSvg().getBytes(StandardCharsets.UTF_8));
    }
}
