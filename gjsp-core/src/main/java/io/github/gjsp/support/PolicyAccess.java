package io.github.gjsp.support;

import io.github.gjsp.genetic.Policy;
import java.util.function.Supplier;

/**
 * Lets an operator reach its run's policies. The engine's random streams implement it, since a stream is the one thing that
 * every chain and every wrapper of operators passes on.
 */
public interface PolicyAccess {
    /** What the run's instance of a policy chooses for the child in the making. */
    <T> T choose(Supplier<? extends Policy<T>> policy);
}
