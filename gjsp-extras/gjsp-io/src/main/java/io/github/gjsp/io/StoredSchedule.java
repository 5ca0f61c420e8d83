package io.github.gjsp.io;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A schedule as a file states it: rows that nobody has checked yet, and what the file claims about them. */
public final class StoredSchedule {
    static final String OBJECTIVE = "objective";
    static final String MAKESPAN = "makespan";
    static final String LOWER_BOUND = "lowerBound";

    private final List<Assignment> rows;
    private final Map<String, Long> claims;
    private final boolean claimsOptimal;

    StoredSchedule(List<Assignment> rows, Map<String, Long> claims, boolean claimsOptimal) {
        this.rows = List.copyOf(rows);
        this.claims = Map.copyOf(claims);
        this.claimsOptimal = claimsOptimal;
    }

    /** The rows, as listed. {@link Schedule#of} makes a schedule of them. */
    public List<Assignment> assignments() {
        return rows;
    }

    /** The rules of {@code problem} that the rows break; or, if none, the stated figures that they do not bear out. */
    public List<String> faultsAgainst(Problem problem) {
        List<String> faults = new ArrayList<>();
        ScheduleChecker.check(problem, rows).forEach(violation -> faults.add(violation.message()));
        if (faults.isEmpty()) {
            Schedule schedule = Schedule.of(problem, rows);
            compare(OBJECTIVE, schedule.objective(), faults);
            compare(MAKESPAN, schedule.makespan(), faults);
            long bound = claims.getOrDefault(LOWER_BOUND, schedule.objective());
            if (bound > schedule.objective()) {
                faults.add("the stated lowerBound " + bound + " is above the objective " + schedule.objective());
            } else if (claimsOptimal && bound < schedule.objective()) {
                faults.add("the schedule is stated to be optimal, but its lowerBound " + bound
                        + " is below its objective");
            }
        }
        return List.copyOf(faults);
    }

    private void compare(String figure, long actual, List<String> faults) {
        long stated = claims.getOrDefault(figure, actual);
        if (stated != actual) {
            faults.add("the stated " + figure + " is " + stated + ", but the rows give " + actual);
        }
    }
}
