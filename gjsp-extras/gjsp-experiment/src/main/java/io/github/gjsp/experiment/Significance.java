package io.github.gjsp.experiment;

import io.github.gjsp.experiment.print.TextTable;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The tests of one figure of the runs. */
final class Significance {
    private static final double LEVEL = 0.05;

    /** With fewer runs a side, the rank-sum test cannot reach the level. */
    private static final int FEWEST_RUNS = 4;

    private final TrialIndex runs;
    private final ToDoubleFunction<Trial> figure;
    private final boolean isOfFronts;

    /** The figure is the objective, or NaN where there is no schedule; or the hypervolume, of which more is better. */
    Significance(TrialIndex runs, ToDoubleFunction<Trial> figure, boolean isOfFronts) {
        this.runs = runs;
        this.figure = figure;
        this.isOfFronts = isOfFronts;
    }

    private double lessIsBetter(Trial trial) {
        double value = figure.applyAsDouble(trial);
        return Double.isNaN(value) ? Double.POSITIVE_INFINITY : isOfFronts ? -value : value;
    }

    private String title(String first, String second) {
        String objectives = runs.minimisedBy(first).equals(runs.minimisedBy(second))
                ? ""
                : " (" + runs.minimisedBy(first) + " against " + runs.minimisedBy(second) + ")";
        return first + " against " + second + (isOfFronts ? " in hypervolume" : objectives);
    }

    Comparison overAll(String first, String second) {
        List<String> problems = runs.problems();
        String byProblem =
                problems.size() == 1 || runs.of(problems.get(0), first).size() < FEWEST_RUNS
                        ? ""
                        : ". By a rank-sum test on each problem, at 5%: "
                                + tally(first, second, "%d better, %d undecided, %d worse");
        return Comparison.bySignedRanks(
                title(first, second),
                runs.paired(first, this::lessIsBetter),
                runs.paired(second, this::lessIsBetter),
                byProblem);
    }

    Comparison on(String problem, String first, String second) {
        return Comparison.byRankSum(
                title(first, second) + " on " + problem,
                valuesOf(problem, first, this::lessIsBetter),
                valuesOf(problem, second, this::lessIsBetter));
    }

    private double[] valuesOf(String problem, String solver, ToDoubleFunction<Trial> value) {
        return runs.of(problem, solver).stream().mapToDouble(value).toArray();
    }

    private char sign(String problem, String first, String second) {
        Comparison test = on(problem, first, second);
        return test.pValue() >= LEVEL ? '=' : test.wins() > test.losses() ? '+' : '-';
    }

    private String tally(String first, String second, String format) {
        List<Character> signs = runs.problems().stream()
                .map(problem -> sign(problem, first, second))
                .toList();
        return String.format(
                Locale.ROOT,
                format,
                Collections.frequency(signs, '+'),
                Collections.frequency(signs, '='),
                Collections.frequency(signs, '-'));
    }

    Ranking ranks(String control) {
        List<String> solvers = runs.solvers();
        return new Ranking(
                solvers,
                solvers.stream()
                        .map(solver -> runs.paired(solver, this::lessIsBetter))
                        .toArray(double[][]::new),
                control,
                runs::labelOf);
    }

    TextTable tableAgainst(String control) {
        List<String> solvers = Stream.concat(Stream.of(control), runs.solvers().stream())
                .distinct()
                .toList();
        TextTable table = new TextTable(1);
        table.add(Stream.concat(Stream.of("problem"), solvers.stream().map(runs::labelOf))
                .toList());
        for (String problem : runs.problems()) {
            double[] means = solvers.stream()
                    .mapToDouble(solver -> TrialIndex.mean(runs.of(problem, solver), this::lessIsBetter))
                    .toArray();
            double best = Arrays.stream(means).min().orElseThrow();
            table.add(
                    Stream.concat(
                                    Stream.of(problem),
                                    solvers.stream()
                                            .map(solver -> meanAndSd(problem, solver)
                                                    + (solver.equals(control)
                                                            ? ""
                                                            : " " + sign(problem, solver, control))))
                            .toList(),
                    column -> column > 0 && means[column - 1] == best && Double.isFinite(best));
        }
        table.add(Stream.concat(
                        Stream.of("all", ""),
                        solvers.stream().skip(1).map(solver -> tally(solver, control, "%d+ %d= %d-")))
                .toList());
        return table;
    }

    private String meanAndSd(String problem, String solver) {
        double[] values = valuesOf(problem, solver, figure);
        double mean = Arrays.stream(values).average().orElseThrow();
        return Double.isNaN(mean)
                ? "none"
                : TextTable.figure(mean, isOfFronts ? 4 : 1) + " ("
                        + TextTable.figure(ImmutableScores.sd(values), isOfFronts ? 4 : 1) + ")";
    }
}
