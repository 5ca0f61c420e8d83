package io.github.gjsp.problem;

import java.util.OptionalLong;

/** An operation that the solver may not move. Fixing one member of a combined operation fixes them all. */
public sealed interface FixedOperation permits Definition.OfFixed {
    /** The operation. */
    OperationId id();

    /** Its machine. */
    String machine();

    /** Its start. */
    long start();

    /** Its actual end, which overrides the duration and allows any machine; or nothing, to end as planned. */
    OptionalLong end();
}
