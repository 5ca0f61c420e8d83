package io.github.gjsp.problem;

import java.util.Map;

/** One step of a job. */
public sealed interface Operation permits Definition.OfOperation {
    /** The user's id, unique in its job. */
    String id();

    /** The time on each eligible machine, by machine id. May be empty for a member of a combined operation. */
    Map<String, Long> durations();

    /** The user's own notes. */
    Map<String, String> meta();
}
