package io.github.gjsp.experiment;

import static io.github.gjsp.experiment.TextTable.figure;
import static java.util.Objects.requireNonNull;

import io.github.gjsp.solver.Improvement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The runs of an {@link Experiment}, with their statistics, tests and plots. Immutable. */
public final class Findings {
    private static final String THE_PROBLEMS = "the problem's objective";

    private final TrialIndex runs;
    private final Map<String, Long> references;
    private final Optional<FrontFindings> fronts;

    /** {@code criteria} are those of the fronts, or none. */
    Findings(
            List<Trial> trials,
            Map<String, Long> references,
            List<String> criteria,
            Map<String, List<long[]>> trueFronts) {
        runs = new TrialIndex(List.copyOf(trials));
        this.references = Map.copyOf(references);
        fronts = criteria.isEmpty() ? Optional.empty() : Optional.of(new FrontFindings(runs, criteria, trueFronts));
    }

    /** Every run. */
    public List<Trial> trials() {
        return runs.all();
    }

    /** The runs of one solver on one problem. */
    public List<Trial> trials(String problem, String solver) {
        return runs.of(problem, solver);
    }

    /** The names of the problems. */
    public List<String> problems() {
        return runs.problems();
    }

    /** The names of the solvers. */
    public List<String> solvers() {
        return runs.solvers();
    }

    /**
     * The measures of each run of an experiment on fronts, which has no scores and no plots.
     *
     * @throws IllegalStateException if the solvers were for one objective
     */
    public FrontFindings fronts() {
        return fronts.orElseThrow(
                () -> new IllegalStateException(
                        "the solvers were for one objective, so there are no fronts; use scores(), or add them with frontSolver()"));
    }

    private void requireOneObjective() {
        if (fronts.isPresent()) {
            throw new IllegalStateException(
                    "the solvers were for fronts, so there is no one objective; use table(), compare() or fronts()");
        }
    }

    /**
     * A solver's statistics on one problem. Its RPD is among the solvers with the same objective. Where some minimised the
     * problem's objective, the reference is taken to be of that, and a solver with an own objective has no gap.
     */
    public Scores scores(String problem, String solver) {
        requireOneObjective();
        List<Trial> own = trials(problem, solver);
        Optional<String> objective = own.get(0).ownObjective();
        double bestOfAll = ImmutableScores.best(trials().stream()
                .filter(trial ->
                        trial.problem().equals(problem) && trial.ownObjective().equals(objective))
                .toList());
        Long reference = isOfTheReferences(objective) ? references.get(problem) : null;
        return ImmutableScores.of(own, bestOfAll, reference == null ? Double.NaN : reference.doubleValue());
    }

    private boolean isOfTheReferences(Optional<String> ownObjective) {
        return ownObjective.isEmpty()
                || trials().stream().allMatch(trial -> trial.ownObjective().equals(ownObjective));
    }

    /** A solver's statistics, each as the mean over the problems. */
    public Scores scores(String solver) {
        return ImmutableScores.meanOf(
                problems().stream().map(problem -> scores(problem, solver)).toList());
    }

    /** Tests whether two solvers really differ: in the objective or, for fronts, in hypervolume. */
    public Comparison compare(String first, String second) {
        if (fronts.isPresent()) {
            return fronts.get().compare(first, second);
        }
        double[] ofFirst = runs.paired(first, ImmutableScores::objective);
        double[] ofSecond = runs.paired(second, ImmutableScores::objective);
        String objectives = minimisedBy(first).equals(minimisedBy(second))
                ? ""
                : " (" + minimisedBy(first) + " against " + minimisedBy(second) + ")";
        return new Comparison(first, second, objectives, ofFirst, ofSecond);
    }

    private String minimisedBy(String solver) {
        return runs.of(solver).stream()
                .flatMap(trial -> trial.ownObjective().stream())
                .findFirst()
                .orElse(THE_PROBLEMS);
    }

    /** The statistics of each solver on each problem and over all, as a Markdown table that also reads as plain text. */
    public String table() {
        if (fronts.isPresent()) {
            return fronts.get().table();
        }
        boolean hasOwn =
                trials().stream().anyMatch(trial -> trial.ownObjective().isPresent());
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("problem", "solver", "best", "mean", "sd", "RPD %", "gap %", "time s", "minimised"));
        for (String problem : problems()) {
            solvers().forEach(solver -> rows.add(row(problem, solver, scores(problem, solver))));
        }
        if (problems().size() > 1) {
            solvers().forEach(solver -> rows.add(row("mean of all", solver, scores(solver))));
        }
        TextTable table = new TextTable();
        rows.forEach(row -> table.add(hasOwn ? row : row.subList(0, row.size() - 1)));
        return table.toString();
    }

    private List<String> row(String problem, String solver, Scores scores) {
        return List.of(
                problem,
                solver,
                figure(scores.best(), 0),
                figure(scores.mean(), 1),
                figure(scores.sd(), 2),
                figure(scores.rpd(), 2),
                figure(scores.gap(), 2),
                figure(scores.seconds(), 2),
                minimisedBy(solver));
    }

    /** A curve is named for its solver, and for what it shows if that is not the problem's objective. */
    private String curveOf(String solver) {
        requireOneObjective();
        return minimisedBy(solver).equals(THE_PROBLEMS) ? solver : solver + " (" + minimisedBy(solver) + ")";
    }

    /** An SVG plot of each solver's mean best objective on one problem, by generation. */
    public String plotByGeneration(String problem) {
        List<Plot.Curve> curves = solvers().stream()
                .map(solver -> Curves.byCount(
                        curveOf(solver), trials(problem, solver), Trial::generations, Improvement::generation))
                .toList();
        return new Plot(problem, "generation", "best objective, mean of the runs", false, curves).toSvg();
    }

    /** The same by evaluation, of the solvers that count those. */
    public String plotByEvaluation(String problem) {
        List<Plot.Curve> curves = solvers().stream()
                .filter(solver -> trials(problem, solver).stream().allMatch(trial -> trial.evaluations() > 0))
                .map(solver -> Curves.byCount(
                        curveOf(solver), trials(problem, solver), Trial::evaluations, Improvement::evaluations))
                .toList();
        if (curves.isEmpty()) {
            throw new IllegalStateException(
                    "no solver's runs on \"" + problem + "\" have a count of evaluations; use plotByTime");
        }
        return new Plot(problem, "evaluations", "best objective, mean of the runs", false, curves).toSvg();
    }

    /** An SVG plot of each solver's mean best objective on one problem, over time on a logarithmic axis. */
    public String plotByTime(String problem) {
        List<Plot.Curve> curves = solvers().stream()
                .map(solver -> Curves.byTime(curveOf(solver), trials(problem, solver), (trial, objective) -> objective))
                .toList();
        return new Plot(problem, "seconds", "best objective, mean of the runs", true, curves).toSvg();
    }

    /** An SVG plot of each solver's mean gap to the references over time. Every problem needs a reference. */
    public String plotGapByTime(String title) {
        if (!references.keySet().containsAll(problems())) {
            throw new IllegalStateException("a problem has no reference; add each with one");
        }
        List<Plot.Curve> curves = solvers().stream()
                .filter(solver -> isOfTheReferences(runs.of(solver).get(0).ownObjective()))
                .map(solver -> Curves.byTime(
                        curveOf(solver),
                        runs.of(solver),
                        (trial, objective) -> ImmutableScores.percentAbove(
                                objective,
                                requireNonNull(references.get(trial.problem())).doubleValue())))
                .toList();
        return new Plot(title, "seconds", "% above the reference, mean of the runs", true, curves).toSvg();
    }
}
