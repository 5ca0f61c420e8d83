package io.github.gjsp.operator;

import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.Policy;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.util.List;
import java.util.function.Supplier;

/**
 * Operators that are chosen, child by child, by a {@link Policy} that learns.
 *
 * <pre>{@code
 * Mutation learnt = Policies.mutation(Policies.bandit(List.of(Mutations.segmentSwap(), Mutations.machine(), Mutations.drag())));
 * Solver solver = Solvers.ahiga().mutation(learnt).build();
 * }</pre>
 *
 * <p>Each run calls the supplier once, so make that outside any {@code perWorker}. Such an operator may be chained or wrapped, if it
 * is handed the random provider that the engine gave. Outside a run it asks a policy that has learnt nothing.
 */
public final class Policies {
    private Policies() {}

    /** A mutation that is whichever the policy chooses. */
    public static Mutation mutation(Supplier<? extends Policy<Mutation>> policy) {
        return Mutation.perWorker("mutation by a policy", graph -> {
            PolicyChoice<Mutation> choice = new PolicyChoice<>(policy, each -> each.forWorker(graph));
            return (chromosome, random) ->
                    choice.next(chromosome, chromosome, random).mutate(chromosome, random);
        });
    }

    /** A crossover that is whichever the policy chooses. Each of its two children is an outcome. */
    public static Crossover crossover(Supplier<? extends Policy<Crossover>> policy) {
        return Crossover.perWorker("crossover by a policy", graph -> {
            PolicyChoice<Crossover> choice = new PolicyChoice<>(policy, each -> each.forWorker(graph));
            return (first, second, random) -> choice.next(first, second, random).cross(first, second, random);
        });
    }

    /** A local search that is whichever the policy chooses. */
    public static Improver improver(Supplier<? extends Policy<Improver>> policy) {
        return Improver.perWorker("improver by a policy", graph -> {
            PolicyChoice<Improver> choice = new PolicyChoice<>(policy, each -> each.forWorker(graph));
            return (start, search, random) -> choice.next(start, start, random).improve(start, search, random);
        });
    }

    /**
     * A bandit that matches probabilities: it draws each operator in proportion to the share of its recent children that beat both their
     * parents. A tenth of its draws are even, and a generation counts for 0.8 of the next.
     */
    public static <T> Supplier<Policy<T>> bandit(List<T> operators) {
        List<T> arms = List.copyOf(operators);
        if (arms.isEmpty()) {
            throw new BadArgument(Message.of("solver.emptyBandit"));
        }
        return () -> new Bandit<>(arms);
    }
}
