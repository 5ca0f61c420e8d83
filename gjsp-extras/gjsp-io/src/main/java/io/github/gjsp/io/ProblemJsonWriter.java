package io.github.gjsp.io;

import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.io.OutputStream;

/** Writes the {@code gjsp-problem} format. Keys that hold their default are left out. */
final class ProblemJsonWriter {
    private final JsonOutput json;

    private ProblemJsonWriter(JsonOutput json) {
        this.json = json;
    }

    static void write(Problem problem, OutputStream out) throws IOException {
        try (JsonOutput json = new JsonOutput(out, ProblemJsonReader.FORMAT)) {
            new ProblemJsonWriter(json).problem(problem);
        }
    }

    private void problem(Problem problem) throws IOException {
        json.text("name", problem.name());
        json.meta(problem.meta());
        json.objects("machines", problem.machines(), this::machine);
        json.objects("jobs", problem.jobs(), this::job);
        json.objectsIfAny("combined", problem.combinedOperations(), this::combined);
    }

    private void machine(Machine machine) throws IOException {
        json.text("id", machine.id());
        json.meta(machine.meta());
    }

    private void job(Job job) throws IOException {
        json.text("id", job.id());
        json.meta(job.meta());
        json.objects("operations", job.operations(), this::operation);
    }

    private void operation(Operation operation) throws IOException {
        json.text("id", operation.id());
        json.numbersIfAny("durations", operation.durations());
        json.meta(operation.meta());
    }

    private void combined(CombinedOperation group) throws IOException {
        json.text("id", group.id());
        json.numbersIfAny("durations", group.durations());
        json.objects("members", group.members(), json::reference);
        json.meta(group.meta());
    }
}
