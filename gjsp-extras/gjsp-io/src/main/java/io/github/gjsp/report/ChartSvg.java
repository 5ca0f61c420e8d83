package io.github.gjsp.report;

import static io.github.gjsp.report.ChartGeometry.BAR;
import static io.github.gjsp.report.ChartGeometry.BAR_TOP;
import static io.github.gjsp.report.ChartGeometry.CURVE;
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

import io.github.gjsp.analysis.Hold;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Span;
import io.github.gjsp.report.ChartStyle.Mark;
import io.github.gjsp.schedule.Assignment;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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
    private final Chart chart;
    private final ChartCaptions captions;
    private final boolean byJob;
    private final int bottom;
    private final StringBuilder svg = new StringBuilder();
    /** Drawn last, so that the breaks do not cover them. */
    private final StringBuilder labels = new StringBuilder();

    ChartSvg(Chart chart, boolean byJob) {
        this.chart = chart;
        captions = new ChartCaptions(chart);
        this.byJob = byJob;
        int rows = byJob ? chart.problem.jobs().size() : chart.breaks.size() + chart.resources.size();
        bottom = TOP + ROW * rows;
    }

    String toSvg() {
        StringBuilder legend = new StringBuilder();
        int height = drawLegend(legend) + LEGEND_LINE + 6;
        String title = Markup.escaped(captions.title());
        add("<svg xmlns='http://www.w3.org/2000/svg' width='" + WIDTH + "' height='" + height + "' viewBox='0 0 "
                + WIDTH + " " + height + "' role='img'>");
        add("<title>" + title + "</title>" + ChartStyle.SVG_SHEET + ChartStyle.PATTERNS
                + "<rect width='100%' height='100%' fill='#fff'/>");
        add("<text x='12' y='26' style='font-size:16px;font-weight:600'>" + title + "</text>");
        add("<text x='12' y='47' style='font-size:13px'>" + fitted(captions.headline(), WIDTH - 100) + "</text>");
        TimeAxis.labels(chart, 12)
                .forEach((tick, label) -> add("<path class='grid' d='M" + at(tick) + " " + (TOP - 18) + "V" + bottom
                        + "'/><text class='minor' x='" + at(tick) + "' y='" + (TOP - 24) + "' text-anchor='middle'>"
                        + label + "</text>"));
        drawRows();
        chart.bars.forEach(this::drawBar);
        for (int machine = 0; !byJob && machine < chart.breaks.size(); machine++) {
            drawBreaks(machine, chart.breaks.get(machine), chart.downtime.get(machine));
        }
        for (int number = 0; !byJob && number < chart.resources.size(); number++) {
            drawResource(chart.breaks.size() + number, chart.resources.get(number));
        }
        chart.bars.forEach(bar -> bar.earlier.ifPresent(place -> drawEarlier(bar, place)));
        add("<g pointer-events='none'>" + labels + "</g>");
        drawDueTimes();
        if (chart.problem.now() > 0) {
            add("<path d='M" + at(chart.problem.now()) + " " + (TOP - 18) + "V" + bottom + "'" + Mark.NOW.attributes
                    + "><title>"
                    + chart.figures.text(
                            Message.of("report.nowAt").with("time", chart.figures.moment(chart.problem.now())))
                    + "</title></path>");
        }
        return svg.append(legend).append("</svg>\n").toString();
    }

    private void drawBreaks(int row, List<Span> breaks, List<Span> downtime) {
        for (Span span : breaks) {
            add(box(span.from(), span.to(), TOP + ROW * row, ROW) + Mark.CLOSED.attributes + "/>");
        }
        for (Span span : downtime) {
            add(box(span.from(), span.to(), TOP + ROW * row, ROW) + Mark.DOWN.attributes + "><title>"
                    + chart.figures.text(Message.of("report.downFrom").with("time", chart.figures.moment(span.from())))
                    + "</title></rect>");
        }
    }

    private void drawResource(int row, ResourceRow resource) {
        int y = TOP + ROW * row;
        drawName(row, resource.label(), Markup.percent(resource.use.utilisation()));
        if (row == chart.breaks.size()) {
            add("<path d='M12 " + y + "H" + (LEFT + PLOT) + "'" + Mark.DIVIDER.attributes + "/>");
        }
        if (resource.isPool()) {
            add("<path d='" + curve(resource.load(), y, resource.units) + "z'" + Mark.HELD.attributes + "/>");
        } else {
            resource.use.holds().forEach(hold -> drawHold(hold, y + BAR_TOP));
        }
        drawBreaks(row, resource.breaks, resource.downtime);
        if (resource.isPool() && !resource.capacity.isEmpty()) {
            add("<path d='" + curve(resource.capacity, y, resource.units) + "'" + Mark.CAPACITY.attributes + "/>");
        }
    }

    /** Only fixed work can hold more than there is, and that is cut off. */
    private String curve(Map<Long, Long> steps, int y, int most) {
        StringBuilder path = new StringBuilder("M" + LEFT + " " + (y + ROW - 1));
        steps.forEach((tick, units) -> path.append("H" + at(tick) + "V"
                + Markup.tenths(y + ROW - 1 - (double) CURVE * (double) Math.min(most, units) / most)));
        return path + "H" + (LEFT + PLOT);
    }

    private void drawHold(Hold hold, int y) {
        List<Assignment> rows = hold.operations();
        add("<g><title>" + Markup.escaped(captions.of(hold)) + "</title>");
        drawStripes(hold.from(), hold.to(), y, BAR, rows, rows.size() == 1);
        Chart.Bar bar = chart.barOf(rows.get(0));
        if (hold.to() == bar.end) {
            drawPauses(bar, y);
        }
        drawLabel(hold.from(), hold.to(), y, ChartCaptions.jobsOf(rows));
        add("</g>");
    }

    /** Returns the top of its last line. */
    private int drawLegend(StringBuilder legend) {
        double left = LEFT;
        int top = bottom + 16;
        for (Map.Entry<String, String> mark : ChartLegend.marks(chart).entrySet()) {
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
        for (int row = 0; row < (byJob ? chart.problem.jobs().size() : chart.breaks.size()); row++) {
            String name = byJob
                    ? chart.problem.jobs().get(row).id()
                    : chart.problem.machines().get(row).id();
            String note = byJob
                    ? (chart.isLate(chart.problem.jobs().get(row)) ? chart.figures.text(Message.of("report.late")) : "")
                    : chart.loadOf(row);
            drawName(row, name, note);
        }
    }

    private void drawName(int row, String name, String note) {
        int y = TOP + ROW * row;
        add("<path class='grid' d='M12 " + (y + ROW) + "H" + (LEFT + PLOT) + "'/><text x='12' y='"
                + (y + NAME_BASELINE) + "'>"
                + fitted(name, LEFT - 52) + "<title>" + Markup.escaped(name)
                + "</title></text><text class='minor' x='" + (LEFT - 8) + "' y='" + (y + NAME_BASELINE)
                + "' text-anchor='end'>" + note + "</text>");
    }

    private void drawBar(Chart.Bar bar) {
        String machine = chart.problem.machines().get(bar.machine).id();
        String jobs = ChartCaptions.jobsOf(bar.members);
        String fill = bar.size.isEmpty() ? "" : bar.size.getAsLong() + "/" + chart.roomOf(bar);
        add("<g><title>" + Markup.escaped(captions.of(bar, fill)) + "</title>");
        if (byJob) {
            IntSummaryStatistics rows =
                    bar.members.stream().mapToInt(chart::jobOf).summaryStatistics();
            if (!bar.group.isEmpty()) {
                add("<path d='M" + at(bar.start) + " " + (TOP + ROW * rows.getMin() + BAR_TOP) + "V"
                        + (TOP + ROW * rows.getMax() + BAR_TOP) + "'" + ChartStyle.COMBINED_STROKE + "/>");
            }
            bar.members.forEach(member ->
                    drawTurn(bar, chart.jobOf(member), List.of(member), member.operation() + " · " + machine));
        } else {
            if (bar.setupStart < bar.start) {
                int y = TOP + ROW * bar.machine + BAR_TOP + SETUP_INSET;
                add(box(bar.setupStart, bar.setupEnd, y, BAR - 2 * SETUP_INSET) + Mark.SETUP.attributes + "/>");
            }
            drawTurn(bar, bar.machine, bar.members, labelOf(bar, jobs, fill));
        }
        add("</g>");
    }

    private String labelOf(Chart.Bar bar, String jobs, String fill) {
        String whole = fill.isEmpty() ? jobs : fill + " · " + jobs;
        String brief = fill.isEmpty() ? bar.group : fill;
        return brief.isEmpty() || widthOf(whole) <= x(bar.end) - x(bar.start) - 4 ? whole : brief;
    }

    private void drawTurn(Chart.Bar bar, int row, List<Assignment> members, String label) {
        int y = TOP + ROW * row + BAR_TOP;
        double height = byJob || bar.size.isEmpty()
                ? BAR
                : BAR * Math.min(1, (double) bar.size.getAsLong() / (double) chart.roomOf(bar));
        drawStripes(bar.start, bar.end, y + (BAR - height), height, members, bar.group.isEmpty() && bar.size.isEmpty());
        drawPauses(bar, y);
        if (bar.size.isPresent()) {
            add(box(bar.start, bar.end, y, BAR) + Mark.BATCH.attributes + " pointer-events='all'/>");
        }
        if (!bar.group.isEmpty()) {
            add(box(bar.start, bar.end, y, BAR) + Mark.COMBINED.attributes + "/>");
        }
        // A frame goes above the next bar, which would cover its edge.
        bar.standing
                .mark()
                .ifPresent(mark -> (mark == Mark.FINISHED ? svg : labels)
                        .append(box(bar.start, bar.end, y, BAR) + mark.attributes + "/>"));
        if (bar.leaves > bar.end) {
            add(box(bar.end, bar.leaves, y + SETUP_INSET, BAR - 2 * SETUP_INSET) + Mark.BLOCKED.attributes + "/>");
        }
        if (!bar.broken.isEmpty()) {
            labels.append(box(bar.start, bar.end, y, BAR) + Mark.BROKEN.attributes + "/>");
        }
        if (bar.critical) {
            add(box(bar.start, bar.end, y + BAR, UNDERLINE) + Mark.CRITICAL.attributes + "/>");
        }
        if (members.stream()
                .anyMatch(member -> chart.isLate(chart.problem.jobs().get(chart.jobOf(member))))) {
            add(box(bar.start, bar.end, y - UNDERLINE, UNDERLINE) + Mark.LATE.attributes + "/>");
        }
        drawLabel(bar.start, bar.end, y, label);
    }

    private void drawPauses(Chart.Bar bar, int y) {
        bar.pauses.forEach(pause -> add(box(pause.from(), pause.to(), y, BAR) + Mark.PAUSED.attributes + "/>"));
    }

    private void drawStripes(long from, long to, double y, double height, List<Assignment> members, boolean withEdge) {
        double stripe = height / members.size();
        for (int index = 0; index < members.size(); index++) {
            add(box(from, to, y + index * stripe, stripe) + (withEdge ? " class='bar'" : "") + " fill='"
                    + ChartStyle.JOB_COLOURS.get(chart.jobOf(members.get(index)) % ChartStyle.JOB_COLOURS.size())
                    + "'/>");
        }
    }

    private void drawLabel(long from, long to, int y, String label) {
        String text = fitted(label, x(to) - x(from) - 4);
        if (!text.isEmpty()) {
            labels.append("<text class='on' x='" + Markup.tenths(x(from) + LABEL_INDENT) + "' y='"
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
                        + "><title>"
                        + Markup.escaped(chart.figures.text(
                                Message.of("report.isDue").with("job", job.id()).with("time", chart.figures.due(due))))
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
