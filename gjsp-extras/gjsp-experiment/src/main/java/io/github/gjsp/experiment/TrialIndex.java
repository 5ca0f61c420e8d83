package io.github.gjsp.experiment;

import io.github.gjsp.experiment.print.TextTable;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The runs of an experiment, by problem and solver. */
record TrialIndex(List<Trial> all) {
    private static final String THE_PROBLEMS = "the problem's objective";

    List<String> problems() {
        return all.stream().map(Trial::problem).distinct().toList();
    }

    List<String> solvers() {
        return all.stream().map(Trial::solver).distinct().toList();
    }

    List<Trial> of(String solver) {
        return all.stream().filter(trial -> trial.solver().equals(solver)).toList();
    }

    List<Trial> of(String problem, String solver) {
        List<Trial> found = of(solver).stream()
                .filter(trial -> trial.problem().equals(problem))
                .toList();
        if (found.isEmpty()) {
            throw new BadArgument(Message.of("experiment.noSuchRun")
                    .with("solver", solver)
                    .with("problem", problem)
                    .with("solvers", solvers())
                    .with("problems", problems()));
        }
        return found;
    }

    String minimisedBy(String solver) {
        return of(solver).stream()
                .flatMap(trial -> trial.ownObjective().stream())
                .findFirst()
                .orElse(THE_PROBLEMS);
    }

    /** A solver's name, with what it minimised if that is not the problem's objective. */
    String labelOf(String solver) {
        return minimisedBy(solver).equals(THE_PROBLEMS) ? solver : solver + " (" + minimisedBy(solver) + ")";
    }

    /** A solver's side of a {@link Comparison}: its mean on each problem or, if there is only one, its figure for each seed. */
    double[] paired(String solver, ToDoubleFunction<Trial> figure) {
        List<String> problems = problems();
        return problems.size() == 1
                ? of(problems.get(0), solver).stream().mapToDouble(figure).toArray()
                : problems.stream()
                        .mapToDouble(problem -> mean(of(problem, solver), figure))
                        .toArray();
    }

    static double mean(List<Trial> trials, ToDoubleFunction<Trial> figure) {
        return trials.stream().mapToDouble(figure).average().orElseThrow();
    }

    boolean limitsEvaluations() {
        return all.stream().anyMatch(Trial::isLimitedByEvaluations);
    }

    static String meanEvaluations(List<Trial> trials) {
        return TextTable.figure(
                mean(trials, trial -> trial.evaluations() == 0 ? Double.NaN : (double) trial.evaluations()), 0);
    }
}
