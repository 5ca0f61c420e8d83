package io.github.gjsp.question;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.Job;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.internal.PlanRows;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongBiFunction;

/** How one job fares in two plans. Immutable. */
public final class JobChange {
    private final String job;
    private final long before;
    private final long after;
    private final long lateBefore;
    private final long lateAfter;

    private JobChange(String job, long before, long after, long lateBefore, long lateAfter) {
        this.job = job;
        this.before = before;
        this.after = after;
        this.lateBefore = lateBefore;
        this.lateAfter = lateAfter;
    }

    /** Its id. */
    public String job() {
        return job;
    }

    /** Its completion in the first plan. */
    public long before() {
        return before;
    }

    /** Its completion in the second. */
    public long after() {
        return after;
    }

    /** By how much it is late in the first, or 0. */
    public long lateBefore() {
        return lateBefore;
    }

    /** The same in the second. */
    public long lateAfter() {
        return lateAfter;
    }

    @Override
    public String toString() {
        return job + ": " + before + " -> " + after + ", late by " + lateBefore + " -> " + lateAfter;
    }

    /** By how much it ends later; negative if it ends earlier. */
    public long delay() {
        return after - before;
    }

    /** By how much it is more late; negative if it is less so. */
    public long addedLateness() {
        return lateAfter - lateBefore;
    }

    static Map<String, Long> completions(Schedule plan) {
        Map<String, Long> ends = new LinkedHashMap<>();
        plan.problem().jobs().forEach(job -> ends.put(job.id(), PlanRows.completion(plan, job.id())));
        return ends;
    }

    static long lateness(Job job, long end) {
        return Math.max(0, end - job.due().orElse(end));
    }

    /** The jobs of both plans that fare differently, from the one that loses most to the one that gains most. */
    static List<JobChange> between(
            Map<String, Long> earlier, ToLongBiFunction<Job, Long> earlierLateness, Schedule later) {
        Map<String, Long> ends = completions(later);
        return later.problem().jobs().stream()
                .filter(job -> earlier.containsKey(job.id()))
                .map(job -> {
                    long before = requireNonNull(earlier.get(job.id()));
                    long after = requireNonNull(ends.get(job.id()));
                    return new JobChange(
                            job.id(), before, after, earlierLateness.applyAsLong(job, before), lateness(job, after));
                })
                .filter(change -> change.delay() != 0 || change.addedLateness() != 0)
                .sorted(Comparator.comparingLong(JobChange::addedLateness)
                        .thenComparingLong(JobChange::delay)
                        .reversed())
                .toList();
    }
}
