package io.github.gjsp.experiment;

import static io.github.gjsp.experiment.print.TextTable.figure;
import static java.util.Objects.requireNonNull;

import io.github.gjsp.experiment.print.Plot;
import io.github.gjsp.experiment.print.TextTable;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadState;
import io.github.gjsp.solver.Improvement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The runs of an {@link Experiment}, with their statistics, tests and plots. Immutable. */
public final class Findings {
    private final TrialIndex runs;
    private final Map<String, Long> references;
    private final Optional<FrontFindings> fronts;
    private final Significance tests;

    /** {@code criteria} are those of the fronts, or none. */
    Findings(
            List<Trial> trials,
            Map<String, Long> references,
            List<String> criteria,
            Map<String, List<long[]>> trueFronts) {
        runs = new TrialIndex(List.copyOf(trials));
        this.references = Map.copyOf(references);
        fronts = criteria.isEmpty() ? Optional.empty() : Optional.of(new FrontFindings(runs, criteria, trueFronts));
        tests = fronts.isPresent()
                ? new Significance(runs, fronts.get()::hypervolume, true)
                : new Significance(runs, ImmutableScores::objective, false);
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
        return fronts.orElseThrow(() -> new BadState(Message.of("experiment.noFronts")));
    }

    private void requireOneObjective() {
        if (fronts.isPresent()) {
            throw new BadState(Message.of("experiment.noScores"));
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

    /** Tests whether two solvers really differ over all the problems: in the objective or, for fronts, in hypervolume. */
    public Comparison compare(String first, String second) {
        return tests.overAll(first, second);
    }

    /** Tests whether they differ on one problem. */
    public Comparison compareOn(String problem, String first, String second) {
        return tests.on(problem, first, second);
    }

    /** Ranks the solvers, and tests each against this one. Choose it before you see the ranks, or the p-values are too small. */
    public Ranking ranksAgainst(String control) {
        return tests.ranks(control);
    }

    /**
     * The table that papers print, with a row for each problem and a column for each solver. A cell has the mean and the sd, and is bold if
     * that mean is the best. Its sign says whether the solver is better than the control (+), worse (-), or neither (=), by {@link #compareOn} at 5%.
     */
    public String tableAgainst(String control, TableFormat format) {
        return format.write(tests.tableAgainst(control));
    }

    /** The statistics of each solver on each problem and over all, as a Markdown table that also reads as plain text. */
    public String table() {
        return table(TableFormat.MARKDOWN);
    }

    /** The same in any format. */
    public String table(TableFormat format) {
        return format.write(fronts.map(FrontFindings::table).orElseGet(this::tableOfScores));
    }

    private TextTable tableOfScores() {
        TextTable table = new TextTable(2);
        table.add(withOptional(
                Stream.of("problem", "solver", "best", "mean", "sd", "RPD %", "gap %", "time s"),
                "evaluations",
                "minimised"));
        for (String problem : problems()) {
            solvers().forEach(solver -> table.add(row(problem, trials(problem, solver), scores(problem, solver))));
        }
        if (problems().size() > 1) {
            solvers().forEach(solver -> table.add(row("mean of all", runs.of(solver), scores(solver))));
        }
        return table;
    }

    private List<String> row(String problem, List<Trial> trials, Scores scores) {
        String solver = trials.get(0).solver();
        return withOptional(
                Stream.of(
                        problem,
                        solver,
                        figure(scores.best(), 0),
                        figure(scores.mean(), 1),
                        figure(scores.sd(), 2),
                        figure(scores.rpd(), 2),
                        figure(scores.gap(), 2),
                        figure(scores.seconds(), 2)),
                TrialIndex.meanEvaluations(trials),
                runs.minimisedBy(solver));
    }

    /** The last two columns are there only if they matter. */
    private List<String> withOptional(Stream<String> always, String evaluations, String minimised) {
        List<String> cells = new ArrayList<>(always.toList());
        if (runs.limitsEvaluations()) {
            cells.add(evaluations);
        }
        if (trials().stream().anyMatch(trial -> trial.ownObjective().isPresent())) {
            cells.add(minimised);
        }
        return cells;
    }

    private String curveOf(String solver) {
        requireOneObjective();
        return runs.labelOf(solver);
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
            throw new BadState(Message.of("experiment.noEvaluations").with("problem", problem));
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
            throw new BadState(Message.of("experiment.noReference"));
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
