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
    /** Routes and machines alone, for the makespan. */
    public static final Scope PLAIN_MAKESPAN = new Scope(Set.of(), Set.of(Term.MAKESPAN));

    /** The same for the terms that follow from the jobs' completions and the setups. */
    public static final Scope PLAIN_TIMES =
            PLAIN_MAKESPAN.and(Term.TARDINESS, Term.TARDY_JOBS, Term.MAX_TARDINESS, Term.FLOW_TIME, Term.SETUP_TIME);

    /** Those terms, under the rules that only delay a task on its machine. Add a new rule to each user, not here. */
    public static final Scope MACHINE_TIMES =
            PLAIN_TIMES.and(Kind.RELEASES, Kind.LAGS, Kind.DOWNTIME, Kind.SHIFTS, Kind.PAUSES, Kind.SETUPS, Kind.FIXED);

    public Scope and(Kind... more) {
        return new Scope(
                Set.copyOf(Stream.concat(rules.stream(), Stream.of(more)).toList()), terms);
    }

    public Scope and(Term... more) {
        return new Scope(
                rules, Set.copyOf(Stream.concat(terms.stream(), Stream.of(more)).toList()));
    }

    public boolean covers(TaskGraph graph) {
        return rules.containsAll(graph.rules().kinds())
                && Stream.of(Term.values()).allMatch(term -> graph.rules().weight(term) == 0 || terms.contains(term));
    }
}
