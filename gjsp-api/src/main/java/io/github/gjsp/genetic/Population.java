package io.github.gjsp.genetic;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.message.internal.NotSupported;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;

/** The individuals of one generation. Immutable and never empty. */
public final class Population {
    private final List<Individual> members;
    private final Individual best;
    private final Individual worst;
    private final double progress;

    private final ToLongFunction<Chromosome> costs;

    private Population(List<Individual> members, double progress, ToLongFunction<Chromosome> costs) {
        if (members.isEmpty()) {
            throw new BadArgument(Message.of("solver.emptyPopulation"));
        }
        this.members = List.copyOf(members);
        this.best = Collections.min(members, Comparator.comparingLong(Individual::cost));
        this.worst = Collections.max(members, Comparator.comparingLong(Individual::cost));
        this.progress = progress;
        this.costs = costs;
    }

    /** A population at the given {@link #progress()} of its run. */
    public static Population of(List<Individual> members, double progress) {
        return of(members, progress, chromosome -> {
            throw new NotSupported(Message.of("solver.populationCannotEvaluate"));
        });
    }

    /** A population that can {@link #evaluate} newcomers. */
    public static Population of(List<Individual> members, double progress, ToLongFunction<Chromosome> costs) {
        return new Population(members, progress, costs);
    }

    /** Makes an individual of any chromosome of the problem, with the run's decoder and objective. */
    public Individual evaluate(Chromosome chromosome) {
        return new Individual(chromosome, costs.applyAsLong(chromosome));
    }

    /** The members. */
    public List<Individual> members() {
        return members;
    }

    /** The number of members. */
    public int size() {
        return members.size();
    }

    /** The first member of least cost. */
    public Individual best() {
        return best;
    }

    /** The first member of greatest cost. */
    public Individual worst() {
        return worst;
    }

    /** The members' mean cost. */
    public double meanCost() {
        double sum = 0;
        for (Individual member : members) {
            sum += (double) member.cost();
        }
        return sum / size();
    }

    /** How much of the run's time, generations or evaluations is spent, from 0 to 1; always 0 if none is limited. */
    public double progress() {
        return progress;
    }
}
