package io.github.gjsp.io.overview;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.schedule.Schedule;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;

/**
 * A problem's objective as people read it. The solver counts it in ticks, which mean nothing to someone with a clock.
 *
 * @param problem whose objective it is
 * @param number how a plain number is written
 */
public record ObjectiveWording(Problem problem, LongFunction<String> number) {
    /** The terms that count, with their weights. */
    public List<Map.Entry<Term, Long>> terms() {
        return problem.objective().entrySet().stream()
                .filter(term -> term.getValue() > 0)
                .toList();
    }

    /** Whether the objective is the makespan itself. */
    public boolean isMakespan() {
        return terms().equals(List.of(Map.entry(Term.MAKESPAN, 1L)));
    }

    /** A value of the objective: a weighted time, unless it adds jobs to times and so is a mere score. */
    public Message total(long value) {
        boolean areTimes = terms().stream().allMatch(term -> isTime(term.getKey()));
        return areTimes || problem.clock().isEmpty() || terms().size() == 1
                ? Messages.verbatim(areTimes ? time(value) : count(value))
                : Message.of("summary.points").with("value", number.apply(value));
    }

    /** A term's value in a schedule, before its weight. */
    public Word valueOf(Term term, Schedule schedule) {
        return valueOf(term, schedule.value(term));
    }

    Word valueOf(Term term, long value) {
        return isTime(term) ? time(value) : count(value);
    }

    /** Whether the gap to the bound says much. The bounds on lateness, flow time and setups ignore most queues. */
    public boolean hasTellingGap() {
        FloorRules rules = problem.graph().rules();
        return rules.isMakespanOnly() && !rules.kinds().contains(FloorRules.Kind.SETUPS);
    }

    /** What a bound proves of an objective. */
    public Message quality(long objective, long bound) {
        if (bound >= objective) {
            return Message.of("summary.optimal");
        }
        return hasTellingGap()
                ? Message.of("summary.gap")
                        .with("bound", total(bound))
                        .with(
                                "gap",
                                String.format(
                                        Locale.ROOT, "%.1f", 100.0 * (double) (objective - bound) / (double) objective))
                : Message.of("summary.unproven").with("bound", total(bound));
    }

    /** The same, where a tolerance may have passed over the best objective found. */
    public Message quality(long objective, long best, long bound) {
        if (best >= objective) {
            return quality(objective, bound);
        }
        return bound >= best
                ? Message.of("summary.aboveOptimum")
                        .with("cost", total(objective - best))
                        .with("best", total(best))
                : Message.of("summary.aboveBest")
                        .with("cost", total(objective - best))
                        .with("quality", quality(objective, bound));
    }

    private Word time(long ticks) {
        return problem.clock().map(clock -> Word.ofTime(clock.describe(ticks))).orElseGet(() -> count(ticks));
    }

    private Word count(long value) {
        return Word.same(number.apply(value));
    }

    public static boolean isTime(Term term) {
        return term != Term.TARDY_JOBS && term != Term.COST;
    }

    /** For a summary: its key, which is English already, or its name in Chinese. */
    public static Word nameOf(Term term) {
        return new Word(term.key(), TermNames.of(term).text(Locale.CHINESE));
    }

    /** Whether the jobs' weights change its value. */
    public boolean isWeighted(Term term) {
        return Set.of(Term.TARDINESS, Term.TARDY_JOBS, Term.FLOW_TIME, Term.EARLINESS, Term.LEAD_TIME)
                        .contains(term)
                && problem.jobs().stream().anyMatch(job -> job.weight() != 1);
    }

    /** The same as {@link #nameOf}, where the Chinese name of a weighted term would pass for a plain count. */
    public Word labelOf(Term term) {
        Word name = nameOf(term);
        return isWeighted(term)
                ? new Word(
                        name.english(),
                        Message.of("summary.weighted").with("term", name).text(Locale.CHINESE))
                : name;
    }
}
