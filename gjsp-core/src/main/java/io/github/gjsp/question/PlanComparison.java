package io.github.gjsp.question;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Term;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.replay.CommonClock;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.internal.PlanRows;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;

/**
 * Two plans side by side. They may be for different problems, and all times are on the second one's clock. Immutable.
 *
 * <pre>{@code
 * PlanComparison both = PlanComparison.of(yesterday, today);
 * both.jobChanges().stream().limit(5).forEach(System.out::println); // The jobs that lose most.
 * }</pre>
 */
public final class PlanComparison {
    /** One of the plans. Later releases may say more of it. */
    public sealed interface Side permits Figures {
        /** The plan, on its own clock. */
        Schedule schedule();

        /** The value of every term, before its weight. */
        Map<Term, Long> terms();

        /** By how much each late job is late, with the latest first. */
        Map<String, Long> late();

        /** The time for which each machine works. */
        Map<String, Long> loads();
    }

    private record Figures(Schedule schedule, Map<Term, Long> terms, Map<String, Long> late, Map<String, Long> loads)
            implements Side {}

    private final Side first;
    private final Side second;
    private final List<JobChange> jobChanges;
    private final PlanChanges changes;

    private PlanComparison(Schedule one, Schedule other) {
        if (one.problem().clock().isPresent() != other.problem().clock().isPresent()) {
            throw new BadArgument(Message.of("question.oneClock"));
        }
        CommonClock clock =
                new CommonClock(other.problem().clock(), one.problem().clock(), new long[0]);
        first = sideOf(one, clock::ofPlan);
        second = sideOf(other, tick -> tick);
        Map<String, Long> ends = JobChange.completions(one);
        ends.replaceAll((job, end) -> clock.ofPlan(end));
        jobChanges = JobChange.between(ends, (job, end) -> first.late().getOrDefault(job.id(), 0L), other);
        changes = PlanChanges.between(
                one.assignments().stream().map(clock::ofPlan).toList(), other);
    }

    /**
     * Compares two plans, which need not be feasible.
     *
     * @throws IllegalArgumentException if only one of their problems has a clock
     */
    public static PlanComparison of(Schedule first, Schedule second) {
        return new PlanComparison(first, second);
    }

    private static Side sideOf(Schedule plan, LongUnaryOperator moment) {
        LongUnaryOperator length = ticks -> moment.applyAsLong(ticks) - moment.applyAsLong(0);
        Map<Term, Long> terms = new EnumMap<>(Term.class);
        for (Term term : Term.values()) {
            terms.put(
                    term,
                    term == Term.TARDY_JOBS || term == Term.COST
                            ? plan.value(term)
                            : (term == Term.MAKESPAN ? moment : length).applyAsLong(plan.value(term)));
        }
        Map<String, Long> ends = JobChange.completions(plan);
        ToLongFunction<Job> lateness =
                job -> length.applyAsLong(JobChange.lateness(job, requireNonNull(ends.get(job.id()))));
        Map<String, Long> late = new LinkedHashMap<>();
        plan.problem().jobs().stream()
                .filter(job -> lateness.applyAsLong(job) > 0)
                .sorted(Comparator.comparingLong(lateness).reversed())
                .forEach(job -> late.put(job.id(), lateness.applyAsLong(job)));
        Map<String, Long> loads = new LinkedHashMap<>();
        long[] work = PlanRows.loads(plan);
        plan.problem().machines().forEach(machine -> loads.put(machine.id(), length.applyAsLong(work[loads.size()])));
        return new Figures(
                plan,
                Collections.unmodifiableMap(terms),
                Collections.unmodifiableMap(late),
                Collections.unmodifiableMap(loads));
    }

    /** The first plan. */
    public Side first() {
        return first;
    }

    /** The second plan. */
    public Side second() {
        return second;
    }

    /** The jobs of both that fare differently, from the one that loses most in the second to the one that gains most. */
    public List<JobChange> jobChanges() {
        return jobChanges;
    }

    /** What leads from the first to the second. */
    public PlanChanges changes() {
        return changes;
    }

    @Override
    public String toString() {
        return first.terms() + " against " + second.terms() + "; " + changes;
    }
}
