package io.github.gjsp.operator;

import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Replacement;
import java.util.ArrayList;
import java.util.List;

/** The built-in ways to choose survivors. Each keeps the population's size. */
public final class Replacements {
    private Replacements() {}

    /** The paper's survival: pool parents and children, and keep the best. A child wins a tie with a parent. */
    public static Replacement elitist() {
        return (parents, children, random) ->
                byCost(children, parents.members()).subList(0, parents.size());
    }

    static List<Individual> byCost(List<Individual> winTies, List<Individual> loseTies) {
        List<Individual> pool = new ArrayList<>(winTies);
        pool.addAll(loseTies);
        pool.sort((one, other) -> Long.compare(one.cost(), other.cost()));
        return pool;
    }
}
