package io.github.gjsp.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.DetectedInput;
import io.github.gjsp.io.content.OwnValue;
import io.github.gjsp.io.content.ReplanNotes;
import io.github.gjsp.io.content.ScheduleContent;
import io.github.gjsp.io.content.StatedFigures;
import io.github.gjsp.io.time.TimeValue;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.replan.RunningPlan;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.internal.PlanRows;
import io.github.gjsp.solver.Improvement;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the {@code gjsp-schedule} format. */
public final class ScheduleJsonReader {
    static final String FORMAT = "gjsp-schedule";
    static final String FRONT = "front";

    private final List<Assignment> rows = new ArrayList<>();
    private final StatedFigures figures = new StatedFigures();
    private final ReplanNotes notes = new ReplanNotes();
    private final List<StatedDate> dates = new ArrayList<>();
    private @Nullable PlantClock clock;

    private record StatedDate(JsonValue date, long tick) {}

    private ScheduleJsonReader() {}

    private static ScheduleJsonReader parse(DetectedInput input) throws BadInputException {
        ScheduleJsonReader file = new ScheduleJsonReader();
        StatedFigures figures = file.figures;
        JsonDocument document = new JsonDocument(input, FORMAT)
                .list("operations", file::add)
                .value("clock", json -> file.clock = ProblemJsonReader.clock(json))
                .value("objective", json -> figures.objective = OptionalLong.of(json.wholeNumber()))
                .value("makespan", json -> figures.makespan = OptionalLong.of(json.wholeNumber()))
                .value("excess", json -> figures.excess = OptionalLong.of(json.wholeNumber()))
                .value("lowerBound", json -> figures.lowerBound = OptionalLong.of(json.wholeNumber()))
                .value("optimal", json -> figures.optimal = json.truth())
                .value("ownObjective", json -> figures.own = Optional.of(own(json)))
                .value(FRONT, file::readPoint)
                .value("run", file::readRun);
        for (String forPeople : List.of("problem", "meta", "resources", "machines", "jobs", "combined")) {
            document.value(forPeople, json -> {});
        }
        document.read("operations");
        file.requireDatesOfTheTicks(input);
        return file;
    }

    /** Only the ticks are read, so a date that was edited would be lost. */
    private void requireDatesOfTheTicks(DetectedInput input) throws BadInputException {
        for (StatedDate stated : dates) {
            if (!new Dates(Optional.ofNullable(clock))
                    .of(stated.tick)
                    .equals(Optional.of(stated.date).filter(JsonValue::isText).map(JsonValue::text))) {
                JsonValue.Mistake mistake =
                        stated.date.mistake(Message.of("json.dateDiffers").with("tick", stated.tick));
                throw input.source().error(mistake.line, mistake.fault);
            }
        }
    }

    private void readRun(JsonValue json) {
        json.forEachEntry((key, value) -> value.scalar().ifPresent(stated -> figures.run.put(key, stated)));
        json.forEachIn("improvements", point -> figures.improvements.add(improvement(point)));
    }

    /** The name of the problem that a schedule is for, or an empty one; or nothing if it is no JSON, for which the reader has the words. Only the top level is read. */
    public static Optional<String> problemOf(byte[] json) {
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (parser.nextToken(); parser.nextToken() == JsonToken.FIELD_NAME; parser.skipChildren()) {
                if (parser.nextToken().isScalarValue() && parser.currentName().equals("problem")) {
                    return Optional.of(parser.getText());
                }
            }
        } catch (IOException notJson) {
            return Optional.empty();
        }
        return Optional.of("");
    }

    private static OwnValue own(JsonValue json) {
        json.allowing("name", "value", "lowerBound");
        return new OwnValue(
                json.get("name").text(),
                json.get("value").wholeNumber(),
                json.get("lowerBound").wholeNumber());
    }

    private void readPoint(JsonValue json) {
        json.allowing("point", "points", "terms", "own")
                .ifPresent("terms", terms -> figures.terms.putAll(ProblemJsonReader.byTerm(terms)));
    }

    /** Whether it is a schedule that was written for a front. Only the top level is read. */
    public static boolean isPointOfAFront(InputStream in) throws IOException {
        boolean isSchedule = false;
        boolean hasPoint = false;
        try (JsonParser parser = new JsonFactory().createParser(in)) {
            parser.nextToken();
            while (!(isSchedule && hasPoint) && parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName();
                JsonToken value = parser.nextToken();
                isSchedule |= key.equals("format") && FORMAT.equals(parser.getText());
                hasPoint |= key.equals(FRONT) && value == JsonToken.START_OBJECT;
                parser.skipChildren();
            }
        }
        return isSchedule && hasPoint;
    }

    public static RunningPlan readRunning(DetectedInput input) throws BadInputException {
        ScheduleJsonReader file = parse(input);
        return file.notes.toPlan(file.rows, Optional.ofNullable(file.clock));
    }

    public static ScheduleContent read(DetectedInput input, Problem problem) throws BadInputException {
        ScheduleJsonReader file = parse(input);
        PlantClock then = file.clock;
        PlantClock now = problem.clock().orElse(then);
        if (then == null || now == null || then.equals(now)) {
            return new ScheduleContent(file.rows, file.figures, Map.of());
        }
        // A table's clock follows its contents, so it may have changed since the plan was made.
        Map<Long, Long> ticks = new HashMap<>();
        file.rows.forEach(row -> PlanRows.withTimes(row, tick -> ticks.computeIfAbsent(tick, key -> key)));
        for (Map.Entry<Long, Long> tick : new TreeMap<>(ticks).entrySet()) {
            ticks.put(tick.getKey(), retimed(input, tick.getKey(), then, now));
        }
        List<Assignment> converted = file.rows.stream()
                .map(row -> PlanRows.withTimes(row, tick -> ticks.getOrDefault(tick, tick)))
                .toList();
        StatedFigures withoutTimes = new StatedFigures();
        withoutTimes.run.putAll(file.figures.run);
        return new ScheduleContent(converted, withoutTimes, Map.of());
    }

    private static long retimed(DetectedInput input, long tick, PlantClock then, PlantClock now)
            throws BadInputException {
        TimeValue time = TimeValue.ofTick(
                tick, then, then.origin().isPresent() && now.origin().isPresent());
        return (now.zone().isEmpty() ? then.zone().map(time::onWallClock).orElse(time) : time)
                .ticks(now)
                .orElseThrow(() -> input.source()
                        .error(Message.of("json.clockTooCoarse")
                                .with("clock", then)
                                .with("tick", tick)
                                .with("problemClock", now)));
    }

    private static Improvement improvement(JsonValue json) {
        return Improvement.of(
                Duration.ofMillis(json.get("milliseconds").wholeNumber()),
                json.get("generation").wholeNumber(),
                json.findWhole("evaluations").orElse(0),
                json.get("objective").wholeNumber());
    }

    private void add(JsonValue json) {
        Assignment row = row(json);
        rows.add(row);
        json.ifPresent("startDate", date -> dates.add(new StatedDate(date, row.start())));
        json.ifPresent("endDate", date -> dates.add(new StatedDate(date, row.end())));
        json.ifPresent("family", family -> notes.families.put(row.id(), family.id()));
        notes.report(row, new ReplanNotes.Actual(json.findWhole("actualStart"), json.findWhole("actualEnd")));
    }

    private static Assignment row(JsonValue json) {
        json.allowing(
                "job",
                "operation",
                "machine",
                "start",
                "end",
                "startDate",
                "endDate",
                "mode",
                "with",
                "leaves",
                "handovers",
                "setup",
                "batch",
                "combined",
                "family",
                "actualStart",
                "actualEnd",
                "meta");
        return ResourceJson.completed(
                Assignment.of(
                        json.get("job").id(),
                        json.get("operation").id(),
                        json.get("machine").id(),
                        json.get("start").wholeNumber(),
                        json.get("end").wholeNumber()),
                json);
    }
}
