package io.github.gjsp.report;

import io.github.gjsp.front.Front;
import io.github.gjsp.io.OutputFiles;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;

/**
 * A front as a page that works offline, in which a click on a point shows its Gantt chart; or as the plot alone.
 *
 * <pre>{@code
 * FrontReport.of(front).write(Path.of("front.html"));
 * }</pre>
 *
 * <p>Immutable. The charts on a page take up to 16 million characters, or as many as one chart needs. If not all fit, those of
 * the best point in each criterion and of others spread over the front are kept, and the page says so.
 */
public final class FrontReport {
    private static final long ROOM_FOR_CHARTS = 16_000_000;

    private final Front front;
    private final long room;
    private final Locale locale;

    FrontReport(Front front, long room, Locale locale) {
        this.locale = locale;
        this.front = front;
        this.room = room;
    }

    /** The report of a front. {@link Report#requireWritable} tries its file beforehand. */
    public static FrontReport of(Front front) {
        return new FrontReport(Objects.requireNonNull(front, "front"), ROOM_FOR_CHARTS, Locale.ROOT);
    }

    /** The same in a language, as for {@link Report#withLocale}. */
    public FrontReport withLocale(Locale language) {
        return new FrontReport(front, room, Objects.requireNonNull(language, "locale"));
    }

    /** Writes the page to an {@code .html} file or the plot to an {@code .svg} file, whole or not at all. */
    public void write(Path file) throws IOException {
        OutputFiles.write(file, Report.isSvg(file) ? this::writeSvg : this::writeHtml);
    }

    /** Writes the page as UTF-8 to a stream, which it leaves open. */
    public void writeHtml(OutputStream out) throws IOException {
        out.write(new FrontPage(front, room, locale).toHtml().getBytes(StandardCharsets.UTF_8));
    }

    /** Writes the plot, with a panel for each pair of criteria, as UTF-8 to a stream, which it leaves open. */
    public void writeSvg(OutputStream out) throws IOException {
        out.write(new FrontPlot(front, locale).toSvg().getBytes(StandardCharsets.UTF_8));
    }
}
