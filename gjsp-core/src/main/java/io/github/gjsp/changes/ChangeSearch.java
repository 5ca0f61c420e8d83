package io.github.gjsp.changes;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.support.JobCosts;
import java.util.function.LongToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Anneals the objective and the number of changes together. The price of a change rises while the objective is within the
 * tolerance and falls while it is not, so that the search stays where the two meet. Every candidate comes from the solver's own decoder.
 */
public final class ChangeSearch {
    /** Temperatures, in changes. */
    private static final double HOT = 0.45;

    private static final double COLD = 0.15;

    private static final double PRICE_STEP = 1.002;
    private static final double EARLIER_START_WEIGHT = 0.01;

    private final EarlierPlan earlier;
    private final Scorer scorer;
    final ChangeCounter counter;
    private final TaskGraph graph;
    private final JobCosts costs;

    public ChangeSearch(EarlierPlan earlier, Scorer scorer) {
        this.earlier = earlier;
        this.scorer = scorer;
        graph = earlier.problem.graph();
        counter = new ChangeCounter(earlier);
        costs = JobCosts.of(graph);
    }

    public Candidate judge(Chromosome chromosome) {
        return judgeScored(scorer.cost(chromosome));
    }

    Candidate judgeScored(long cost) {
        return judge(scorer.decoded(), cost, scorer.starts());
    }

    /** The chromosome states the resources that go with these starts. */
    public Candidate judge(Chromosome chromosome, long cost, long[] starts) {
        double slide = 0;
        for (int task = 0; task < starts.length; task++) {
            double shift =
                    earlier.starts[task] == EarlierPlan.UNKNOWN ? 0 : (double) (starts[task] - earlier.starts[task]);
            slide += Math.max(shift, -EARLIER_START_WEIGHT * shift);
        }
        return new Candidate(chromosome, starts.clone(), cost, counter.count(chromosome, starts), slide);
    }

    /** Adds what it finds to {@code found}. */
    public void anneal(Candidate start, TradeOffs found, LongToDoubleFunction spent, UniformRandomProvider random) {
        ChangeMoves moves = new ChangeMoves(earlier, false);
        long limit = found.limitAbove(found.best().cost());
        Candidate current = start;
        counter.count(start.chromosome(), start.starts());
        moves.moveFrom(start, counter, limit);
        double strain = strain(start.chromosome(), start.cost(), start.starts(), limit);
        double usual = Math.max(
                0.1,
                Math.abs((double) (start.cost() - found.best().cost()))
                        / (2 + found.best().changes() / 20.0));
        double price = usual;
        double share = 0;
        for (long trial = 0; share < 1; share = spent.applyAsDouble(++trial)) {
            boolean within = current.cost() <= limit
                    || current.changes() > 2 * found.choice().changes() + 5;
            price = Math.max(usual / 1e3, Math.min(usual * 1e6, within ? price * PRICE_STEP : price / PRICE_STEP));
            Chromosome moved = moves.draw(random);
            if (moved == null) {
                continue;
            }
            long cost = scorer.cost(moved);
            double allowed = -(HOT + (COLD - HOT) * share) * StrictMath.log(1 - random.nextDouble());
            double rise = (strain(moved, cost, scorer.starts(), limit) - strain) / price;
            // No move undoes more than two changes.
            if (rise - 2 <= allowed) {
                Candidate next = judgeScored(cost);
                found.add(next);
                if (rise + next.changes() - current.changes() <= allowed) {
                    current = next;
                    limit = found.limitAbove(found.best().cost());
                    strain = strain(moved, cost, next.starts(), limit);
                    moves.moveFrom(next, counter, limit);
                }
                if (found.choice().changes() == 0 && !moves.hasMovable()) {
                    return;
                }
            }
        }
    }

    /**
     * The cost; and under a makespan, a little for each job that ends too late, since most single moves leave the last end as it is.
     * It only guides the search, so those ends take no account of resources.
     */
    private double strain(Chromosome chromosome, long cost, long[] starts, long limit) {
        FloorRules rules = graph.rules();
        double strain = (double) cost;
        if (rules.isMakespanOnly() && !scorer.hasOwnObjective()) {
            for (int job = 0; job < graph.jobCount(); job++) {
                int task = costs.lastTask(job);
                strain += 0.25
                        * (double) Math.max(
                                0,
                                rules.weight(Term.MAKESPAN) * rules.end(task, chromosome.optionOf(task), starts[task])
                                        - limit);
            }
        }
        return strain;
    }
}
