package io.github.gjsp.exact.internal;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.solver.UnsupportedProblemException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Refuses by name any rule or term that a model would otherwise ignore. */
public final class Refusals {
    private Refusals() {}

    public static void require(String solver, Problem problem, Set<FloorRules.Kind> rules, Set<Term> terms) {
        Stream<String> otherRules = problem.graph().rules().kinds().stream()
                .filter(kind -> !rules.contains(kind))
                .map(Refusals::name);
        Stream<String> otherTerms = problem.objective().entrySet().stream()
                .filter(term -> term.getValue() > 0 && !terms.contains(term.getKey()))
                .map(term -> "the objective term " + term.getKey().key());
        String refused = Stream.concat(otherRules, otherTerms).collect(Collectors.joining(", "));
        if (!refused.isEmpty()) {
            throw new UnsupportedProblemException(
                    solver + " cannot model " + refused + "; use memetic, which takes every rule");
        }
    }

    /** For what cp-sat takes in general, but not in this size or form. */
    public static UnsupportedProblemException refusal(String what) {
        return new UnsupportedProblemException(
                "cp-sat cannot model " + what + "; use memetic, which has no such limit");
    }

    private static String name(FloorRules.Kind kind) {
        return switch (kind) {
            case RELEASES -> "release times or now";
            case PAUSES -> "pausable work";
            case FIXED -> "fixed operations";
            case LAGS, DOWNTIME, SHIFTS, SETUPS, RESOURCES, BATCHES ->
                kind.name().toLowerCase(Locale.ROOT);
        };
    }
}
