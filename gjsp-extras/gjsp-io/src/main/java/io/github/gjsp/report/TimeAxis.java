package io.github.gjsp.report;

import io.github.gjsp.io.overview.WallClock;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.PlantClock;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Round times to label a chart with. */
final class TimeAxis {
    private static final double DAY = 86_400;
    /** The steps between labels that look round on a clock. */
    static final List<Double> ROUND_SECONDS = List.of(
            1., 5., 15., 30., 60., 300., 900., 1800., 3600., 7200., 14_400., 21_600., 43_200., DAY, 2 * DAY, 7 * DAY,
            14 * DAY, 28 * DAY);

    private TimeAxis() {}

    /** At most about this many labels, by their tick. */
    static Map<Long, String> labels(Chart chart, int most) {
        Figures figures = chart.figures;
        double least = Math.max(1, (double) chart.horizon / most);
        double perTick = figures.secondsPerTick();
        double step = figures.dated ? clockStep(least, perTick) : lengthStep(least, figures.clock);
        double sinceMidnight = figures.dated
                ? figures.clock.orElseThrow().dateTime(0).toLocalTime().toSecondOfDay() / perTick
                : 0;
        Map<Long, String> labels = new LinkedHashMap<>();
        List<WallClock.Stretch> stretches = figures.stretches(chart.horizon);
        for (int index = 0; index < stretches.size(); index++) {
            // Round times are those of the wall clock, so each change of the clocks shifts them.
            double lead = sinceMidnight
                    + (figures.dated ? (double) stretches.get(index).ahead() / perTick : 0);
            double until = index + 1 < stretches.size()
                    ? Math.nextDown(stretches.get(index + 1).from())
                    : (double) chart.horizon;
            for (double count = Math.ceil((stretches.get(index).from() + lead) / step);
                    count * step - lead <= until;
                    count++) {
                long tick = Math.round(count * step - lead);
                labels.put(
                        tick,
                        figures.dated
                                ? dateLabel(figures, figures.clock.orElseThrow().dateTime(tick), labels.isEmpty())
                                : figures.length(tick));
            }
        }
        return labels;
    }

    /** The least round step between lengths of time that is at least so many ticks. */
    static double lengthStep(double least, Optional<PlantClock> clock) {
        if (clock.isEmpty()) {
            return roundNumber(least);
        }
        double perTick = WallClock.secondsPerTick(clock.get());
        double unit = clock.get().unit() == ChronoUnit.DAYS ? DAY : 3600;
        return least * perTick < 3600
                ? clockStep(least, perTick)
                : roundNumber(least * perTick / unit) * unit / perTick;
    }

    private static double clockStep(double least, double perTick) {
        return ROUND_SECONDS.stream()
                        .filter(seconds -> seconds >= least * perTick)
                        .findFirst()
                        .orElse(DAY * roundNumber(least * perTick / DAY))
                / perTick;
    }

    private static String dateLabel(Figures figures, LocalDateTime time, boolean isFirst) {
        if (time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return figures.date(Message.of("report.axisPattern"), time);
        }
        return (isFirst ? figures.date(Message.of("report.axisPattern"), time) + " " : "") + time.toLocalTime();
    }

    private static double roundNumber(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }
}
