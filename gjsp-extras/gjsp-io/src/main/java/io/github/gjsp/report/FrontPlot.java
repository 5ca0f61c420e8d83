package io.github.gjsp.report;

import io.github.gjsp.front.Front;
import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The scatter plot of a front: as a picture with a panel for each pair of criteria, or with all axes for a page to choose from. */
final class FrontPlot {
    private static final int WIDTH = 620;
    private static final int HEIGHT = 340;
    private static final int LEFT = 104;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 30;
    private static final int BOTTOM = HEIGHT - 48;
    private static final int HEADING = 58;
    private static final int MOST_NUMBERED = 20;
    private static final int MOST_LARGE_POINTS = 100;

    final List<FrontAxis> axes;

    private final Front front;
    private final int count;
    private final Locale locale;

    FrontPlot(Front front, Locale locale) {
        this.locale = locale;
        this.front = front;
        axes = FrontAxis.allOf(front, locale);
        count = front.points().size();
    }

    /** What the points are. */
    String headline() {
        return (count == 1
                        ? Message.of("report.frontOfOne")
                        : Message.of("report.frontOf").with("count", Markup.number(count)))
                .text(locale);
    }

    /** A point's values, in plain text. */
    String describe(int point) {
        return axes.stream()
                .map(axis -> axis.name + " " + axis.text(axis.valueOf(point)))
                .collect(Collectors.joining(" · "));
    }

    String toSvg() {
        int columns = axes.size() == 2 ? 1 : 2;
        StringBuilder panels = new StringBuilder();
        int drawn = 0;
        for (int across = 0; across < axes.size(); across++) {
            for (int up = across + 1; up < axes.size(); up++, drawn++) {
                panels.append("<g transform='translate(" + WIDTH * (drawn % columns) + " "
                        + (HEADING + HEIGHT * (drawn / columns)) + ")'>" + panel(axes.get(across), axes.get(up))
                        + "</g>\n");
            }
        }
        int width = columns * WIDTH;
        int height = HEADING + HEIGHT * ((drawn + columns - 1) / columns);
        String title = Markup.escaped(front.problem().name());
        return "<svg xmlns='http://www.w3.org/2000/svg' width='" + width + "' height='" + height + "' viewBox='0 0 "
                + width + " " + height + "' role='img'><title>" + title + "</title>" + ChartStyle.SVG_SHEET
                + "<rect width='100%' height='100%' fill='#fff'/>\n"
                + "<text x='12' y='26' style='font-size:16px;font-weight:600'>" + title + "</text>"
                + "<text x='12' y='47' class='minor'>" + headline() + "</text>\n" + panels + "</svg>\n";
    }

    private String panel(FrontAxis across, FrontAxis up) {
        StringBuilder svg = new StringBuilder(across(across)).append(up(up));
        // Points that differ only in other criteria share a place, and so a label.
        Map<String, List<String>> numbers = new LinkedHashMap<>();
        for (int point = 0; point < count; point++) {
            String x = x(across, across.valueOf(point));
            String y = y(up, up.valueOf(point));
            svg.append(circle(point, " cx='" + x + "' cy='" + y + "' fill='" + ChartStyle.ACCENT + "' stroke='#fff'"));
            numbers.computeIfAbsent(" x='" + x + "' y='" + y + "'", place -> new ArrayList<>())
                    .add(Integer.toString(point + 1));
        }
        if (count <= MOST_NUMBERED) {
            numbers.forEach((place, here) ->
                    svg.append("<text" + place + " dx='7' dy='-7'>" + String.join(", ", here) + "</text>"));
        }
        return svg.toString();
    }

    /** The script shows two of the axes, and moves each point to the places that it holds for them. */
    String forPage() {
        StringBuilder svg = new StringBuilder(
                "<svg id='plot' viewBox='0 0 " + WIDTH + " " + HEIGHT + "' tabindex='0' role='img' aria-label='"
                        + Markup.escaped(Message.of("report.plotLabel").text(locale)) + "'>");
        for (int index = 0; index < axes.size(); index++) {
            svg.append("<g data-across='" + index + "'>" + across(axes.get(index)) + "</g><g data-up='" + index + "'>"
                    + up(axes.get(index)) + "</g>");
        }
        IntStream.range(0, count)
                .forEach(point -> svg.append(circle(
                        point,
                        " class='point' data-x='" + places(axis -> x(axis, axis.valueOf(point))) + "' data-y='"
                                + places(axis -> y(axis, axis.valueOf(point))) + "'")));
        return svg + "<circle id='ring' r='" + (radius() + 4) + "'/></svg>";
    }

    private String places(Function<FrontAxis, String> place) {
        return axes.stream().map(place).collect(Collectors.joining(" "));
    }

    private int radius() {
        return count > MOST_LARGE_POINTS ? 4 : 6;
    }

    private String circle(int point, String attributes) {
        return "<circle r='" + radius() + "'" + attributes + "><title>" + nameOf(point) + ": "
                + Markup.escaped(describe(point)) + "</title></circle>\n";
    }

    private static String across(FrontAxis axis) {
        StringBuilder svg = new StringBuilder();
        for (long tick : axis.ticks()) {
            svg.append("<path class='grid' d='M" + x(axis, tick) + " " + TOP + "V" + BOTTOM
                    + "'/><text class='minor' x='" + x(axis, tick) + "' y='" + (BOTTOM + 17) + "' text-anchor='middle'>"
                    + axis.text(tick) + "</text>");
        }
        return svg + "<text x='" + (LEFT + RIGHT) / 2 + "' y='" + (BOTTOM + 38)
                + "' text-anchor='middle' style='font-weight:600'>" + Markup.escaped(axis.name) + "</text>";
    }

    private static String up(FrontAxis axis) {
        StringBuilder svg = new StringBuilder();
        for (long tick : axis.ticks()) {
            svg.append("<path class='grid' d='M" + LEFT + " " + y(axis, tick) + "H" + RIGHT
                    + "'/><text class='minor' x='" + (LEFT - 8) + "' y='" + y(axis, tick)
                    + "' dy='4' text-anchor='end'>" + axis.text(tick) + "</text>");
        }
        return svg + "<text x='12' y='" + (TOP - 12) + "' style='font-weight:600'>" + Markup.escaped(axis.name)
                + "</text>";
    }

    private static String x(FrontAxis axis, long value) {
        return Markup.tenths(LEFT + (RIGHT - LEFT) * axis.place(value));
    }

    private static String y(FrontAxis axis, long value) {
        return Markup.tenths(BOTTOM - (BOTTOM - TOP) * axis.place(value));
    }

    String nameOf(int point) {
        return Message.of("report.pointNumber").with("number", point + 1).text(locale);
    }
}
