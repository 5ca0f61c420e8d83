package io.github.gjsp.engine;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Mating;
import io.github.gjsp.genetic.Outcome;
import io.github.gjsp.genetic.Policy;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The policies of one run, each made when it is first asked. */
final class Learning {
    private final Map<Supplier<?>, Learner<?>> learners = new ConcurrentHashMap<>();

    /** In the order of the children that they first chose for, since two policies may share their state. */
    private final Set<Learner<?>> inOrder = new LinkedHashSet<>();

    private static final class Learner<T> {
        final Policy<T> policy;
        final List<Outcome<T>> outcomes = new ArrayList<>();

        Learner(Policy<T> policy) {
            this.policy = policy;
        }

        void learn(Population survivors) {
            policy.learn(List.copyOf(outcomes), survivors);
            outcomes.clear();
        }
    }

    /** An operator that was chosen, and who will hear how it did. */
    record Choice<T>(T operator, Learner<T> learner) {
        void report(Mating mating, Individual child) {
            learner.outcomes.add(Outcome.of(operator, mating.parent(), mating.mate(), child));
        }
    }

    <T> Choice<T> choose(Supplier<? extends Policy<T>> source, Mating mating, UniformRandomProvider random) {
        @SuppressWarnings("unchecked") // The learner was made from its key.
        Learner<T> learner = (Learner<T>) learners.computeIfAbsent(
                source, key -> new Learner<T>(Faults.call(Message.of("part.policy"), source, source::get)));
        return new Choice<>(
                Faults.call(Message.of("part.policy"), learner.policy, () -> learner.policy.choose(mating, random)),
                learner);
    }

    /** A generation that was cut short is the run's last, and teaches nothing. */
    void teach(@Nullable Child[] born, List<Individual> finished, Population survivors) {
        if (learners.isEmpty() || finished.size() != born.length) {
            return;
        }
        for (int index = 0; index < born.length; index++) {
            Child child = born[index];
            for (Choice<?> choice : child == null ? List.<Choice<?>>of() : child.choices) {
                choice.report(requireNonNull(child), finished.get(index));
                inOrder.add(choice.learner);
            }
        }
        inOrder.forEach(learner -> learner.learn(survivors));
    }
}
