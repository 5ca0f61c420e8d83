package io.github.gjsp.report;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.analysis.JobOutcome;
import io.github.gjsp.analysis.MachineUse;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Schedule;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The HTML report: figures, the chart's frame and data, tables and the curve, with its style and script inside it. */
final class Page {
    private static final int ROWS_SHOWN = 25;
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
    private static final Map<Term, String> TERMS = Map.of(
            Term.MAKESPAN,
            "makespan",
            Term.TARDINESS,
            "tardiness",
            Term.TARDY_JOBS,
            "late jobs",
            Term.MAX_TARDINESS,
            "worst lateness",
            Term.FLOW_TIME,
            "flow time",
            Term.SETUP_TIME,
            "setup time");

    private final Figures figures;
    private final Chart chart;
    private final boolean byJob;
    private final List<JobOutcome> late;

    Page(Figures figures, Chart chart, boolean byJob) {
        this.figures = figures;
        this.chart = chart;
        this.byJob = byJob;
        late = figures.analysis.map(ScheduleAnalysis::jobs).orElse(List.of()).stream()
                .filter(JobOutcome::isLate)
                .sorted(Comparator.comparingLong(job -> -job.lateness().orElse(0)))
                .toList();
    }

    String toHtml() throws IOException {
        Map<String, String> slots = Map.of(
                "name",
                Markup.escaped(figures.problem.name()),
                "size",
                size(),
                "figures",
                figures.analysis.isPresent() ? cards() : violations(),
                "legend",
                ChartSvg.legend(chart),
                "below",
                lateJobs() + CurveSvg.section(figures),
                "patterns",
                ChartStyle.PATTERNS,
                "data",
                ChartData.of(chart, byJob),
                "style",
                ChartStyle.pageSheet() + resource("report.css"),
                "script",
                resource("times.js") + resource("drawing.js") + resource("controls.js"));
        // One pass, so that a name which looks like a slot is never filled.
        return SLOT.matcher(resource("report.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private String size() {
        Problem problem = figures.problem;
        return count(problem.jobs().size(), "job") + " · "
                + count(figures.schedule.assignments().size(), "operation") + " · "
                + count(problem.machines().size(), "machine")
                + (problem.combinedOperations().isEmpty()
                        ? ""
                        : " · " + count(problem.combinedOperations().size(), "combined operation"));
    }

    private static String count(long number, String noun) {
        return Markup.number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    private String cards() {
        Schedule schedule = figures.schedule;
        long objective = schedule.objective();
        StringBuilder cards = new StringBuilder("<dl class='cards'>");
        boolean plain = figures.problem.objective().equals(Map.of(Term.MAKESPAN, 1L));
        if (!plain) {
            cards.append(card(
                    "Objective",
                    Markup.number(objective),
                    figures.problem.objective().entrySet().stream()
                            .map(term -> (term.getValue() == 1 ? "" : term.getValue() + " × ")
                                    + TERMS.getOrDefault(
                                            term.getKey(), term.getKey().key()))
                            .collect(Collectors.joining(" + "))));
        }
        cards.append(card(
                plain ? "Objective: makespan" : "Makespan",
                figures.length(schedule.makespan()),
                figures.dated ? "ends " + figures.moment(schedule.makespan()) : "until the last operation ends"));
        cards.append(
                figures.bound >= objective
                        ? card("Gap to the bound", "Optimal", "no schedule is better")
                        : card(
                                "Gap to the bound",
                                String.format(
                                        Locale.ROOT,
                                        "%.1f%%",
                                        100.0 * (double) (objective - figures.bound) / (double) objective),
                                "no schedule is below "
                                        + (plain ? figures.length(figures.bound) : Markup.number(figures.bound))));
        long withDue = figures.problem.jobs().stream()
                .filter(job -> job.due().isPresent())
                .count();
        cards.append(card(
                "Late jobs",
                withDue == 0 ? "None" : Markup.number(late.size()) + " of " + Markup.number(withDue),
                withDue == 0
                        ? "no job has a due date"
                        : late.isEmpty()
                                ? "all on time"
                                : "the worst by "
                                        + figures.length(late.get(0).lateness().orElse(0))));
        return cards.append(utilisation()).append("</dl>").toString();
    }

    private String utilisation() {
        double busy = chart.use.stream()
                .mapToDouble(machine -> (double) machine.busy())
                .sum();
        double all = chart.use.stream()
                .mapToDouble(machine -> (double) (machine.busy() + machine.setup() + machine.idle()))
                .sum();
        return card(
                "Utilisation",
                Markup.percent(all == 0 ? 0 : busy / all),
                chart.use.stream()
                        .max(Comparator.comparingDouble(MachineUse::utilisation))
                        .map(machine -> "busiest: " + machine.machine() + ", " + Markup.percent(machine.utilisation()))
                        .orElse(""));
    }

    private static String card(String title, String value, String remark) {
        return "<div><dt>" + title + "</dt><dd><strong>" + value + "</strong>" + Markup.escaped(remark) + "</dd></div>";
    }

    private String violations() {
        return "<section class='violations' role='alert'><h2>This schedule cannot be run: "
                + count(figures.violations.size(), "violation") + "</h2><ul>"
                + figures.violations.stream()
                        .limit(ROWS_SHOWN)
                        .map(violation -> "<li>" + Markup.escaped(violation.message()) + "</li>")
                        .collect(Collectors.joining())
                + "</ul>" + more(figures.violations.size()) + "</section>";
    }

    private static String more(int count) {
        return count > ROWS_SHOWN ? "<p>And " + Markup.number(count - (long) ROWS_SHOWN) + " more.</p>" : "";
    }

    private String lateJobs() {
        if (late.isEmpty()) {
            return "";
        }
        StringBuilder table = new StringBuilder(
                "<section><h2>Late jobs</h2><table><tr><th>Job</th><th>Due</th><th>Complete</th><th>Late by</th></tr>");
        late.stream()
                .limit(ROWS_SHOWN)
                .forEach(job -> table.append("<tr><td><button data-job='" + chart.jobNumbers.get(job.job()) + "'>"
                        + Markup.escaped(job.job())
                        + "</button></td><td>"
                        + figures.moment(job.completion() - job.lateness().orElse(0)) + "</td><td>"
                        + figures.moment(job.completion())
                        + "</td><td>" + figures.length(job.lateness().orElse(0)) + "</td></tr>"));
        return table + "</table>" + more(late.size()) + "</section>";
    }
}
