package io.github.gjsp.experiment.print;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A line plot as SVG. Lines differ in their dashes as well as their colours. */
public final class Plot {
    /** In the units of the axes. */
    public record Point(double x, double y) {}

    /** One line, with its name in the legend. */
    public record Curve(String name, List<Point> points) {}

    private static final int LEFT = 72;
    private static final int RIGHT = 620;
    private static final int TOP = 40;
    private static final int BOTTOM = 370;
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");
    private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3", "4 4");

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Curve> curves;
    private final Axis xAxis;
    private final Axis yAxis;
    private final StringBuilder svg = new StringBuilder();

    public Plot(String title, String xLabel, String yLabel, boolean logarithmicX, List<Curve> curves) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
        this.curves = curves;
        List<Point> all =
                curves.stream().flatMap(curve -> curve.points().stream()).toList();
        xAxis = Axis.over(all.stream().mapToDouble(Point::x).summaryStatistics(), logarithmicX);
        yAxis = Axis.over(all.stream().mapToDouble(Point::y).summaryStatistics(), false);
    }

    public String toSvg() {
        int width = RIGHT
                + 70
                + 8
                        * curves.stream()
                                .mapToInt(curve -> curve.name().length())
                                .max()
                                .orElse(0);
        int height = Math.max(BOTTOM + 50, TOP + 22 * curves.size() + 20);
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' font-family='sans-serif' font-size='13'>",
                width, height);
        add("<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>", escape(title));
        add("<text x='%d' y='24' font-size='15' font-weight='bold'>%s</text>", LEFT, escape(title));
        for (BigDecimal tick : xAxis.ticks()) {
            add(
                    "<path d='M%.1f %dV%d' stroke='#ddd'/><text x='%1$.1f' y='%d' text-anchor='middle'>%s</text>",
                    x(tick.doubleValue()), TOP, BOTTOM, BOTTOM + 18, tick.toPlainString());
        }
        for (BigDecimal tick : yAxis.ticks()) {
            add(
                    "<path d='M%d %.1fH%d' stroke='#ddd'/><text x='%d' y='%2$.1f' dy='4' text-anchor='end'>%s</text>",
                    LEFT, y(tick.doubleValue()), RIGHT, LEFT - 6, tick.toPlainString());
        }
        add("<text x='%d' y='%d' text-anchor='middle'>%s</text>", (LEFT + RIGHT) / 2, BOTTOM + 40, xLabel);
        add(
                "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>%s</text>",
                (TOP + BOTTOM) / 2, yLabel);
        for (int index = 0; index < curves.size(); index++) {
            addCurve(index);
        }
        return svg.append("</svg>\n").toString();
    }

    private void addCurve(int index) {
        Curve curve = curves.get(index);
        String stroke = "fill='none' stroke-width='2' stroke='" + COLOURS.get(index % COLOURS.size())
                + "' stroke-dasharray='" + DASHES.get(index % DASHES.size()) + "'";
        add(
                "<polyline %s points='%s'/>",
                stroke,
                curve.points().stream()
                        .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.x()), y(point.y())))
                        .collect(Collectors.joining(" ")));
        add(
                "<path %s d='M%d %dh32'/><text x='%d' y='%3$d' dy='4'>%s</text>",
                stroke, RIGHT + 16, TOP + 10 + 22 * index, RIGHT + 54, escape(curve.name()));
    }

    private double x(double value) {
        return LEFT + (RIGHT - LEFT) * xAxis.share(value);
    }

    private double y(double value) {
        return BOTTOM - (BOTTOM - TOP) * yAxis.share(value);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation would be a dependency for one private method.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("\\p{Cc}", " ");
    }
}
