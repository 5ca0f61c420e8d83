package io.github.gjsp.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.github.gjsp.io.overview.WallClock;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Span;
import io.github.gjsp.schedule.Assignment;
import java.io.IOException;
import java.io.StringWriter;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.LongStream;

/** A chart as JSON for the page's script. Nothing in it can close the element that holds it. */
final class ChartData {
    private ChartData() {}

    static String of(Chart chart, boolean byJob) throws IOException {
        Figures figures = chart.figures;
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            json.writeStartObject();
            json.writeBooleanField("byJob", byJob);
            json.writeBooleanField("feasible", figures.analysis.isPresent());
            json.writeNumberField("horizon", chart.horizon);
            json.writeNumberField("now", chart.problem.now());
            json.writeNumberField("secondsPerTick", figures.secondsPerTick());
            json.writeBooleanField(
                    "inDays",
                    figures.clock
                            .filter(clock -> clock.unit() == ChronoUnit.DAYS)
                            .isPresent());
            if (figures.dated) {
                json.writeNumberField(
                        "origin", figures.clock.orElseThrow().dateTime(0).toEpochSecond(ZoneOffset.UTC));
            }
            json.writeArrayFieldStart("stretches");
            for (WallClock.Stretch stretch : figures.stretches(chart.horizon)) {
                json.writeArray(new double[] {stretch.from(), (double) stretch.ahead()}, 0, 2);
            }
            json.writeEndArray();
            json.writeFieldName("colours");
            json.writeArray(ChartStyle.JOB_COLOURS.toArray(String[]::new), 0, ChartStyle.JOB_COLOURS.size());
            json.writeFieldName("roundSeconds");
            json.writeArray(
                    TimeAxis.ROUND_SECONDS.stream().mapToLong(Double::longValue).toArray(),
                    0,
                    TimeAxis.ROUND_SECONDS.size());
            ChartGeometry.write(json);
            writeMachines(json, chart);
            writeJobs(json, chart);
            writeBars(json, chart);
            writeStandings(json, chart);
            json.writeEndObject();
        }
        return text.toString().replace("<", "\\u003C");
    }

    private static void writeMachines(JsonGenerator json, Chart chart) throws IOException {
        json.writeArrayFieldStart("machines");
        for (int machine = 0; machine < chart.breaks.size(); machine++) {
            json.writeStartObject();
            json.writeStringField(
                    "name",
                    Markup.printable(chart.problem.machines().get(machine).id()));
            json.writeStringField("note", chart.loadOf(machine));
            writeSpans(json, "breaks", chart.breaks.get(machine));
            writeSpans(json, "downtime", chart.downtime.get(machine));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeSpans(JsonGenerator json, String name, List<Span> spans) throws IOException {
        long[] edges = spans.stream()
                .flatMapToLong(span -> LongStream.of(span.from(), span.to()))
                .toArray();
        json.writeFieldName(name);
        json.writeArray(edges, 0, edges.length);
    }

    private static void writeJobs(JsonGenerator json, Chart chart) throws IOException {
        json.writeArrayFieldStart("jobs");
        for (Job job : chart.problem.jobs()) {
            json.writeStartObject();
            json.writeStringField("name", Markup.printable(job.id()));
            json.writeNumberField("end", chart.completion(job));
            if (job.due().isPresent()) {
                json.writeNumberField("due", job.due().getAsLong());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** As lists, since keys would double the size of a large page. */
    private static void writeBars(JsonGenerator json, Chart chart) throws IOException {
        json.writeArrayFieldStart("bars");
        for (Chart.Bar bar : chart.bars) {
            json.writeStartArray();
            for (long number : new long[] {
                bar.machine,
                bar.start,
                bar.end,
                bar.work,
                bar.setupStart,
                bar.setup,
                bar.waitedFor,
                bar.critical ? 1 : 0
            }) {
                json.writeNumber(number);
            }
            json.writeString(bar.cause);
            json.writeString(Markup.printable(bar.group));
            for (Assignment member : bar.members) {
                json.writeNumber(chart.jobOf(member));
                json.writeString(Markup.printable(member.operation()));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    /** For each bar that has one: its number, its mark, its text and, if it is changed, its earlier machine, start and end. */
    private static void writeStandings(JsonGenerator json, Chart chart) throws IOException {
        json.writeArrayFieldStart("standings");
        for (Chart.Bar bar : chart.bars) {
            if (!bar.standing.equals(Standing.NONE)) {
                json.writeStartArray();
                json.writeNumber(bar.number);
                json.writeString(
                        bar.standing.mark().map(ChartStyle.Mark::className).orElse(""));
                json.writeString(Markup.printable(bar.standing.text()));
                if (bar.earlier.isPresent()) {
                    Chart.Place place = bar.earlier.get();
                    json.writeArray(new long[] {place.machine(), place.start(), place.end()}, 0, 3);
                }
                json.writeEndArray();
            }
        }
        json.writeEndArray();
    }
}
