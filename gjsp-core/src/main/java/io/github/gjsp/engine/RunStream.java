package io.github.gjsp.engine;

import io.github.gjsp.genetic.Policy;
import io.github.gjsp.message.Message;
import io.github.gjsp.solver.FaultyPartException;
import io.github.gjsp.support.PolicyAccess;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.jspecify.annotations.Nullable;

/** A random stream of a run, which knows the children that it is being drawn for. */
final class RunStream extends XoRoShiRo128PlusPlus implements PolicyAccess {
    private @Nullable Learning learning;
    private List<Child> children = List.of();

    RunStream(long firstSeed, long secondSeed) {
        super(firstSeed, secondSeed);
    }

    /** From now on, what a policy chooses counts for these children. */
    RunStream serving(Learning policies, List<Child> served) {
        learning = policies;
        children = served;
        return this;
    }

    @Override
    public <T> T choose(Supplier<? extends Policy<T>> policy) {
        if (learning == null) {
            throw new FaultyPartException(Message.of("solver.policyWithoutChild"), null);
        }
        Learning.Choice<T> choice = learning.choose(policy, children.get(0), this);
        children.forEach(child -> child.choices.add(choice));
        return choice.operator();
    }
}
