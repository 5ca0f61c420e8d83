package io.github.gjsp.search.annealing;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.search.annealing.Neighbourhood.Replica;
import io.github.gjsp.search.annealing.Neighbourhood.WithReplicas;
import io.github.gjsp.support.FastRandom;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * One cooling in each call. Where there is time for several schedules, they cool in turn, and after each round the best take
 * the places of the worst.
 */
public final class Annealing implements Improver {
    private static final int STAGES = 60;
    private static final double REPLACED_SHARE = 0.2;

    /** About a millisecond. */
    private static final double STEPS_BETWEEN_CLOCK_READS = 150;

    /** One cooling may fill a whole run, so its best is shown at each such share of it. */
    private static final double REPORT_EVERY = 0.04;

    private static final double STEPS_PER_TASK_BETWEEN_REPORTS = 10;

    private final Neighbourhood moves;

    public Annealing(Neighbourhood moves) {
        this.moves = moves;
    }

    @Override
    public Chromosome improve(Chromosome start, SearchContext search, UniformRandomProvider random) {
        if (search.steps() == 0
                || IntStream.range(0, start.size()).allMatch(start.graph().rules()::isFixed)) {
            return start;
        }
        moves.begin(start, search);
        FastRandom draws = new FastRandom(random.nextLong());
        List<Replica> replicas = new ArrayList<>();
        if (moves instanceof WithReplicas several && several.replicas() > 1) {
            replicas.addAll(Collections.nCopies(several.replicas(), several.current()));
        }
        double turn = 1.0 / STAGES / Math.max(1, replicas.size());
        Cooling cooling = new Cooling(search, (double) search.steps());
        long reported = moves.bestCost();
        double reportAt = 0;
        double stepsToReport = 50 * STEPS_BETWEEN_CLOCK_READS;
        double done = 0;
        long turns = 0;
        for (double share = 0; share < 1 && moves.bestCost() > search.goal() && !search.shouldStop(); ) {
            long counted = (long) done;
            done += moves.anneal(share, Math.min(STEPS_BETWEEN_CLOCK_READS, turn * (double) search.steps() / 2), draws);
            search.countEvaluations((long) done - counted);
            share = cooling.share(done);
            if (!replicas.isEmpty() && share > turn * (double) (turns + 1)) {
                passOn(replicas, (int) (turns++ % replicas.size()), draws);
            }
            if (share > reportAt && moves.bestCost() < reported && done > stepsToReport) {
                reported = moves.bestCost();
                reportAt = share + REPORT_EVERY;
                stepsToReport = done + STEPS_PER_TASK_BETWEEN_REPORTS * start.size();
                search.report(moves.best());
            }
        }

        Chromosome found = moves.best();
        return search.cost(found) <= search.cost(start) ? found : start;
    }

    /** Ends one replica's turn, and begins the next one's. */
    private void passOn(List<Replica> replicas, int index, FastRandom draws) {
        WithReplicas several = (WithReplicas) moves;
        replicas.set(index, several.current());
        if (index + 1 == replicas.size()) {
            replicas.sort(Comparator.comparingDouble(Replica::energy));
            int replaced = (int) (REPLACED_SHARE * replicas.size() + draws.uniform());
            for (int better = 0; better < replaced; better++) {
                replicas.set(replicas.size() - 1 - better, replicas.get(better));
            }
        }
        several.resume(replicas.get((index + 1) % replicas.size()).schedule());
    }
}
