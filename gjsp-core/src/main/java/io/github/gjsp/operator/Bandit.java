package io.github.gjsp.operator;

import io.github.gjsp.genetic.Mating;
import io.github.gjsp.genetic.Outcome;
import io.github.gjsp.genetic.Policy;
import io.github.gjsp.genetic.Population;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Probability matching on the share of children that beat their parents. */
final class Bandit<T> implements Policy<T> {
    private static final double EVEN_SHARE = 0.1;
    private static final double MEMORY = 0.8;

    /** What an operator is credited with before any child, so that one which has not been tried for long is tried again. */
    private static final double PRIOR_WINS = 0.1;

    private final List<T> operators;
    private final double[] tries;
    private final double[] wins;
    private final double[] weights;

    Bandit(List<T> operators) {
        this.operators = operators;
        tries = new double[operators.size()];
        wins = new double[tries.length];
        weights = new double[tries.length];
        Arrays.fill(weights, 1);
    }

    @Override
    public T choose(Mating mating, UniformRandomProvider random) {
        return operators.get(Weights.draw(weights, random));
    }

    @Override
    public void learn(List<Outcome<T>> outcomes, Population survivors) {
        Arrays.setAll(tries, arm -> MEMORY * tries[arm]);
        Arrays.setAll(wins, arm -> MEMORY * wins[arm]);
        for (Outcome<T> outcome : outcomes) {
            int arm = operators.indexOf(outcome.choice());
            tries[arm]++;
            wins[arm] += outcome.gain() > 0 ? 1 : 0;
        }
        Arrays.setAll(weights, arm -> (wins[arm] + PRIOR_WINS) / (tries[arm] + 1));
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, arm -> EVEN_SHARE / weights.length + (1 - EVEN_SHARE) * weights[arm] / sum);
    }

    @Override
    public String toString() {
        return "bandit over " + operators;
    }
}
