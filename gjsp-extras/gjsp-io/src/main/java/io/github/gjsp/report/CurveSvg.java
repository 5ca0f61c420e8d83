package io.github.gjsp.report;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.solver.Improvement;
import java.util.List;

/** The convergence curve: the best objective over the time of the search, which is on a logarithmic scale. */
final class CurveSvg {
    private static final int LEFT = 112;
    private static final int RIGHT = 530;
    private static final int TOP = 14;
    private static final int BOTTOM = 170;
    /** A bound far below the curve would flatten it. */
    private static final double MOST_ROOM_FOR_THE_BOUND = 2;

    private final double firstPower;
    private final double lastPower;
    private final double most;
    private final double least;

    private CurveSvg(List<Improvement> curve, long bound) {
        firstPower = Math.floor(power(curve.get(0)));
        lastPower = Math.max(firstPower + 1, Math.ceil(Math.min(12, power(curve.get(curve.size() - 1)))));
        most = (double) curve.get(0).objective();
        double last = (double) curve.get(curve.size() - 1).objective();
        least = last - (double) bound <= MOST_ROOM_FOR_THE_BOUND * (most - last) ? (double) bound : last;
    }

    /** The picture, or nothing if the search gained nothing. */
    static String of(Figures figures) {
        List<Improvement> curve = figures.curve;
        if (curve.size() < 2
                || curve.get(0).objective() <= curve.get(curve.size() - 1).objective()) {
            return "";
        }
        return "<svg class='curve' viewBox='0 0 560 200' role='img' aria-label='"
                + figures.text(Message.of("report.curve")) + "'>"
                + new CurveSvg(curve, figures.bound).draw(curve, figures) + "</svg>";
    }

    private String draw(List<Improvement> curve, Figures figures) {
        long bound = figures.bound;
        StringBuilder svg = new StringBuilder();
        for (double power = firstPower; power <= lastPower; power++) {
            String label = Word.ofTime(
                            power < 3
                                    ? Math.round(Math.pow(10, power)) + " ms"
                                    : Math.round(Math.pow(10, power - 3)) + " s")
                    .in(figures.locale);
            svg.append("<path class='grid' d='M" + x(power) + " " + TOP + "V" + BOTTOM + "'/><text x='" + x(power)
                    + "' y='190' text-anchor='middle'>" + label + "</text>");
        }
        long last = curve.get(curve.size() - 1).objective();
        for (long value : List.of(curve.get(0).objective(), last)) {
            svg.append("<path class='grid' d='M" + LEFT + " " + y(value) + "H" + RIGHT + "'/><text x='" + (LEFT - 8)
                    + "' y='" + y(value) + "' dy='4' text-anchor='end'>" + figures.minimised(value) + "</text>");
        }
        if ((double) bound >= least) {
            svg.append("<path class='bound' d='M" + LEFT + " " + y(bound) + "H" + RIGHT + "'/><text x='" + (LEFT + 6)
                    + "' y='" + y(bound) + "' dy='-5'>" + figures.text(Message.of("report.bound")) + " "
                    + figures.minimised(bound) + "</text>");
        }
        svg.append("<path class='best' d='M" + x(power(curve.get(0))) + " "
                + y(curve.get(0).objective()));
        curve.forEach(point -> svg.append("H" + x(power(point)) + "V" + y(point.objective())));
        return svg.append("H" + RIGHT + "'/>").toString();
    }

    /** Of ten, in milliseconds. */
    private static double power(Improvement point) {
        return Math.log10(Math.max(
                1,
                1000.0 * (double) point.elapsed().toSeconds() + point.elapsed().toMillisPart()));
    }

    private String x(double power) {
        return Markup.tenths(LEFT + (RIGHT - LEFT) * (power - firstPower) / (lastPower - firstPower));
    }

    private String y(long value) {
        return Markup.tenths(BOTTOM - (BOTTOM - TOP) * ((double) value - least) / (most - least));
    }
}
