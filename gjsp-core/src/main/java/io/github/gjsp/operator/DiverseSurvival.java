package io.github.gjsp.operator;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.Population;
import io.github.gjsp.genetic.Replacement;
import io.github.gjsp.support.Scope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Takes the best individual that is not too close to a survivor, again and again; when all that are left are too close,
 * it takes the farthest. "Too close" shrinks over the run, so the search moves from exploring to converging.
 */
final class DiverseSurvival implements Replacement {
    /** A task counts as critical if its slack is within this share of the makespan. */
    private static final double SLACK = 0.01;

    private final double initialShare;

    DiverseSurvival(double initialShare) {
        this.initialShare = initialShare;
    }

    private static final class Candidate {
        final Individual individual;

        /** For each task: its option in the upper half, and its successor on the machine in the lower. */
        final long[] links;

        /** Two schedules that differ only in tasks with slack are stuck for the same reason, however many those are. */
        final int[] critical;

        int distanceToSurvivors = Integer.MAX_VALUE;

        Candidate(Individual individual) {
            this.individual = individual;
            Chromosome chromosome = individual.chromosome();
            critical =
                    Scope.PLAIN_MAKESPAN.covers(chromosome.graph()) ? CriticalTasks.of(chromosome, SLACK) : new int[0];
            links = new long[chromosome.size()];
            int[] nextOnMachine = new int[chromosome.graph().machineCount()];
            for (int position = links.length - 1; position >= 0; position--) {
                int task = chromosome.taskAt(position);
                links[task] =
                        ((long) chromosome.optionOf(task) << Integer.SIZE) | nextOnMachine[chromosome.machineOf(task)];
                nextOnMachine[chromosome.machineOf(task)] = task + 1;
            }
        }

        void approach(Candidate survivor) {
            int distance = 0;
            for (int task = 0; task < links.length; task++) {
                distance += links[task] == survivor.links[task] ? 0 : 1;
            }
            long ofCritical = Arrays.stream(critical)
                    .filter(task -> links[task] != survivor.links[task])
                    .count();
            if (critical.length > 0) {
                distance = (int) Math.min(distance, ofCritical * links.length / critical.length);
            }
            distanceToSurvivors = Math.min(distanceToSurvivors, distance);
        }
    }

    @Override
    public List<Individual> survivors(Population parents, List<Individual> children, UniformRandomProvider random) {
        List<Candidate> pool = Replacements.byCost(children, parents.members()).stream()
                .map(Candidate::new)
                .collect(Collectors.toCollection(ArrayList::new));
        double tooClose = initialShare
                * (1 - parents.progress())
                * parents.best().chromosome().size();
        List<Individual> survivors = new ArrayList<>();
        while (survivors.size() < parents.size()) {
            Candidate next = pool.stream()
                    .filter(candidate -> candidate.distanceToSurvivors > tooClose)
                    .findFirst()
                    .orElseGet(() ->
                            Collections.max(pool, Comparator.comparingInt(candidate -> candidate.distanceToSurvivors)));
            pool.remove(next);
            pool.forEach(candidate -> candidate.approach(next));
            survivors.add(next.individual);
        }
        return survivors;
    }

    @Override
    public String toString() {
        return "survival by cost and diversity";
    }
}
