package io.github.gjsp.operator;

import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Selection;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The built-in ways to choose parents. */
public final class Selections {
    private Selections() {}

    /** The paper's roulette wheel: each draw picks a member with a chance in proportion to its fitness. */
    public static Selection roulette() {
        return (population, count, random) -> {
            List<Individual> members = population.members();
            double[] cumulative = new double[members.size()];
            double total = 0;
            for (int member = 0; member < cumulative.length; member++) {
                total += members.get(member).fitness();
                cumulative[member] = total;
            }
            List<Individual> parents = new ArrayList<>(count);
            while (parents.size() < count) {
                int found = Arrays.binarySearch(cumulative, total * random.nextDouble());
                parents.add(members.get(Math.min(Math.abs(found + 1), cumulative.length - 1)));
            }
            return parents;
        };
    }

    /** Each parent is the best of {@code size} members drawn at random, with replacement. */
    public static Selection tournament(int size) {
        if (size < 1) {
            throw new BadArgument(Message.of("solver.badTournament").with("size", size));
        }
        return (population, count, random) -> {
            List<Individual> parents = new ArrayList<>(count);
            while (parents.size() < count) {
                Individual winner = population.members().get(random.nextInt(population.size()));
                for (int round = 1; round < size; round++) {
                    Individual rival = population.members().get(random.nextInt(population.size()));
                    winner = rival.cost() < winner.cost() ? rival : winner;
                }
                parents.add(winner);
            }
            return parents;
        };
    }
}
