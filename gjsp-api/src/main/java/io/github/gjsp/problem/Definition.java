package io.github.gjsp.problem;

import java.util.List;
import java.util.Map;

/** What the user stated. The records stay hidden behind interfaces, so that they can gain fields. */
record Definition(
        String name,
        List<Machine> machines,
        List<Job> jobs,
        List<CombinedOperation> combined,
        Map<String, String> meta) {
    record OfMachine(String id, Map<String, String> meta) implements Machine {}

    record OfJob(String id, List<Operation> operations, Map<String, String> meta) implements Job {}

    record OfOperation(String id, Map<String, Long> durations, Map<String, String> meta) implements Operation {}

    record OfCombined(String id, List<OperationId> members, Map<String, Long> durations, Map<String, String> meta)
            implements CombinedOperation {}
}
