package io.github.gjsp.io.json;

import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Handover;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Mode;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Resource;
import io.github.gjsp.problem.Span;
import io.github.gjsp.problem.Term;
import io.github.gjsp.problem.UnitSpan;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Writes the {@code gjsp-problem} format. Keys that hold their default are left out. */
public final class ProblemJsonWriter {
    private ProblemJsonWriter() {}

    public static void write(Problem problem, OutputStream out) throws IOException {
        JsonTree weights = new JsonTree();
        problem.objective().forEach((term, weight) -> weights.put(term.key(), weight));
        boolean isMakespan = problem.objective().equals(Map.of(Term.MAKESPAN, 1L));
        JsonTree.ofFormat(ProblemJsonReader.FORMAT)
                .put("name", problem.name())
                .putIfAny("meta", problem.meta())
                .put("clock", problem.clock().map(ProblemJsonWriter::clock))
                .put("objective", isMakespan ? Optional.empty() : weights)
                .putUnless(0, "now", problem.now())
                .putIfAny("transport", problem.transport())
                .putIfAny("resources", problem.resources(), ProblemJsonWriter::resource)
                .putEach("machines", problem.machines(), ProblemJsonWriter::machine)
                .putEach("jobs", problem.jobs(), ProblemJsonWriter::job)
                .putIfAny("combined", problem.combinedOperations(), ProblemJsonWriter::combined)
                .putIfAny("fixed", problem.fixed(), ProblemJsonWriter::fixed)
                .write(out);
    }

    static JsonTree clock(PlantClock clock) {
        return new JsonTree()
                .put("unit", TimeUnits.name(clock.unit()).english())
                .putUnless(1, "ticksPerUnit", clock.ticksPerUnit())
                .put("origin", clock.origin().map(LocalDateTime::toString))
                .put("zone", clock.zone().map(ZoneId::getId));
    }

    static JsonTree reference(OperationId id) {
        return new JsonTree().put("job", id.job()).put("operation", id.operation());
    }

    private static JsonTree fixed(FixedOperation row) {
        JsonTree json = reference(row.id())
                .put("machine", row.machine())
                .put("mode", row.mode())
                .put("start", row.start())
                .put("end", row.end())
                .putIfAny("with", row.resources(), id -> id)
                .putIfAny("handovers", row.handovers(), ProblemJsonWriter::handover);
        return switch (row.mark()) {
            case ASSUMED -> json.put("assumed", true);
            case PINNED -> json.put("pinned", true);
            case ASSUMED_START -> json.put("assumed", "start");
            case ASSUMED_END -> json.put("assumed", "end");
            case ASSUMED_PIN -> json.put("assumed", true).put("pinned", true);
            case NONE -> json;
        };
    }

    private static JsonTree resource(Resource resource) {
        JsonTree json = new JsonTree().put("id", resource.id()).putUnless(1, "capacity", resource.capacity());
        resource.shiftPeriod()
                .ifPresent(
                        period -> json.put("shifts", shifts(period, resource.shifts(), ProblemJsonWriter::unitSpan)));
        return json.putIfAny("overtime", resource.overtime(), ProblemJsonWriter::unitSpan)
                .putIfAny("downtime", resource.downtime(), ProblemJsonWriter::unitSpan)
                .putIfAny("meta", resource.meta());
    }

    private static JsonTree machine(Machine machine) {
        return new JsonTree()
                .put("id", machine.id())
                .put("shifts", machine.shifts().map(own -> shifts(own.period(), own.open(), ProblemJsonWriter::span)))
                .putIfAny("overtime", machine.overtime(), ProblemJsonWriter::span)
                .putIfAny("downtime", machine.downtime(), ProblemJsonWriter::span)
                .putIfAny("setups", machine.setups())
                .putUnless(0, "defaultSetup", machine.defaultSetup())
                .put("initialFamily", machine.initialFamily())
                .put("preparing", machine.preparing())
                .putIfAny("needs", machine.needs(), ProblemJsonWriter::need)
                .put("batch", machine.batch())
                .put("location", machine.location())
                .put("blocking", ifTrue(machine.blocking()))
                .putIfAny("setupNeeds", machine.setupNeeds(), ProblemJsonWriter::need)
                .putIfAny("meta", machine.meta());
    }

    private static <T> JsonTree shifts(long period, List<T> open, Function<T, Object> span) {
        return new JsonTree().put("period", period).putEach("open", open, span);
    }

    private static List<Long> span(Span span) {
        return List.of(span.from(), span.to());
    }

    private static List<Number> unitSpan(UnitSpan span) {
        return span.units().isPresent()
                ? List.of(span.from(), span.to(), span.units().getAsInt())
                : List.of(span.from(), span.to());
    }

    private static JsonTree job(Job job) {
        return new JsonTree()
                .put("id", job.id())
                .putUnless(0, "release", job.release())
                .put("due", job.due())
                .put("deadline", job.deadline())
                .putUnless(1, "weight", job.weight())
                .put("order", job.order())
                .putIfAny(
                        "alternatives",
                        job.alternatives(),
                        each -> new JsonTree().put("id", each.id()).put("oneOf", each.ways()))
                .putIfAny("meta", job.meta())
                .putEach("operations", job.operations(), ProblemJsonWriter::operation);
    }

    private static JsonTree operation(Operation operation) {
        return new JsonTree()
                .put("id", operation.id())
                .putIfAny("durations", durations(operation.durations(), operation.workerDurations(), operation.modes()))
                .putIfAny("after", operation.after(), ProblemJsonWriter::reference)
                .putUnless(0, "lag", operation.lag())
                .put("family", operation.family())
                .put("pausable", ifTrue(operation.pausable()))
                .putIfAny("needs", operation.needs(), ProblemJsonWriter::need)
                .putUnless(1, "size", operation.size())
                .putUnless(0, "release", operation.release())
                .put("maxWait", operation.maxWait())
                .put("blocking", operation.blocking())
                .putUnless(0, "firstLot", operation.firstLot().orElse(0))
                .put("follows", operation.follows())
                .putIfAny("meta", operation.meta());
    }

    private static JsonTree combined(CombinedOperation group) {
        JsonTree json = new JsonTree()
                .put("id", group.id())
                .putIfAny("durations", durations(group.durations(), group.workerDurations(), group.modes()))
                .putEach("members", group.members(), ProblemJsonWriter::reference)
                .put("family", group.family())
                .put("pausable", group.pausable());
        group.needs().ifPresent(needs -> json.putEach("needs", needs, ProblemJsonWriter::need));
        return json.put("size", group.size()).putIfAny("meta", group.meta());
    }

    private static JsonTree need(Need need) {
        return new JsonTree()
                .put("oneOf", need.resources())
                .putUnless(1, "units", need.units())
                .put("for", need.firstTicks())
                .put("handover", ifTrue(need.handover()));
    }

    static JsonTree handover(Handover handover) {
        return new JsonTree()
                .put("at", handover.at())
                .put("from", handover.from())
                .put("to", handover.to());
    }

    private static Optional<Boolean> ifTrue(boolean truth) {
        return truth ? Optional.of(true) : Optional.empty();
    }

    /** Where workers have times of their own on a machine, those stand in place of the machine's. */
    private static Map<String, Object> durations(
            Map<String, Long> byMachine, Map<String, Map<String, Long>> byWorker, Map<String, List<Mode>> byMode) {
        Map<String, Object> durations = new LinkedHashMap<>(byMachine);
        byWorker.forEach(durations::replace);
        byMode.forEach((machine, modes) -> durations.put(
                machine,
                modes.stream()
                        .map(mode -> new JsonTree()
                                .put("mode", mode.name())
                                .put("time", mode.time())
                                .putUnless(0, "cost", mode.cost()))
                        .toList()));
        return durations;
    }
}
