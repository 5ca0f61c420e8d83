package io.github.gjsp.problem;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Collects the parts of a {@link Problem}, which shows an example. Not safe for use by several threads.
 *
 * <p>Declare every machine or none. With none, the machines are those that the operations name; once one is declared,
 * a name that is not declared is an error. Any method throws {@link InvalidProblemException} on a part that is wrong.
 */
public final class ProblemBuilder {
    private final Map<String, Machine> machines = new LinkedHashMap<>();
    private final Map<String, Job> jobs = new LinkedHashMap<>();
    private final Map<String, CombinedOperation> combined = new LinkedHashMap<>();
    private final Map<String, String> meta = new LinkedHashMap<>();
    private String name;
    private boolean machinesDeclared;
    private long operationCount;

    ProblemBuilder(String name) {
        this.name = requireNonNull(name, "name");
    }

    ProblemBuilder(Problem problem) {
        this(problem.name());
        problem.machines().forEach(this::add);
        problem.jobs().forEach(this::add);
        problem.combinedOperations().forEach(group -> combined.put(group.id(), group));
        meta.putAll(problem.meta());
    }

    /** Renames the problem. */
    public ProblemBuilder name(String newName) {
        name = requireNonNull(newName, "name");
        return this;
    }

    /** Declares machines that need no further description. */
    public ProblemBuilder machines(String... ids) {
        machinesDeclared = true;
        for (String id : ids) {
            add(new MachineBuilder(id).build());
        }
        return this;
    }

    /** Declares a machine that {@code details} describes. */
    public ProblemBuilder machine(String id, Consumer<MachineBuilder> details) {
        MachineBuilder builder = new MachineBuilder(id);
        details.accept(builder);
        add(builder.build());
        return this;
    }

    /** Adds a job whose route {@code details} describes. */
    public ProblemBuilder job(String id, Consumer<JobBuilder> details) {
        JobBuilder builder = new JobBuilder(id);
        details.accept(builder);
        add(builder.build());
        return this;
    }

    /** Makes operations of different jobs run together: on one machine, with one start and one end. */
    public ProblemBuilder combine(String id, Consumer<CombinedOperationBuilder> details) {
        CombinedOperationBuilder builder = new CombinedOperationBuilder(id);
        details.accept(builder);
        putNew(combined, id, builder.build(), "combined operations");
        return this;
    }

    /** Adds a note that is carried through to outputs. */
    public ProblemBuilder meta(String key, String value) {
        Parts.addMeta(meta, key, value);
        return this;
    }

    /**
     * Validates the parts against each other, and makes the problem. The builder stays usable.
     *
     * @throws InvalidProblemException if a reference is unknown or the problem could have no schedule
     */
    public Problem build() {
        List<Machine> allMachines = machinesDeclared ? List.copyOf(machines.values()) : machinesInUse();
        requireAtMost(allMachines.size(), Problem.MAX_MACHINES, "machines");
        return new ImmutableProblem(new Definition(
                name, allMachines, List.copyOf(jobs.values()), List.copyOf(combined.values()), Parts.frozen(meta)));
    }

    private void add(Machine machine) {
        machinesDeclared = true;
        requireAtMost(machines.size() + 1L, Problem.MAX_MACHINES, "machines");
        putNew(machines, machine.id(), machine, "machines");
    }

    private void add(Job job) {
        requireAtMost(operationCount + job.operations().size(), Problem.MAX_OPERATIONS, "operations");
        putNew(jobs, job.id(), job, "jobs");
        operationCount += job.operations().size();
    }

    private List<Machine> machinesInUse() {
        Set<String> ids = new LinkedHashSet<>();
        jobs.values()
                .forEach(job -> job.operations()
                        .forEach(step -> ids.addAll(step.durations().keySet())));
        combined.values().forEach(group -> ids.addAll(group.durations().keySet()));
        return ids.stream().map(id -> new MachineBuilder(id).build()).toList();
    }

    private static void requireAtMost(long count, int limit, String kind) {
        if (count > limit) {
            throw new InvalidProblemException(
                    "the problem has more than " + limit + " " + kind + "; split it into smaller ones");
        }
    }

    private static <T> void putNew(Map<String, T> parts, String id, T part, String kind) {
        if (parts.putIfAbsent(id, part) != null) {
            throw new InvalidProblemException("two " + kind + " have the id \"" + id + "\"; rename or remove one");
        }
    }
}
