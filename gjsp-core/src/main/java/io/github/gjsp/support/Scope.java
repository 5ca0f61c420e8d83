package io.github.gjsp.support;

import io.github.gjsp.problem.FloorRules.Kind;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rules and the terms that a bound, a proof or a fast path takes. Each lists them by name, so that a rule or a term that is
 * added later turns it off until someone has looked at it.
 *
 * @param rules the kinds of rule
 * @param terms the terms of the objective
 */
public record Scope(Set<Kind> rules, Set<Term> terms) {
    /** The terms that follow from the jobs' completions and the setups, and never fall when a task ends later. */
    public static final Set<Term> TIME_TERMS =
            Set.of(Term.MAKESPAN, Term.TARDINESS, Term.TARDY_JOBS, Term.MAX_TARDINESS, Term.FLOW_TIME, Term.SETUP_TIME);

    /** Those, and the two of the machines' loads. */
    public static final Set<Term> TIME_AND_LOAD_TERMS =
            Set.copyOf(Stream.concat(TIME_TERMS.stream(), Stream.of(Term.TOTAL_LOAD, Term.MAX_LOAD))
                    .toList());

    /** Routes and machines alone, for the makespan. */
    public static final Scope PLAIN_MAKESPAN = of();

    /** These rules, for the makespan. */
    public static Scope of(Kind... rules) {
        return new Scope(Set.of(rules), Set.of(Term.MAKESPAN));
    }

    /** The same rules for other terms. */
    public Scope with(Set<Term> others) {
        return new Scope(rules, others);
    }

    public boolean covers(TaskGraph graph) {
        return coversRules(graph)
                && Stream.of(Term.values()).allMatch(term -> graph.rules().weight(term) == 0 || terms.contains(term));
    }

    public boolean coversRules(TaskGraph graph) {
        return rules.containsAll(graph.rules().kinds());
    }
}
