package io.github.gjsp.report;

import static io.github.gjsp.report.ChartGeometry.BAR;
import static io.github.gjsp.report.ChartGeometry.BAR_TOP;
import static io.github.gjsp.report.ChartGeometry.DIAMOND;
import static io.github.gjsp.report.ChartGeometry.DUE_RADIUS;
import static io.github.gjsp.report.ChartGeometry.LABEL_BASELINE;
import static io.github.gjsp.report.ChartGeometry.LABEL_INDENT;
import static io.github.gjsp.report.ChartGeometry.NAME_BASELINE;
import static io.github.gjsp.report.ChartGeometry.ROW;
import static io.github.gjsp.report.ChartGeometry.SETUP_INSET;
import static io.github.gjsp.report.ChartGeometry.TRIANGLE;
import static io.github.gjsp.report.ChartGeometry.UNDERLINE;
import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.overview.Change;
import io.github.gjsp.io.overview.Headlines;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Span;
import io.github.gjsp.report.ChartStyle.Mark;
import io.github.gjsp.schedule.Assignment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A whole chart as one picture with no script. The page's script draws the same marks, but only those in view. */
final class ChartSvg {
    private static final Pattern LAST_NUMBER = Pattern.compile("\\d+$");
    private static final int LEFT = 170;
    private static final int WIDTH = 1280;
    private static final int PLOT = WIDTH - LEFT - 40;
    private static final int TOP = 98;
    private static final double LETTER = 6.4;
    private static final int LEGEND_GAP = 50;
    private static final int LEGEND_LINE = 22;
    private static final List<Map.Entry<Mark, String>> STANDINGS = List.of(
            Map.entry(Mark.FINISHED, "Finished"),
            Map.entry(Mark.RUNNING, "Running"),
            Map.entry(Mark.PINNED, "Pinned"),
            Map.entry(Mark.CHANGED, "Changed"),
            Map.entry(Mark.ADDED, "New"));

    private final Chart chart;
    private final boolean byJob;
    private final int bottom;
    private final StringBuilder svg = new StringBuilder();
    /** Drawn last, so that the breaks do not cover them. */
    private final StringBuilder labels = new StringBuilder();

    ChartSvg(Chart chart, boolean byJob) {
        this.chart = chart;
        this.byJob = byJob;
        bottom = TOP
                + ROW
                        * (byJob
                                ? chart.problem.jobs().size()
                                : chart.problem.machines().size());
    }

    /** The marks that this chart uses, each as a picture of 24 by 14, by name. */
    private static Map<String, String> marks(Chart chart) {
        Map<String, String> marks = new LinkedHashMap<>();
        String bar = "<path d='M1 1h22v12H1z'";
        if (!chart.problem.combinedOperations().isEmpty()) {
            marks.put(
                    "Combined operation",
                    bar + " fill='#f7c59f'/><path d='M1 1h22v6H1z' fill='#9ec5f0'/>" + bar + Mark.COMBINED.attributes
                            + "/>");
        }
        if (chart.figures.analysis.isPresent()) {
            marks.put(
                    "Critical chain",
                    "<path d='M1 1h22v9H1z' fill='#c5d0da'/><path d='M1 12h22' stroke='" + ChartStyle.INK
                            + "' stroke-width='3'/>");
        }
        if (chart.bars.stream().anyMatch(each -> each.setup > 0)) {
            marks.put("Setup", bar + Mark.SETUP.attributes + "/>");
        }
        if (chart.breaks.stream().anyMatch(spans -> !spans.isEmpty())) {
            marks.put("Off shift", bar + Mark.CLOSED.attributes + "/>");
        }
        if (chart.downtime.stream().anyMatch(spans -> !spans.isEmpty())) {
            marks.put("Downtime", bar + Mark.DOWN.attributes + "/>");
        }
        if (chart.problem.jobs().stream().anyMatch(chart::isLate)) {
            marks.put(
                    "Late job",
                    "<path d='M1 4h22v9H1z' fill='#c5d0da'/><path d='M1 1h22v3H1z'" + Mark.LATE.attributes + "/>");
        }
        if (chart.problem.jobs().stream().anyMatch(job -> job.due().isPresent())) {
            marks.put("Due, and met", "<path d='M12 2" + DIAMOND + "'" + Mark.MET.attributes + "/>");
            marks.put("Due, and missed", "<path d='M12 2" + TRIANGLE + "'" + Mark.LATE.attributes + "/>");
        }
        addStandings(chart, marks);
        if (chart.problem.now() > 0) {
            marks.put("Now", "<path d='M12 0v14'" + Mark.NOW.attributes + "/>");
        }
        return marks;
    }

    private static void addStandings(Chart chart, Map<String, String> marks) {
        String bar = "<path d='M2 2h20v10H2z'";
        for (Map.Entry<Mark, String> standing : STANDINGS) {
            if (chart.bars.stream().anyMatch(each -> each.standing.mark().equals(Optional.of(standing.getKey())))) {
                marks.put(standing.getValue(), bar + " fill='#9ec5f0'/>" + bar + standing.getKey().attributes + "/>");
            }
        }
        if (chart.bars.stream().anyMatch(each -> each.earlier.isPresent())) {
            marks.put("Where it was", bar + Mark.EARLIER.attributes + "/>");
        }
    }

    /** The legend of the page. */
    static String legend(Chart chart) {
        return marks(chart).entrySet().stream()
                .map(mark -> "<li><svg width='24' height='14'>" + mark.getValue() + "</svg>" + mark.getKey() + "</li>")
                .collect(Collectors.joining());
    }

    String toSvg() {
        StringBuilder legend = new StringBuilder();
        int height = drawLegend(legend) + LEGEND_LINE + 6;
        String title =
                Markup.escaped(chart.problem.name() + (chart.figures.violations.isEmpty() ? "" : " (not feasible)"));
        add("<svg xmlns='http://www.w3.org/2000/svg' width='" + WIDTH + "' height='" + height + "' viewBox='0 0 "
                + WIDTH + " " + height + "' role='img'>");
        add("<title>" + title + "</title>" + ChartStyle.SVG_SHEET + ChartStyle.PATTERNS
                + "<rect width='100%' height='100%' fill='#fff'/>");
        add("<text x='12' y='26' style='font-size:16px;font-weight:600'>" + title + "</text>");
        add("<text x='12' y='47' style='font-size:13px'>" + fitted(headline(), WIDTH - 100) + "</text>");
        TimeAxis.labels(chart, 12)
                .forEach((tick, label) -> add("<path class='grid' d='M" + at(tick) + " " + (TOP - 18) + "V" + bottom
                        + "'/><text class='minor' x='" + at(tick) + "' y='" + (TOP - 24) + "' text-anchor='middle'>"
                        + label + "</text>"));
        drawRows();
        chart.bars.forEach(this::drawBar);
        for (int machine = 0; !byJob && machine < chart.breaks.size(); machine++) {
            for (Span span : chart.breaks.get(machine)) {
                add(box(span.from(), span.to(), TOP + ROW * machine, ROW) + Mark.CLOSED.attributes + "/>");
            }
            for (Span span : chart.downtime.get(machine)) {
                add(box(span.from(), span.to(), TOP + ROW * machine, ROW) + Mark.DOWN.attributes
                        + "><title>Downtime from " + chart.figures.moment(span.from()) + "</title></rect>");
            }
        }
        chart.bars.forEach(bar -> bar.earlier.ifPresent(place -> drawEarlier(bar, place)));
        add("<g pointer-events='none'>" + labels + "</g>");
        drawDueTimes();
        if (chart.problem.now() > 0) {
            add("<path d='M" + at(chart.problem.now()) + " " + (TOP - 18) + "V" + bottom + "'" + Mark.NOW.attributes
                    + "><title>Now: " + chart.figures.moment(chart.problem.now()) + "</title></path>");
        }
        return svg.append(legend).append("</svg>\n").toString();
    }

    private String headline() {
        Figures figures = chart.figures;
        long makespan = figures.schedule.makespan();
        List<String> parts = new ArrayList<>();
        if (figures.analysis.isPresent() && figures.jobsWithADueTime() > 0) {
            parts.add("Late jobs: " + Markup.number(figures.headlines.late().size()) + " of "
                    + Markup.number(figures.jobsWithADueTime()));
        }
        parts.add(figures.dated ? "Finishes " + figures.moment(makespan) : "Makespan " + figures.length(makespan));
        figures.headlines.busiest().stream()
                .findFirst()
                .ifPresent(machine ->
                        parts.add("Bottleneck: " + machine.machine() + ", " + Markup.percent(Headlines.load(machine))));
        chart.changes.ifPresent(changes -> parts.add(Markup.number(ChangesTable.count(changes, Change.Kind.CHANGED))
                + " changed, " + ChangesTable.others(changes, figures)));
        return String.join(" · ", parts);
    }

    /** Returns the top of its last line. */
    private int drawLegend(StringBuilder legend) {
        double left = LEFT;
        int top = bottom + 16;
        for (Map.Entry<String, String> mark : marks(chart).entrySet()) {
            double width = widthOf(mark.getKey()) + LEGEND_GAP;
            if (left + width > WIDTH) {
                left = LEFT;
                top += LEGEND_LINE;
            }
            legend.append("<g transform='translate(" + Markup.tenths(left) + " " + top + ")'>" + mark.getValue()
                    + "<text x='30' y='11'>" + mark.getKey() + "</text></g>\n");
            left += width;
        }
        return top;
    }

    private void drawRows() {
        for (int row = 0; TOP + ROW * row < bottom; row++) {
            int y = TOP + ROW * row;
            String name = byJob
                    ? chart.problem.jobs().get(row).id()
                    : chart.problem.machines().get(row).id();
            String note = byJob ? (chart.isLate(chart.problem.jobs().get(row)) ? "late" : "") : chart.loadOf(row);
            add("<path class='grid' d='M12 " + (y + ROW) + "H" + (LEFT + PLOT) + "'/><text x='12' y='"
                    + (y + NAME_BASELINE) + "'>"
                    + fitted(name, LEFT - 52) + "<title>" + Markup.escaped(name)
                    + "</title></text><text class='minor' x='" + (LEFT - 8) + "' y='" + (y + NAME_BASELINE)
                    + "' text-anchor='end'>" + note + "</text>");
        }
    }

    private void drawBar(Chart.Bar bar) {
        String machine = chart.problem.machines().get(bar.machine).id();
        String jobs = bar.members.stream().map(Assignment::job).collect(Collectors.joining(" + "));
        add("<g><title>"
                + Markup.escaped((bar.group.isEmpty() ? bar.members.get(0).id() : bar.group + ": " + jobs) + " on "
                        + machine + ", " + chart.figures.moment(bar.start) + " to " + chart.figures.moment(bar.end)
                        + (bar.standing.text().isEmpty() ? "" : ". " + bar.standing.text()))
                + "</title>");
        if (byJob) {
            IntSummaryStatistics rows =
                    bar.members.stream().mapToInt(chart::jobOf).summaryStatistics();
            if (bar.members.size() > 1) {
                add("<path d='M" + at(bar.start) + " " + (TOP + ROW * rows.getMin() + BAR_TOP) + "V"
                        + (TOP + ROW * rows.getMax() + BAR_TOP) + "'" + ChartStyle.COMBINED_STROKE + "/>");
            }
            bar.members.forEach(member ->
                    drawTurn(bar, chart.jobOf(member), List.of(member), member.operation() + " · " + machine));
        } else {
            if (bar.setupStart < bar.start) {
                add(box(
                                bar.setupStart,
                                bar.start,
                                TOP + ROW * bar.machine + BAR_TOP + SETUP_INSET,
                                BAR - 2 * SETUP_INSET)
                        + Mark.SETUP.attributes + "/>");
            }
            drawTurn(
                    bar,
                    bar.machine,
                    bar.members,
                    bar.group.isEmpty() || widthOf(jobs) <= x(bar.end) - x(bar.start) - 4 ? jobs : bar.group);
        }
        add("</g>");
    }

    private void drawTurn(Chart.Bar bar, int row, List<Assignment> members, String label) {
        int y = TOP + ROW * row + BAR_TOP;
        double stripe = (double) BAR / members.size();
        for (int index = 0; index < members.size(); index++) {
            add(box(bar.start, bar.end, y + index * stripe, stripe) + (bar.group.isEmpty() ? " class='bar'" : "")
                    + " fill='"
                    + ChartStyle.JOB_COLOURS.get(chart.jobOf(members.get(index)) % ChartStyle.JOB_COLOURS.size())
                    + "'/>");
        }
        if (!bar.group.isEmpty()) {
            add(box(bar.start, bar.end, y, BAR) + Mark.COMBINED.attributes + "/>");
        }
        // A frame goes above the next bar, which would cover its edge.
        bar.standing
                .mark()
                .ifPresent(mark -> (mark == Mark.FINISHED ? svg : labels)
                        .append(box(bar.start, bar.end, y, BAR) + mark.attributes + "/>"));
        if (bar.critical) {
            add(box(bar.start, bar.end, y + BAR, UNDERLINE) + Mark.CRITICAL.attributes + "/>");
        }
        if (members.stream()
                .anyMatch(member -> chart.isLate(chart.problem.jobs().get(chart.jobOf(member))))) {
            add(box(bar.start, bar.end, y - UNDERLINE, UNDERLINE) + Mark.LATE.attributes + "/>");
        }
        String text = fitted(label, x(bar.end) - x(bar.start) - 4);
        if (!text.isEmpty()) {
            labels.append("<text class='on' x='" + Markup.tenths(x(bar.start) + LABEL_INDENT) + "' y='"
                    + (y + LABEL_BASELINE) + "'>" + text + "</text>");
        }
    }

    /** A picture has no switch, so it always shows where a changed bar was, with a line to where it is. */
    private void drawEarlier(Chart.Bar bar, Chart.Place place) {
        for (int row : byJob ? bar.members.stream().map(chart::jobOf).toList() : List.of(place.machine())) {
            if (row >= 0) {
                int y = TOP + ROW * row + BAR_TOP;
                add("<g pointer-events='none'>" + box(place.start(), place.end(), y, BAR) + Mark.EARLIER.attributes
                        + "/><path d='M" + at(place.start()) + " " + (y + BAR) + "L" + at(bar.start) + " "
                        + (TOP + ROW * (byJob ? row : bar.machine) + BAR_TOP + BAR) + "'" + Mark.MOVE.attributes
                        + "/></g>");
            }
        }
    }

    /** Those that are missed come last, so that none is hidden. */
    private void drawDueTimes() {
        for (Job job : chart.problem.jobs().stream()
                .sorted(Comparator.comparing(chart::isLate))
                .toList()) {
            long due = job.due().orElse(Long.MAX_VALUE);
            if (due <= chart.horizon) {
                int y = byJob
                        ? TOP + ROW * requireNonNull(chart.jobNumbers.get(job.id())) + BAR_TOP + BAR / 2
                        : TOP - 8;
                add("<path d='M" + at(due) + " " + (y - DUE_RADIUS)
                        + (chart.isLate(job)
                                ? TRIANGLE + "'" + Mark.LATE.attributes
                                : DIAMOND + "'" + Mark.MET.attributes)
                        + "><title>" + Markup.escaped(job.id() + " is due " + chart.figures.due(due))
                        + "</title></path>");
            }
        }
    }

    /** As much of a text as fits, escaped. It keeps a number at its end, where names tend to differ. */
    private static String fitted(String text, double room) {
        if (widthOf(text) <= room) {
            return Markup.escaped(text);
        }
        Matcher number = LAST_NUMBER.matcher(text.substring(Math.max(0, text.length() - 4)));
        String ending = "…" + (number.find() ? number.group() : "");
        int fits = 0;
        while (widthOf(text.substring(0, text.offsetByCodePoints(fits, 1)) + ending) <= room) {
            fits = text.offsetByCodePoints(fits, 1);
        }
        return fits == 0 ? "" : Markup.escaped(text.substring(0, fits).stripTrailing()) + ending;
    }

    /** A Chinese character is as wide as two letters. */
    private static double widthOf(String text) {
        return LETTER * text.codePoints().map(point -> point < 0x2E80 ? 1 : 2).sum();
    }

    private String box(long from, long to, double y, double height) {
        return "<rect x='" + at(from) + "' y='" + Markup.tenths(y) + "' width='"
                + Markup.tenths(Math.max(1, x(to) - x(from))) + "' height='" + Markup.tenths(height) + "'";
    }

    private double x(long tick) {
        return LEFT + (double) PLOT * (double) Math.max(0, Math.min(chart.horizon, tick)) / (double) chart.horizon;
    }

    private String at(long tick) {
        return Markup.tenths(x(tick));
    }

    private void add(String markup) {
        svg.append(markup).append('\n');
    }
}
