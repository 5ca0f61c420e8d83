package io.github.gjsp.schedule;

import io.github.gjsp.problem.OperationId;

record ImmutableAssignment(OperationId id, String machine, long start, long end) implements Assignment {
    @Override
    public String toString() {
        return id + " on " + machine + " [" + start + ", " + end + ")";
    }
}
