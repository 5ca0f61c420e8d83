package io.github.gjsp.problem;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * Names one operation of a problem.
 *
 * @param job the job's id
 * @param operation the operation's id in that job
 */
public record OperationId(String job, String operation) {
    /** Refuses null. */
    public OperationId {
        requireNonNull(job, "job");
        requireNonNull(operation, "operation");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OperationId id && job.equals(id.job) && operation.equals(id.operation);
    }

    // With the usual factor of 31, numbered ids such as J12/O30 and J13/O20 collide by the thousand.
    @Override
    public int hashCode() {
        return job.hashCode() * 0x9E3779B1 + operation.hashCode();
    }

    @Override
    public String toString() {
        return job + "/" + operation;
    }
}
