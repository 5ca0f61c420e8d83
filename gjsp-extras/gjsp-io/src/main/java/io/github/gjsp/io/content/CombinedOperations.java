package io.github.gjsp.io.content;

import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Questions about combined operations. */
public final class CombinedOperations {
    private CombinedOperations() {}

    public static Map<OperationId, CombinedOperation> byMember(Problem problem) {
        Map<OperationId, CombinedOperation> groups = new HashMap<>();
        problem.combinedOperations().forEach(group -> group.members().forEach(id -> groups.put(id, group)));
        return groups;
    }

    /** The durations of a group that states none, given those of one or more members. */
    public static Map<String, Long> longestOnSharedMachines(List<Map<String, Long>> members) {
        Map<String, Long> shared = new LinkedHashMap<>(members.get(0));
        for (Map<String, Long> own : members) {
            shared.keySet().retainAll(own.keySet());
            shared.replaceAll((machine, longest) -> Math.max(longest, own.getOrDefault(machine, 0L)));
        }
        return shared;
    }
}
