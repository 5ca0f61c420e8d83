package io.github.gjsp.io;

import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Writes the {@code gjsp-schedule} format. Nothing outside {@code run} depends on the clock. */
final class ScheduleJsonWriter {
    private ScheduleJsonWriter() {}

    static void write(Result result, OutputStream out) throws IOException {
        Problem problem = result.schedule().problem();
        try (JsonOutput json = new JsonOutput(out, ScheduleJsonReader.FORMAT)) {
            json.text("problem", problem.name());
            json.number(StoredSchedule.OBJECTIVE, result.schedule().objective());
            json.number(StoredSchedule.MAKESPAN, result.schedule().makespan());
            // What was proven of a user's own objective says nothing of the problem's.
            boolean sameObjective = result.objective() == result.schedule().objective();
            json.number(StoredSchedule.LOWER_BOUND, sameObjective ? result.lowerBound() : 0);
            json.truth("optimal", sameObjective && result.isOptimal());
            json.object("run", result, run -> {
                json.text("algorithm", run.algorithm());
                json.number("seed", run.seed());
                json.text(
                        "stopReason",
                        run.stopReason().name().toLowerCase(Locale.ROOT).replace('_', '-'));
                json.number("generations", run.generations());
                json.number("milliseconds", run.elapsed().toMillis());
            });
            json.meta(problem.meta());
            notes(json, "machines", problem.machines(), Machine::id, Machine::meta);
            notes(json, "jobs", problem.jobs(), Job::id, Job::meta);
            notes(json, "combined", problem.combinedOperations(), CombinedOperation::id, CombinedOperation::meta);
            rows(json, result.schedule());
        }
    }

    private static <T> void notes(
            JsonOutput json, String key, List<T> parts, Function<T, String> id, Function<T, Map<String, String>> meta)
            throws IOException {
        json.objectsIfAny(
                key, parts.stream().filter(part -> !meta.apply(part).isEmpty()).toList(), part -> {
                    json.text("id", id.apply(part));
                    json.meta(meta.apply(part));
                });
    }

    private static void rows(JsonOutput json, Schedule schedule) throws IOException {
        Map<OperationId, String> groups = new HashMap<>();
        Map<OperationId, Map<String, String>> notes = new HashMap<>();
        schedule.problem()
                .combinedOperations()
                .forEach(group -> group.members().forEach(id -> groups.put(id, group.id())));
        for (Job job : schedule.problem().jobs()) {
            for (Operation operation : job.operations()) {
                if (!operation.meta().isEmpty()) {
                    notes.put(new OperationId(job.id(), operation.id()), operation.meta());
                }
            }
        }
        json.objects("operations", schedule.assignments(), row -> {
            json.reference(row.id());
            json.text("machine", row.machine());
            json.number("start", row.start());
            json.number("end", row.end());
            String group = groups.get(row.id());
            if (group != null) {
                json.text("combined", group);
            }
            json.meta(notes.getOrDefault(row.id(), Map.of()));
        });
    }
}
