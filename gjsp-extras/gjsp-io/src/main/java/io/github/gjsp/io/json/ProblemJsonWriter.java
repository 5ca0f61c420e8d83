package io.github.gjsp.io.json;

import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Shifts;
import io.github.gjsp.problem.Term;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Writes the {@code gjsp-problem} format. Keys that hold their default are left out. */
public final class ProblemJsonWriter {
    private final JsonOutput json;

    private ProblemJsonWriter(JsonOutput json) {
        this.json = json;
    }

    public static void write(Problem problem, OutputStream out) throws IOException {
        try (JsonOutput json = new JsonOutput(out, ProblemJsonReader.FORMAT)) {
            new ProblemJsonWriter(json).problem(problem);
        }
    }

    private void problem(Problem problem) throws IOException {
        json.text("name", problem.name());
        json.meta(problem.meta());
        json.ifAny(problem.clock(), json::clock);
        if (!problem.objective().equals(Map.of(Term.MAKESPAN, 1L))) {
            json.mapIfAny(
                    "objective",
                    problem.objective(),
                    term -> json.number(term.getKey().key(), term.getValue()));
        }
        json.numberUnless(0, "now", problem.now());
        json.objectsIfAny("resources", problem.resources(), resource -> ResourceJson.write(json, resource));
        json.objects("machines", problem.machines(), this::machine);
        json.objects("jobs", problem.jobs(), this::job);
        json.objectsIfAny("combined", problem.combinedOperations(), this::combined);
        json.objectsIfAny("fixed", problem.fixed(), this::fixed);
    }

    private void fixed(FixedOperation row) throws IOException {
        json.reference(row.id());
        json.text("machine", row.machine());
        json.number("start", row.start());
        json.numberIfAny("end", row.end());
        json.textsIfAny("with", row.resources());
        switch (row.mark()) {
            case ASSUMED -> json.truth("assumed", true);
            case PINNED -> json.truth("pinned", true);
            case ASSUMED_START -> json.text("assumed", "start");
            case ASSUMED_END -> json.text("assumed", "end");
            case ASSUMED_PIN -> {
                json.truth("assumed", true);
                json.truth("pinned", true);
            }
            case NONE -> {}
        }
    }

    private void shifts(Shifts shifts) throws IOException {
        json.number("period", shifts.period());
        json.spans("open", shifts.open());
    }

    private void machine(Machine machine) throws IOException {
        json.text("id", machine.id());
        json.ifAny(machine.shifts(), shifts -> json.object("shifts", shifts, this::shifts));
        if (!machine.overtime().isEmpty()) {
            json.spans("overtime", machine.overtime());
        }
        if (!machine.downtime().isEmpty()) {
            json.spans("downtime", machine.downtime());
        }
        json.mapIfAny("setups", machine.setups(), row -> json.numbersIfAny(row.getKey(), row.getValue()));
        json.numberUnless(0, "defaultSetup", machine.defaultSetup());
        json.ifAny(machine.initialFamily(), family -> json.text("initialFamily", family));
        json.ifAny(machine.preparing(), family -> json.text("preparing", family));
        json.objectsIfAny("needs", machine.needs(), this::need);
        json.numberIfAny("batch", machine.batch());
        json.meta(machine.meta());
    }

    private void job(Job job) throws IOException {
        json.text("id", job.id());
        json.numberUnless(0, "release", job.release());
        json.numberIfAny("due", job.due());
        json.numberUnless(1, "weight", job.weight());
        json.meta(job.meta());
        json.objects("operations", job.operations(), this::operation);
    }

    private void operation(Operation operation) throws IOException {
        json.text("id", operation.id());
        durations(operation.durations(), operation.workerDurations());
        json.objectsIfAny("after", operation.after(), json::reference);
        json.numberUnless(0, "lag", operation.lag());
        json.ifAny(operation.family(), family -> json.text("family", family));
        if (operation.pausable()) {
            json.truth("pausable", true);
        }
        json.objectsIfAny("needs", operation.needs(), this::need);
        json.numberUnless(1, "size", operation.size());
        json.meta(operation.meta());
    }

    private void combined(CombinedOperation group) throws IOException {
        json.text("id", group.id());
        durations(group.durations(), group.workerDurations());
        json.objects("members", group.members(), json::reference);
        json.ifAny(group.family(), family -> json.text("family", family));
        json.ifAny(group.pausable(), pausable -> json.truth("pausable", pausable));
        json.ifAny(group.needs(), needs -> json.objects("needs", needs, this::need));
        json.numberIfAny("size", group.size());
        json.meta(group.meta());
    }

    private void need(Need need) throws IOException {
        ResourceJson.write(json, need);
    }

    private void durations(Map<String, Long> byMachine, Map<String, Map<String, Long>> byWorker) throws IOException {
        json.mapIfAny("durations", byMachine, entry -> {
            Map<String, Long> workers = byWorker.get(entry.getKey());
            if (workers == null) {
                json.number(entry.getKey(), entry.getValue());
            } else {
                json.numbersIfAny(entry.getKey(), workers);
            }
        });
    }
}
