import io.github.gjsp.Solvers;
import io.github.gjsp.genetic.Crossover;
import io.github.gjsp.genetic.Mating;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.genetic.Outcome;
import io.github.gjsp.genetic.Policy;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.operator.Crossovers;
import io.github.gjsp.operator.Mutations;
import io.github.gjsp.operator.Policies;
import io.github.gjsp.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.rng.UniformRandomProvider;

/** Chooses operators by Q-learning. A state is the third of the run, and whether the last generation found a new best. */
public final class QLearning<T> implements Policy<T> {
    private static final double EXPLORATION = 0.2;
    private static final double LEARNING_RATE = 0.3;
    private static final double DISCOUNT = 0.5;

    private final List<T> actions;
    private final double[][] values;
    private int state;
    private long best = Long.MAX_VALUE;

    QLearning(List<T> actions) {
        this.actions = actions;
        values = new double[6][actions.size()];
    }

    public static Solver solver() {
        List<Crossover> crossovers =
                List.of(Crossovers.uniformOoox(), Crossovers.pox().andThen(Crossovers.multiPointMachine()));
        List<Mutation> mutations = List.of(Mutations.segmentSwap(), Mutations.machine(), Mutations.drag());
        return Solvers.ahiga()
                .name("Q-learning")
                .crossover(Policies.crossover(() -> new QLearning<>(crossovers)))
                .mutation(Policies.mutation(() -> new QLearning<>(mutations)))
                .build();
    }

    @Override
    public T choose(Mating mating, UniformRandomProvider random) {
        int chosen = random.nextInt(actions.size());
        if (random.nextDouble() >= EXPLORATION) {
            for (int action = 0; action < actions.size(); action++) {
                chosen = values[state][action] > values[state][chosen] ? action : chosen;
            }
        }
        return actions.get(chosen);
    }

    /** An action's reward is the share of its children that beat both their parents. */
    @Override
    public void learn(List<Outcome<T>> outcomes, Population survivors) {
        int next = 2 * Math.min(2, (int) (3 * survivors.progress()))
                + (survivors.best().cost() < best ? 1 : 0);
        double future = Arrays.stream(values[next]).max().orElseThrow();
        for (int action = 0; action < actions.size(); action++) {
            T operator = actions.get(action);
            OptionalDouble reward = outcomes.stream()
                    .filter(outcome -> outcome.choice().equals(operator))
                    .mapToDouble(outcome -> outcome.gain() > 0 ? 1 : 0)
                    .average();
            if (reward.isPresent()) {
                values[state][action] +=
                        LEARNING_RATE * (reward.getAsDouble() + DISCOUNT * future - values[state][action]);
            }
        }
        state = next;
        best = survivors.best().cost();
    }
}
