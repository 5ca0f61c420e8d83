package io.github.gjsp.report;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Span;
import io.github.gjsp.schedule.Assignment;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A whole chart as one picture with no script. The page's script draws the same marks, but only those in view. */
final class ChartSvg {
    /** Each kind of time has a texture of its own, so that none is told by colour alone. */
    static final String PATTERNS =
            "<defs><pattern id='setup' width='4' height='4' patternUnits='userSpaceOnUse' patternTransform='rotate(45)'>"
                    + "<path d='M0 0h4v4H0z' fill='#fff'/><path d='M1 0v4' stroke='#5b6573' stroke-width='1.3'/></pattern>"
                    + "<pattern id='closed' width='5' height='5' patternUnits='userSpaceOnUse'><path d='M0 0h5v5H0z' fill='#e9ecf0' opacity='.82'/>"
                    + "<circle cx='2.5' cy='2.5' r='.6' fill='#a3acb8'/></pattern></defs>";

    private static final String STYLE =
            "<style>text{font:12px system-ui,sans-serif;fill:#1c2430}.minor{fill:#5b6573}.on{font-size:11px}"
                    + ".bar{stroke:#fff;stroke-width:.6}.grid{stroke:#dfe3e9}</style>";
    private static final Pattern LAST_NUMBER = Pattern.compile("\\d+$");
    private static final int LEFT = 170;
    private static final int WIDTH = 1280;
    private static final int PLOT = WIDTH - LEFT - 40;
    private static final int TOP = 76;
    private static final int ROW = 30;
    private static final int BAR = 20;
    private static final double LETTER = 6.4;
    private static final int LEGEND_ENTRY = 160;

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
        String bar = "<path d='M1 1h22v12H1z' ";
        if (!chart.problem.combinedOperations().isEmpty()) {
            marks.put(
                    "Combined operation",
                    bar + "fill='#f7c59f'/><path d='M1 1h22v6H1z' fill='#9ec5f0'/>" + bar
                            + "fill='none' stroke='#1c2430' stroke-width='1.5'/>");
        }
        if (chart.figures.analysis.isPresent()) {
            marks.put(
                    "Critical chain",
                    "<path d='M1 1h22v9H1z' fill='#c5d0da'/><path d='M1 12h22' stroke='#1c2430' stroke-width='3'/>");
        }
        if (chart.bars.stream().anyMatch(each -> each.setup > 0)) {
            marks.put("Setup", bar + "fill='url(#setup)'/>");
        }
        if (chart.breaks.stream().anyMatch(spans -> !spans.isEmpty())) {
            marks.put("Not working", bar + "fill='url(#closed)'/>");
        }
        if (chart.problem.jobs().stream().anyMatch(job -> job.due().isPresent())) {
            marks.put("Due, and met", "<path d='M12 2l5 5-5 5-5-5z' fill='#fff' stroke='#1c2430'/>");
            marks.put("Due, and missed", "<path d='M6 2h12l-6 10z' fill='#c0262d'/>");
        }
        if (chart.problem.now() > 0) {
            marks.put("Now", "<path d='M12 0v14' stroke='#1769c4' stroke-width='2' stroke-dasharray='4 2'/>");
        }
        return marks;
    }

    /** The legend of the page. */
    static String legend(Chart chart) {
        return marks(chart).entrySet().stream()
                .map(mark -> "<li><svg width='24' height='14'>" + mark.getValue() + "</svg>" + mark.getKey() + "</li>")
                .collect(Collectors.joining());
    }

    String toSvg() {
        int height = bottom + 44;
        String title = Markup.escaped(
                chart.problem.name() + ": makespan " + chart.figures.length(chart.figures.schedule.makespan())
                        + (chart.figures.violations.isEmpty() ? "" : " (not feasible)"));
        add("<svg xmlns='http://www.w3.org/2000/svg' width='" + WIDTH + "' height='" + height + "' viewBox='0 0 "
                + WIDTH + " " + height + "' role='img'>");
        add("<title>" + title + "</title>" + STYLE + PATTERNS + "<rect width='100%' height='100%' fill='#fff'/>");
        add("<text x='12' y='26' style='font-size:16px;font-weight:600'>" + title + "</text>");
        TimeAxis.labels(chart, 12)
                .forEach((tick, label) -> add("<path class='grid' d='M" + at(tick) + " " + (TOP - 18) + "V" + bottom
                        + "'/><text class='minor' x='" + at(tick) + "' y='" + (TOP - 24) + "' text-anchor='middle'>"
                        + label + "</text>"));
        drawRows();
        chart.bars.forEach(this::drawBar);
        for (int machine = 0; !byJob && machine < chart.breaks.size(); machine++) {
            for (Span span : chart.breaks.get(machine)) {
                add(box(span.from(), span.to(), TOP + ROW * machine, ROW) + " fill='url(#closed)'/>");
            }
        }
        add("<g pointer-events='none'>" + labels + "</g>");
        drawDueTimes();
        if (chart.problem.now() > 0) {
            add("<path d='M" + at(chart.problem.now()) + " " + (TOP - 18) + "V" + bottom
                    + "' stroke='#1769c4' stroke-width='2' stroke-dasharray='4 2'/>");
        }
        int left = LEFT;
        for (Map.Entry<String, String> mark : marks(chart).entrySet()) {
            add("<g transform='translate(" + left + " " + (bottom + 16) + ")'>" + mark.getValue()
                    + "<text x='30' y='11'>" + mark.getKey() + "</text></g>");
            left += LEGEND_ENTRY;
        }
        return svg.append("</svg>\n").toString();
    }

    private void drawRows() {
        for (int row = 0; TOP + ROW * row < bottom; row++) {
            int y = TOP + ROW * row;
            String name = byJob
                    ? chart.problem.jobs().get(row).id()
                    : chart.problem.machines().get(row).id();
            String note = byJob || chart.use.isEmpty()
                    ? ""
                    : Markup.percent(chart.use.get(row).utilisation());
            add("<path class='grid' d='M12 " + (y + ROW) + "H" + (LEFT + PLOT) + "'/><text x='12' y='" + (y + 19) + "'>"
                    + fitted(name, LEFT - 52) + "<title>" + Markup.escaped(name)
                    + "</title></text><text class='minor' x='" + (LEFT - 8) + "' y='" + (y + 19)
                    + "' text-anchor='end'>" + note + "</text>");
        }
    }

    private void drawBar(Chart.Bar bar) {
        String machine = chart.problem.machines().get(bar.machine).id();
        String jobs = bar.members.stream().map(Assignment::job).collect(Collectors.joining(" + "));
        add("<g><title>"
                + Markup.escaped((bar.group.isEmpty() ? bar.members.get(0).id() : bar.group + ": " + jobs) + " on "
                        + machine + ", " + chart.figures.moment(bar.start) + " to " + chart.figures.moment(bar.end))
                + "</title>");
        if (byJob) {
            IntSummaryStatistics rows =
                    bar.members.stream().mapToInt(chart::jobOf).summaryStatistics();
            if (bar.members.size() > 1) {
                add("<path d='M" + at(bar.start) + " " + (TOP + ROW * rows.getMin() + 4) + "V"
                        + (TOP + ROW * rows.getMax() + 4) + "' stroke='#1c2430' stroke-width='1.5'/>");
            }
            bar.members.forEach(member ->
                    drawTurn(bar, chart.jobOf(member), List.of(member), member.operation() + " · " + machine));
        } else {
            if (bar.setupStart < bar.start) {
                add(box(bar.setupStart, bar.start, TOP + ROW * bar.machine + 8, BAR - 8) + " fill='url(#setup)'/>");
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
        int y = TOP + ROW * row + 4;
        double stripe = (double) BAR / members.size();
        for (int index = 0; index < members.size(); index++) {
            add(box(bar.start, bar.end, y + index * stripe, stripe) + (bar.group.isEmpty() ? " class='bar'" : "")
                    + " fill='" + Chart.COLOURS.get(chart.jobOf(members.get(index)) % Chart.COLOURS.size()) + "'/>");
        }
        if (!bar.group.isEmpty()) {
            add(box(bar.start, bar.end, y, BAR) + " fill='none' stroke='#1c2430' stroke-width='1.5'/>");
        }
        if (bar.critical) {
            add(box(bar.start, bar.end, y + BAR, 3) + " fill='#1c2430'/>");
        }
        String text = fitted(label, x(bar.end) - x(bar.start) - 4);
        if (!text.isEmpty()) {
            labels.append("<text class='on' x='" + Markup.tenths(x(bar.start) + 3) + "' y='" + (y + 14) + "'>" + text
                    + "</text>");
        }
    }

    private void drawDueTimes() {
        for (Job job : chart.problem.jobs()) {
            long due = job.due().orElse(Long.MAX_VALUE);
            if (due <= chart.horizon) {
                int y = byJob ? TOP + ROW * requireNonNull(chart.jobNumbers.get(job.id())) + 14 : TOP - 8;
                add("<path d='M" + at(due) + " " + (y - 5)
                        + (chart.completion(job) > due
                                ? "h6l-6 10-6-10z' fill='#c0262d'>"
                                : "l5 5-5 5-5-5z' fill='#fff' stroke='#1c2430'>")
                        + "<title>" + Markup.escaped(job.id() + " is due " + chart.figures.moment(due))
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
