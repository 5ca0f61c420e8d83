package io.github.gjsp.schedule;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.Handover;
import io.github.gjsp.problem.OperationId;
import java.util.List;
import java.util.Optional;

/** One row of a schedule: an operation on a machine over the half-open span {@code [start, end)}. */
public sealed interface Assignment permits ImmutableAssignment {
    /** A row as someone states it. Whether it fits a problem is the checker's business. */
    static Assignment of(String job, String operation, String machine, long start, long end) {
        return new ImmutableAssignment(
                new OperationId(job, operation),
                requireNonNull(machine, "machine"),
                start,
                end,
                List.of(),
                end,
                List.of(),
                Optional.empty(),
                Optional.empty());
    }

    /** The job and the operation together. */
    OperationId id();

    /** The job's id. */
    default String job() {
        return id().job();
    }

    /** The operation's id in its job. */
    default String operation() {
        return id().operation();
    }

    /** The machine's id. */
    String machine();

    /** The first tick of the work. */
    long start();

    /** The first tick after the work. */
    long end();

    /** The resources that it is done with: the worker who sets its time, one for each of its needs, and one for each of its machine's. */
    List<String> resources();

    /** The same row, done with these resources. */
    default Assignment with(List<String> resources) {
        return new ImmutableAssignment(
                id(), machine(), start(), end(), List.copyOf(resources), leaves(), handovers(), setup(), mode());
    }

    /** When its job leaves the machine. That is its end, unless it blocks the machine for longer. */
    long leaves();

    /** The same row, whose job leaves the machine then. */
    default Assignment withLeaves(long tick) {
        return new ImmutableAssignment(
                id(), machine(), start(), end(), resources(), tick, handovers(), setup(), mode());
    }

    /** Who takes it over on the way. {@link #resources()} are those who start. Every row of a batch or a combined operation lists them all. */
    List<Handover> handovers();

    /** The same row, with these handovers. */
    default Assignment withHandovers(List<Handover> handovers) {
        return new ImmutableAssignment(
                id(), machine(), start(), end(), resources(), leaves(), List.copyOf(handovers), setup(), mode());
    }

    /** The changeover before it, if that takes time and its machine needs someone for it. */
    Optional<Setup> setup();

    /** The same row, after this changeover. */
    default Assignment withSetup(Setup before) {
        return new ImmutableAssignment(
                id(), machine(), start(), end(), resources(), leaves(), handovers(), Optional.of(before), mode());
    }

    /** The mode that it runs in, where its machine has modes for it. */
    Optional<String> mode();

    /** The same row in a mode, or in none. */
    default Assignment withMode(Optional<String> name) {
        return new ImmutableAssignment(
                id(),
                machine(),
                start(),
                end(),
                resources(),
                leaves(),
                handovers(),
                setup(),
                requireNonNull(name, "mode"));
    }
}
