package io.github.gjsp.report;

import io.github.gjsp.front.Criterion;
import io.github.gjsp.front.Front;
import io.github.gjsp.io.overview.FrontWording;
import io.github.gjsp.io.overview.TermNames;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;

/** One criterion of a front: its name, its values in words, and where they lie on an axis. */
final class FrontAxis {
    private static final int MOST_STEPS = 5;
    /** The share of the axis that stays free at each end. */
    private static final double MARGIN = 0.06;

    final String name;

    private final Front front;
    private final int index;
    private final Locale locale;
    private final FrontWording wording;
    private final long least;
    private final long most;

    private FrontAxis(Front front, int index, Locale locale) {
        this.locale = locale;
        this.front = front;
        this.index = index;
        wording = new FrontWording(front.problem(), front.criteria(), Markup::number);
        Criterion criterion = front.criteria().get(index);
        boolean countsWeights = criterion.term().equals(Optional.of(Term.TARDY_JOBS))
                && front.problem().jobs().stream().anyMatch(job -> job.due().isPresent() && job.weight() != 1);
        String plain =
                criterion.term().map(term -> TermNames.of(term).text(locale)).orElse(criterion.name());
        name = countsWeights ? Message.of("report.weighted").with("term", plain).text(locale) : plain;
        LongSummaryStatistics values =
                front.points().stream().mapToLong(point -> point.value(index)).summaryStatistics();
        least = values.getMin();
        most = values.getMax();
    }

    static List<FrontAxis> allOf(Front front, Locale locale) {
        return IntStream.range(0, front.criteria().size())
                .mapToObj(index -> new FrontAxis(front, index, locale))
                .toList();
    }

    long valueOf(int point) {
        return front.points().get(point).value(index);
    }

    boolean isConstant() {
        return least == most;
    }

    boolean isBest(int point) {
        return valueOf(point) == least;
    }

    String text(long value) {
        return wording.value(index, value).in(locale);
    }

    /** From 0 to 1. */
    double place(long value) {
        return isConstant() ? 0.5 : MARGIN + (1 - 2 * MARGIN) * (double) (value - least) / (double) (most - least);
    }

    /** Round values to label. */
    List<Long> ticks() {
        Optional<PlantClock> clock = front.problem().clock().filter(any -> wording.isTime(index));
        long step =
                Math.max(1, Math.round(TimeAxis.lengthStep(Math.max(1, (double) (most - least) / MOST_STEPS), clock)));
        List<Long> ticks = new ArrayList<>();
        for (long count = -Math.floorDiv(-least, step); count <= Math.floorDiv(most, step); count++) {
            ticks.add(count * step);
        }
        return ticks.size() < 2 && !isConstant() ? List.of(least, most) : ticks;
    }
}
