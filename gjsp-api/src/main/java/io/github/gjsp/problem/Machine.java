package io.github.gjsp.problem;

import java.util.Map;

/** A machine, which runs one task at a time. */
public sealed interface Machine permits Definition.OfMachine {
    /** The user's id, unique among the machines. */
    String id();

    /** The user's own notes. */
    Map<String, String> meta();
}
