package io.github.gjsp.replay;

import io.github.gjsp.problem.OperationId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a replay has to tell the planner. */
public final class Remarks {
    public final Set<String> warnings = new LinkedHashSet<>();
    public final List<String> assumptions = new ArrayList<>();
    public final Map<OperationId, String> plannedAgain = new LinkedHashMap<>();
}
