package io.github.gjsp.report;

import io.github.gjsp.front.Front;
import io.github.gjsp.io.json.JsonTree;
import io.github.gjsp.io.overview.FrontWording;
import io.github.gjsp.message.Message;
import io.github.gjsp.schedule.Schedule;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The HTML report of a front: the plot, the table of points, and a frame for the chosen one. That frame shows a {@link Page},
 * which the script puts together from the part that all points share and the slots of the point.
 */
final class FrontPage {
    private final Front front;
    private final FrontPlot plot;
    private final int count;
    private final long room;
    private final Locale locale;

    /** {@code room} is the number of characters that the charts may take. */
    FrontPage(Front front, long room, Locale locale) {
        this.locale = locale;
        this.front = front;
        this.room = room;
        plot = new FrontPlot(front, locale);
        count = front.points().size();
    }

    String toHtml() throws IOException {
        Map<Integer, String> charts = charts();
        String shared =
                Templates.filled("report.html", Page.sharedSlots(true, Templates.resource("point.css"), locale));
        Map<String, String> slots = new HashMap<>(PageTexts.ofAFront(locale));
        slots.putAll(Map.of(
                "name", Markup.escaped(front.problem().name()),
                "headline", plot.headline(),
                "notes",
                        Page.notes(
                                new FrontWording(front.problem(), front.criteria(), Markup::number).warnings(), locale),
                "axes", choiceOfAxes(),
                "plot", plot.forPage(),
                "table", table(charts) + leftOut(charts.size()),
                "shared", json(Map.of("page", shared)),
                "charts",
                        charts.entrySet().stream()
                                .map(chart -> "<script id='point-" + chart.getKey() + "' type='application/json'>"
                                        + chart.getValue() + "</script>\n")
                                .collect(Collectors.joining()),
                "style", Templates.style() + Templates.resource("front.css"),
                "script", Templates.resource("front.js")));
        return Templates.filled("front.html", slots);
    }

    /** The best point in each criterion first, and then always the one that is farthest from those taken, while there is room. */
    private Map<Integer, String> charts() throws IOException {
        Map<Integer, String> charts = new TreeMap<>();
        double[] distances = new double[count];
        Arrays.fill(distances, Double.MAX_VALUE);
        long size = 0;
        while (charts.size() < count) {
            int next = nextToChart(charts, distances);
            String chart = chartOf(next);
            size += chart.length();
            if (size > room && !charts.isEmpty()) {
                break;
            }
            charts.put(next, chart);
            Arrays.setAll(distances, point -> Math.min(distances[point], distance(point, next)));
        }
        return charts;
    }

    private int nextToChart(Map<Integer, String> charts, double[] distances) {
        Optional<FrontAxis> lacking = plot.axes.stream()
                .filter(axis -> charts.keySet().stream().noneMatch(axis::isBest))
                .findFirst();
        return IntStream.range(0, count)
                .filter(point -> !charts.containsKey(point)
                        && lacking.map(axis -> axis.isBest(point)).orElse(true))
                .boxed()
                .max(Comparator.comparingDouble(point -> distances[point]))
                .orElseThrow();
    }

    private double distance(int one, int other) {
        return plot.axes.stream()
                .mapToDouble(axis -> Math.abs(axis.place(axis.valueOf(one)) - axis.place(axis.valueOf(other))))
                .sum();
    }

    private String chartOf(int point) throws IOException {
        Schedule schedule = front.points().get(point).schedule();
        Figures figures = new Figures(schedule, 0, schedule.objective(), List.of()).in(locale);
        Page page = new Page(figures, new Chart(figures, Optional.empty()), false);
        return json(page.slots(plot.nameOf(point), Markup.escaped(plot.describe(point)), ""));
    }

    /** Nothing in it can close the element that holds it. */
    private static String json(Map<String, String> fields) throws IOException {
        JsonTree json = new JsonTree();
        new TreeMap<>(fields).forEach(json::put);
        return json.compact().replace("</", "<\\/").replace("<!", "\\u003C!");
    }

    /** A criterion with one value would put all the points on a line, so others are shown first. */
    private String choiceOfAxes() {
        List<Integer> order = IntStream.range(0, plot.axes.size())
                .boxed()
                .sorted(Comparator.comparing(index -> plot.axes.get(index).isConstant()))
                .toList();
        return "<div class='toolbar'" + (plot.axes.size() == 2 ? " hidden" : "") + ">"
                + select("across", Message.of("report.across"), order.get(0))
                + select("up", Message.of("report.up"), order.get(1)) + "</div>";
    }

    private String select(String id, Message label, int chosen) {
        return IntStream.range(0, plot.axes.size())
                .mapToObj(index -> "<option" + (index == chosen ? " selected>" : ">")
                        + Markup.escaped(plot.axes.get(index).name) + "</option>")
                .collect(Collectors.joining(
                        "",
                        "<label>" + label.text(locale) + " <select id='" + id + "' autocomplete='off'>",
                        "</select></label>"));
    }

    private String table(Map<Integer, String> charts) {
        StringBuilder table = new StringBuilder("<div class='scrolling'><table id='points'><thead><tr><th>"
                + Message.of("report.point").text(locale) + "</th>");
        plot.axes.forEach(axis -> table.append("<th>" + Markup.escaped(axis.name) + "</th>"));
        table.append("</tr></thead><tbody>");
        for (int point = 0; point < count; point++) {
            table.append((charts.containsKey(point) ? "<tr>" : "<tr class='bare'>")
                    + "<td><label><input type='radio' name='point' autocomplete='off'> " + (point + 1)
                    + "</label></td>");
            for (FrontAxis axis : plot.axes) {
                table.append(
                        (axis.isBest(point) ? "<td class='best'>" : "<td>") + axis.text(axis.valueOf(point)) + "</td>");
            }
            table.append("</tr>\n");
        }
        return table + "</tbody></table></div>";
    }

    private String leftOut(int charts) {
        return charts == count
                ? ""
                : "<p id='left-out' class='remark'>"
                        + Message.of("report.someCharts")
                                .with("count", Markup.number(charts))
                                .with("all", Markup.number(count))
                                .text(locale)
                        + "</p>";
    }
}
