package io.github.gjsp.search.choice;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.genetic.Improver;
import io.github.gjsp.genetic.SearchContext;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.search.lateacceptance.LateAcceptance;
import io.github.gjsp.support.Graphs;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Runs the problem's own search. That cannot see a user's objective or decoder, but most costs fall with the problem's own, so it
 * goes first, and has more steps only if a short try does no harm. A search that prices each move by the true cost has the rest.
 */
public final class AutomaticSearch implements Improver {
    private static final double SHARE_TO_TRY = 0.04;
    private static final double SHARE_IF_HARMLESS = 0.4;

    /** A call with fewer steps than this has none to spare for a second try. */
    private static final double FEWEST_STEPS_PER_TASK = 8;

    private final TaskGraph graph;
    private final Improver special;
    private final boolean weighsTimes;
    private @Nullable Improver annealing;

    public AutomaticSearch(TaskGraph graph) {
        this.graph = graph;
        special = SearchChoice.of(graph).create(graph, true);
        weighsTimes = Stream.of(Term.values())
                .anyMatch(term -> term != Term.TOTAL_LOAD
                        && term != Term.MAX_LOAD
                        && graph.rules().weight(term) > 0);
    }

    @Override
    public Chromosome improve(Chromosome start, SearchContext search, UniformRandomProvider random) {
        if (!search.hasOwnObjective() && !search.hasOwnDecoder() && !Graphs.weighsLoads(graph)) {
            return special.improve(start, search, random);
        }
        Chromosome best = start;
        double left = 1;
        for (double share : new double[] {SHARE_TO_TRY, SHARE_IF_HARMLESS}) {
            if (!weighsTimes
                    || (left < 1 && search.steps() < FEWEST_STEPS_PER_TASK * start.size())
                    || isOver(best, search)) {
                break;
            }
            Chromosome found = special.improve(best, new SearchShare(search, share, share / left, false), random);
            left -= share;
            // A special search returns its start if what it found costs more.
            if (found.equals(best) || search.cost(found) > search.cost(best)) {
                break;
            }
            best = found;
        }
        return isOver(best, search)
                ? best
                : exact(search).improve(best, new SearchShare(search, left, 1, true), random);
    }

    private static boolean isOver(Chromosome best, SearchContext search) {
        return search.shouldStop() || search.cost(best) <= search.goal();
    }

    private Improver exact(SearchContext search) {
        if (search.flatObjective().isEmpty()) {
            return new LateAcceptance();
        }
        if (annealing == null) {
            annealing = SearchChoice.forFlatObjective(graph).create(graph, true);
        }
        return annealing;
    }
}
