package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Replacement;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The built-in ways to choose survivors. Each keeps the population's size. */
public final class Replacements {
    private Replacements() {}

    /** The paper's survival: pool parents and children, and keep the best. A child wins a tie with a parent. */
    public static Replacement elitist() {
        return (parents, children, random) ->
                byCost(children, parents.members()).subList(0, parents.size());
    }

    /** Like {@link #elitist()}, but a copy of a chromosome lives on only if there are too few distinct ones. */
    public static Replacement elitistWithoutClones() {
        return (parents, children, random) -> {
            Set<Chromosome> seen = new HashSet<>();
            List<Individual> distinct = new ArrayList<>();
            List<Individual> clones = new ArrayList<>();
            for (Individual individual : byCost(children, parents.members())) {
                if (distinct.size() == parents.size()) {
                    break;
                }
                (seen.add(individual.chromosome()) ? distinct : clones).add(individual);
            }
            distinct.addAll(clones);
            return distinct.subList(0, parents.size());
        };
    }

    /**
     * Survival by cost and diversity: of two individuals that are too close, the worse dies first. Their distance is
     * the number of tasks whose machine or machine successor differs; for a plain makespan, at most what it would be if
     * all tasks differed as often as the critical ones do. The least distance allowed falls from {@code initialShare}
     * of the tasks to 0 as the run's time or generations are spent.
     */
    public static Replacement diverse(double initialShare) {
        if (!(initialShare >= 0 && initialShare <= 1)) {
            throw new BadArgument(Message.of("solver.badShare").with("share", initialShare));
        }
        return new DiverseSurvival(initialShare);
    }

    static List<Individual> byCost(List<Individual> winTies, List<Individual> loseTies) {
        List<Individual> pool = new ArrayList<>(winTies);
        pool.addAll(loseTies);
        pool.sort((one, other) -> Long.compare(one.cost(), other.cost()));
        return pool;
    }
}
