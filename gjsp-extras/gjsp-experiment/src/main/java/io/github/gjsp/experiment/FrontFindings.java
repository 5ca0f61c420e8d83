package io.github.gjsp.experiment;

import io.github.gjsp.experiment.print.TextTable;
import io.github.gjsp.front.Indicators;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The measures of the fronts that an {@link Experiment} found. On each problem, the {@link Indicators} are those of all its runs
 * together with its true front, if that was given; so figures from two experiments can be compared only if they share a true front.
 */
public final class FrontFindings {
    private final TrialIndex runs;
    private final List<String> criteria;
    private final Map<String, List<long[]>> trueFronts;
    private final Map<String, Indicators> indicators = new ConcurrentHashMap<>();
    private final Map<Trial, Double> hypervolumes = new ConcurrentHashMap<>();

    FrontFindings(TrialIndex runs, List<String> criteria, Map<String, List<long[]>> trueFronts) {
        this.runs = runs;
        this.criteria = criteria;
        this.trueFronts = Map.copyOf(trueFronts);
    }

    /** The hypervolume of one of the runs, from 0 to 1. More is better. */
    public double hypervolume(Trial trial) {
        return hypervolumes.computeIfAbsent(trial, run -> indicatorsOf(run).hypervolume(run.front()));
    }

    /** The inverted generational distance of one of the runs. Less is better. */
    public double igd(Trial trial) {
        return indicatorsOf(trial).igd(trial.front());
    }

    /**
     * Whether one of the runs found every point of its problem's true front, and no other.
     *
     * @throws IllegalArgumentException if that problem was added without one
     */
    public boolean isTrueFront(Trial trial) {
        List<long[]> known = trueFronts.get(trial.problem());
        if (known == null) {
            throw new BadArgument(Message.of("experiment.unknownTrueFront").with("problem", trial.problem()));
        }
        return setOf(known).equals(setOf(trial.front()));
    }

    private static Set<long[]> setOf(List<long[]> points) {
        return points.stream().collect(Collectors.toCollection(() -> new TreeSet<>(Arrays::compare)));
    }

    private Indicators indicatorsOf(Trial trial) {
        return indicators.computeIfAbsent(trial.problem(), problem -> {
            Collection<List<long[]>> fronts = new ArrayList<>(List.of(trueFronts.getOrDefault(problem, List.of())));
            runs.solvers().forEach(solver -> runs.of(problem, solver).forEach(run -> fronts.add(run.front())));
            return Indicators.of(fronts);
        });
    }

    TextTable table() {
        List<String> header = new ArrayList<>(List.of("problem", "solver", "hypervolume", "IGD", "points"));
        criteria.forEach(name -> header.add("best " + name));
        header.add("time s");
        if (!trueFronts.isEmpty()) {
            header.add("true front");
        }
        if (runs.limitsEvaluations()) {
            header.add("evaluations");
        }
        TextTable table = new TextTable(2);
        table.add(header);
        for (String problem : runs.problems()) {
            runs.solvers().forEach(solver -> table.add(row(problem, solver, runs.of(problem, solver))));
        }
        if (runs.problems().size() > 1) {
            runs.solvers().forEach(solver -> table.add(row("mean of all", solver, runs.of(solver))));
        }
        return table;
    }

    /** Each figure is the mean of the runs. */
    private List<String> row(String problem, String solver, List<Trial> trials) {
        List<String> cells = new ArrayList<>(List.of(
                problem,
                solver,
                mean(trials, this::hypervolume, 4),
                mean(trials, this::igd, 4),
                mean(trials, trial -> trial.front().size(), 1)));
        for (int index = 0; index < criteria.size(); index++) {
            int criterion = index;
            cells.add(mean(trials, trial -> least(trial, criterion), 1));
        }
        cells.add(mean(trials, trial -> trial.elapsed().toMillis() / 1000.0, 2));
        if (!trueFronts.isEmpty()) {
            List<Trial> known = trials.stream()
                    .filter(trial -> trueFronts.containsKey(trial.problem()))
                    .toList();
            cells.add(
                    known.isEmpty()
                            ? "-"
                            : known.stream().filter(this::isTrueFront).count() + " of " + known.size());
        }
        if (runs.limitsEvaluations()) {
            cells.add(TrialIndex.meanEvaluations(trials));
        }
        return cells;
    }

    private static double least(Trial trial, int criterion) {
        return (double) trial.front().stream()
                .mapToLong(point -> point[criterion])
                .min()
                .orElseThrow();
    }

    private static String mean(List<Trial> trials, ToDoubleFunction<Trial> figure, int decimals) {
        return TextTable.figure(TrialIndex.mean(trials, figure), decimals);
    }
}
