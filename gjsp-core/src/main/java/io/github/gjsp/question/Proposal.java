package io.github.gjsp.question;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.check.Violation;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadState;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.List;
import java.util.Map;

/** A plan that answers a question, with what it does to the others. Immutable. */
public final class Proposal {
    private final Schedule schedule;
    private final PlanChanges changes;
    private final List<JobChange> jobChanges;
    private final List<Message> assumptions;

    private Proposal(
            Schedule schedule, List<Assignment> running, Map<String, Long> completions, List<Message> assumptions) {
        this.schedule = schedule;
        this.assumptions = assumptions;
        changes = PlanChanges.between(running, schedule);
        jobChanges = JobChange.between(completions, JobChange::lateness, schedule);
    }

    /** Of a plan that a solver has checked. */
    static Proposal instead(Schedule other, Schedule schedule) {
        return new Proposal(schedule, other.assignments(), JobChange.completions(other), List.of());
    }

    static Proposal checked(Schedule schedule, StandingPlan standing) {
        List<Violation> faults = ScheduleChecker.faults(schedule.problem(), schedule.assignments());
        if (!faults.isEmpty()) {
            throw new BadState(Message.of("schedule.infeasible").with("violation", faults.get(0)));
        }
        return new Proposal(schedule, standing.running, standing.completions(), standing.assumptions);
    }

    /** The plan. Its problem has the past fixed, and the next question or replan starts from the two. */
    public Schedule schedule() {
        return schedule;
    }

    /** What differs from the running plan; for a remedy, from the plan without it. */
    public PlanChanges changes() {
        return changes;
    }

    /** The jobs that it lets end at another time, from the one that loses most to the one that gains most. */
    public List<JobChange> jobChanges() {
        return jobChanges;
    }

    /** What was taken for granted, besides the replan's own assumptions. */
    public List<Message> assumptions() {
        return assumptions;
    }

    @Override
    public String toString() {
        return changes.toString();
    }
}
