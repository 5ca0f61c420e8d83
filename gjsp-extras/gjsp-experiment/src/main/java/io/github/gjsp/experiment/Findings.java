package io.github.gjsp.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The runs of an {@link Experiment}, with their statistics, tests and plots. Immutable. */
public final class Findings {
    private final List<Trial> trials;
    private final Map<String, Long> references;

    Findings(List<Trial> trials, Map<String, Long> references) {
        this.trials = List.copyOf(trials);
        this.references = Map.copyOf(references);
    }

    /** Every run. */
    public List<Trial> trials() {
        return trials;
    }

    /** The runs of one solver on one problem. */
    public List<Trial> trials(String problem, String solver) {
        List<Trial> found = trials.stream()
                .filter(trial ->
                        trial.problem().equals(problem) && trial.solver().equals(solver))
                .toList();
        if (found.isEmpty()) {
            throw new IllegalArgumentException("there is no run of \"" + solver + "\" on \"" + problem
                    + "\"; the solvers are " + solvers() + " and the problems " + problems());
        }
        return found;
    }

    /** The names of the problems. */
    public List<String> problems() {
        return trials.stream().map(Trial::problem).distinct().toList();
    }

    /** The names of the solvers. */
    public List<String> solvers() {
        return trials.stream().map(Trial::solver).distinct().toList();
    }

    /** A solver's statistics on one problem. */
    public Scores scores(String problem, String solver) {
        double bestOfAll = ImmutableScores.best(
                trials.stream().filter(trial -> trial.problem().equals(problem)).toList());
        Long reference = references.get(problem);
        return ImmutableScores.of(
                trials(problem, solver), bestOfAll, reference == null ? Double.NaN : reference.doubleValue());
    }

    /** A solver's statistics, each as the mean over the problems. */
    public Scores scores(String solver) {
        return ImmutableScores.meanOf(
                problems().stream().map(problem -> scores(problem, solver)).toList());
    }

    /** Tests whether two solvers really differ. */
    public Comparison compare(String first, String second) {
        return new Comparison(first, second, pairedValues(first), pairedValues(second));
    }

    private double[] pairedValues(String solver) {
        List<String> problems = problems();
        return problems.size() == 1
                ? trials(problems.get(0), solver).stream()
                        .mapToDouble(ImmutableScores::objective)
                        .toArray()
                : problems.stream()
                        .mapToDouble(problem -> scores(problem, solver).mean())
                        .toArray();
    }

    /** The statistics of each solver on each problem and over all, as a Markdown table that also reads as plain text. */
    public String table() {
        TextTable table = new TextTable("problem", "solver", "best", "mean", "sd", "RPD %", "gap %", "time s");
        for (String problem : problems()) {
            solvers().forEach(solver -> addRow(table, problem, solver, scores(problem, solver)));
        }
        if (problems().size() > 1) {
            solvers().forEach(solver -> addRow(table, "mean of all", solver, scores(solver)));
        }
        return table.toString();
    }

    private static void addRow(TextTable table, String problem, String solver, Scores scores) {
        table.add(
                problem,
                solver,
                figure(scores.best(), 0),
                figure(scores.mean(), 1),
                figure(scores.sd(), 2),
                figure(scores.rpd(), 2),
                figure(scores.gap(), 2),
                figure(scores.seconds(), 2));
    }

    private static String figure(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
    }

    /** An SVG plot of each solver's mean best objective on one problem, by generation. */
    public String plotByGeneration(String problem) {
        List<Plot.Curve> curves = solvers().stream()
                .map(solver -> Curves.byGeneration(solver, trials(problem, solver)))
                .toList();
        return new Plot(problem, "generation", "best objective, mean of the runs", false, curves).toSvg();
    }

    /** An SVG plot of each solver's mean best objective on one problem, over time on a logarithmic axis. */
    public String plotByTime(String problem) {
        List<Plot.Curve> curves = solvers().stream()
                .map(solver -> Curves.byTime(solver, trials(problem, solver), (trial, objective) -> objective))
                .toList();
        return new Plot(problem, "seconds", "best objective, mean of the runs", true, curves).toSvg();
    }

    /** An SVG plot of each solver's mean gap to the references over time. Every problem needs a reference. */
    public String plotGapByTime(String title) {
        if (!references.keySet().containsAll(problems())) {
            throw new IllegalStateException("a problem has no reference; add each with one");
        }
        List<Plot.Curve> curves = solvers().stream()
                .map(solver -> Curves.byTime(
                        solver,
                        trials.stream()
                                .filter(trial -> trial.solver().equals(solver))
                                .toList(),
                        (trial, objective) -> ImmutableScores.percentAbove(
                                objective,
                                requireNonNull(references.get(trial.problem())).doubleValue())))
                .toList();
        return new Plot(title, "seconds", "% above the reference, mean of the runs", true, curves).toSvg();
    }
}
