package io.github.gjsp.replay;

import io.github.gjsp.problem.WorkingTime;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.timetable.Timing;
import java.util.Comparator;
import java.util.List;

/** Says why the replay has not started what the plan had. */
final class DelayReasons {
    private final PlanTasks plan;
    private final BookedWork work;
    private final Timing timing;
    private final long now;

    DelayReasons(PlanTasks plan, BookedWork work, long now) {
        this.plan = plan;
        this.work = work;
        this.now = now;
        timing = work.timing;
    }

    /** For a slot that is timed right after a node of its machine. */
    String of(List<Integer> slot, Assignment row, int before) {
        int last = slot.stream().max(Comparator.comparingLong(timing::ready)).orElseThrow();
        String reason = ofTask(slot, last, row, before);
        return slot.size() > 1 && timing.ready(last) > Math.max(row.start(), timing.end[before])
                ? "the batch waits for " + plan.name(last) + ": " + reason
                : reason;
    }

    private String ofTask(List<Integer> slot, int task, Assignment row, int before) {
        for (int index = 0; index < plan.graph.predecessorCount(task); index++) {
            int earlier = plan.graph.predecessor(task, index);
            if (!work.started.get(earlier)
                    || (timing.end[earlier] + plan.rules.lag(task, index) > row.start()
                            && timing.end[earlier] >= timing.end[before])) {
                return "its predecessor " + plan.name(earlier)
                        + (work.started.get(earlier)
                                ? " ends only at " + plan.moment(timing.end[earlier])
                                : " is still to be planned");
            }
        }
        if (plan.rules.release(task) >= now) {
            return "its job is released only at " + plan.moment(plan.rules.release(task));
        }
        if (timing.isTask(before) && !work.started.get(before)) {
            return plan.name(before) + ", before it on " + row.machine() + ", is still to be planned";
        }
        if (plan.downtimeIn(work.machine[task], Math.max(row.start(), timing.end[before]), timing.start[task])
                .isPresent()) {
            return "it runs into downtime of " + row.machine();
        }
        if (timing.isTask(before)
                && timing.end[before] + timing.setup(work.machine[task], before, task) > row.start()) {
            return plan.name(before) + " holds " + row.machine() + " from " + plan.moment(timing.start[before]) + " to "
                    + plan.moment(timing.end[before]);
        }
        long ready = Math.max(row.start(), Math.max(timing.end[before], timing.ready(task)));
        return work.crewTiming
                .obstacle(slot, ready, work.crewTiming.endFrom(slot, work.machine[task], ready))
                .orElse("the shifts or the setup of " + row.machine()
                        + (plan.crews.of(task).length == 0
                                ? ""
                                : ", or the shifts of " + String.join(", ", plan.crews.ids(task)) + ",")
                        + " let it start only at " + plan.moment(timing.start[task]));
    }

    String whyNotOn(int own, Assignment row) {
        return "its machine " + row.machine()
                + (own < 0 || plan.rules.workingTime(own).nextWorking(now) == WorkingTime.NEVER
                        ? " is gone"
                        : " can no longer run it");
    }
}
