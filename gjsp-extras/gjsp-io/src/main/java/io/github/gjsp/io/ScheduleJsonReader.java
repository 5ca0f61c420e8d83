package io.github.gjsp.io;

import io.github.gjsp.schedule.Assignment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;

/** Reads the {@code gjsp-schedule} format. */
final class ScheduleJsonReader {
    static final String FORMAT = "gjsp-schedule";

    private ScheduleJsonReader() {}

    static StoredSchedule read(Source source, String text) throws InputException {
        List<Assignment> rows = new ArrayList<>();
        Map<String, Long> claims = new HashMap<>();
        AtomicBoolean optimal = new AtomicBoolean();
        JsonDocument document = new JsonDocument(source, text, FORMAT)
                .list("operations", json -> rows.add(row(json)))
                .value("optimal", json -> optimal.set(json.truth()));
        for (String figure : List.of(StoredSchedule.OBJECTIVE, StoredSchedule.MAKESPAN, StoredSchedule.LOWER_BOUND)) {
            document.value(figure, json -> claims.put(figure, json.wholeNumber()));
        }
        for (String forPeople : List.of("problem", "run", "meta", "machines", "jobs", "combined")) {
            document.value(forPeople, json -> {});
        }
        document.read("operations");
        return new StoredSchedule(rows, claims, optimal.get());
    }

    private static Assignment row(JsonValue json) {
        json.allowing("job", "operation", "machine", "start", "end", "combined", "meta");
        return Assignment.of(
                json.get("job").id(),
                json.get("operation").id(),
                json.get("machine").id(),
                json.get("start").wholeNumber(),
                json.get("end").wholeNumber());
    }
}
