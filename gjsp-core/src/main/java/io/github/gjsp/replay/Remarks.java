package io.github.gjsp.replay;

import io.github.gjsp.message.Message;
import io.github.gjsp.problem.OperationId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a replay has to tell the planner. */
public final class Remarks {
    public final Set<Message> warnings = new LinkedHashSet<>();
    public final List<Message> assumptions = new ArrayList<>();
    public final Map<OperationId, Message> plannedAgain = new LinkedHashMap<>();
}
