package io.github.gjsp.cli.summary;

import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.internal.Links;
import io.github.gjsp.problem.internal.Routing;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.solver.Listener;
import io.github.gjsp.solver.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows the search going on: one line that keeps up with the clock on a terminal, and else a line for a gain, at most once a second. */
public final class ProgressDisplay implements Listener, AutoCloseable {
    private static final long REFRESH_MILLIS = 100;
    private static final int WIDTH = 60;

    private final PrintWriter err;
    private final Locale locale;
    private final Message atFirst;
    private final Function<Progress, Message> wording;
    private final @Nullable ScheduledExecutorService ticker;
    private final long startNanos = System.nanoTime();
    private @Nullable Progress best;
    private Duration nextLine = Duration.ZERO;
    private boolean closed;

    public ProgressDisplay(Lines err, boolean live, Problem problem) {
        this(err, live, Message.of("summary.noScheduleYet"), wordingOf(Summary.objectiveOf(problem)));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Closing ends the ticks, and they have no result.
    public ProgressDisplay(Lines err, boolean live, Message atFirst, Function<Progress, Message> wording) {
        this.atFirst = atFirst;
        this.wording = wording;
        this.err = err.writer();
        locale = err.locale();
        ticker = live ? Executors.newSingleThreadScheduledExecutor() : null;
        if (ticker != null) {
            ticker.scheduleAtFixedRate(this::refresh, REFRESH_MILLIS, REFRESH_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public synchronized void onProgress(Progress progress) {
        best = progress;
        if (ticker == null && progress.elapsed().compareTo(nextLine) >= 0) {
            nextLine = progress.elapsed().plusSeconds(1);
            err.println(line(progress.elapsed()));
        }
    }

    private synchronized void refresh() {
        if (!closed) {
            overwrite(line(Duration.ofNanos(System.nanoTime() - startNanos)));
        }
    }

    private String line(Duration elapsed) {
        return String.format(Locale.ROOT, "%6.1f s  ", elapsed.toMillis() / 1000.0)
                + (best == null ? atFirst : wording.apply(best)).text(locale);
    }

    private static Function<Progress, Message> wordingOf(ObjectiveWording objective) {
        boolean hasLimits =
                Links.of(Routing.of(objective.problem()).withOpenRoutes().graph()).hasLimits;
        return best -> hasLimits && best.schedule().excess() > 0
                ? Message.of("summary.brokenBy")
                        .with(
                                "length",
                                TimeWording.of(objective.problem())
                                        .length(best.schedule().excess()))
                : objective.hasTellingGap()
                        ? Message.of("summary.bestWithGap")
                                .with("value", objective.total(best.objective()))
                                .with("gap", String.format(Locale.ROOT, "%.1f", 100 * best.gap()))
                        : objective.isMakespan()
                                ? Message.of("summary.best").with("value", objective.total(best.objective()))
                                : Message.of("summary.bestObjective").with("value", objective.total(best.objective()));
    }

    /** With blanks and not an escape sequence, which some terminals would print. */
    private void overwrite(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, WIDTH - Terminal.width(line))) + "\r");
        err.flush();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (ticker != null) {
            ticker.shutdownNow();
            overwrite("");
        }
    }
}
