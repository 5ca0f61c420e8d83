package io.github.gjsp.io;

import io.github.gjsp.problem.CombinedOperationBuilder;
import io.github.gjsp.problem.JobBuilder;
import io.github.gjsp.problem.MachineBuilder;
import io.github.gjsp.problem.OperationBuilder;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import java.util.function.BiConsumer;

/** Reads the {@code gjsp-problem} format. */
final class ProblemJsonReader {
    static final String FORMAT = "gjsp-problem";

    private ProblemJsonReader() {}

    static Problem read(Source source, String text) throws InputException {
        ProblemBuilder problem = Problem.builder(source.stem()).machines();
        new JsonDocument(source, text, FORMAT)
                .value("name", name -> problem.name(name.id()))
                .list(
                        "machines",
                        json -> problem.machine(
                                json.allowing("id", "meta").get("id").id(), machine -> readMachine(json, machine)))
                .list(
                        "jobs",
                        json -> problem.job(
                                json.allowing("id", "operations", "meta")
                                        .get("id")
                                        .id(),
                                job -> readJob(json, job)))
                .list(
                        "combined",
                        json -> problem.combine(
                                json.allowing("id", "members", "durations", "meta")
                                        .get("id")
                                        .id(),
                                group -> readCombined(json, group)))
                .value("meta", meta -> meta.forEachEntry((key, value) -> problem.meta(key, value.text())))
                .read("machines", "jobs");
        return problem.build();
    }

    private static void readMachine(JsonValue json, MachineBuilder machine) {
        readMeta(json, machine::meta);
    }

    private static void readJob(JsonValue json, JobBuilder job) {
        json.get("operations")
                .forEachElement(step -> job.operation(
                        step.allowing("id", "durations", "meta").get("id").id(),
                        operation -> readOperation(step, operation)));
        readMeta(json, job::meta);
    }

    private static void readOperation(JsonValue json, OperationBuilder operation) {
        readDurations(json, operation::on);
        readMeta(json, operation::meta);
    }

    private static void readCombined(JsonValue json, CombinedOperationBuilder group) {
        readReferences(json.get("members"), group::member);
        readDurations(json, group::on);
        readMeta(json, group::meta);
    }

    private static void readReferences(JsonValue list, BiConsumer<String, String> target) {
        list.forEachElement(each -> target.accept(
                each.allowing("job", "operation").get("job").id(),
                each.get("operation").id()));
    }

    private static void readDurations(JsonValue owner, BiConsumer<String, Long> target) {
        owner.ifPresent(
                "durations",
                durations -> durations.forEachEntry((machine, time) -> target.accept(machine, time.wholeNumber())));
    }

    private static void readMeta(JsonValue owner, BiConsumer<String, String> target) {
        owner.ifPresent("meta", meta -> meta.forEachEntry((key, value) -> target.accept(key, value.text())));
    }
}
