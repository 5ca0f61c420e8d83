package io.github.gjsp.cli;

import io.github.gjsp.analysis.JobOutcome;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.StopReason;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a solve prints when it ends. */
final class Summary {
    private static final int LINES_SHOWN = 10;

    private Summary() {}

    static void print(PrintWriter out, Result result) {
        Terminal.print(out, "Problem    %s", describe(result.schedule().problem()));
        Schedule schedule = result.schedule();
        Problem problem = schedule.problem();
        Terminal.print(out, "Makespan   %d", schedule.makespan());
        if (!problem.objective().equals(Map.of(Term.MAKESPAN, 1L))) {
            Terminal.print(
                    out,
                    "Objective  %d = %s",
                    result.objective(),
                    problem.objective().entrySet().stream()
                            .map(term ->
                                    term.getValue() + " x " + term.getKey().key() + " " + schedule.value(term.getKey()))
                            .collect(Collectors.joining(" + ")));
        }
        if (problem.jobs().stream().anyMatch(job -> job.due().isPresent())) {
            printLateJobs(out, schedule);
        }
        if (result.isOptimal()) {
            Terminal.print(out, "Quality    optimal: no schedule is better");
        } else {
            Terminal.print(
                    out, "Quality    no schedule is below %d (gap %.1f%%)", result.lowerBound(), 100 * result.gap());
        }
        Terminal.print(
                out,
                "Search     %s, seed %d, %s%.2f s; %s",
                result.algorithm(),
                result.seed(),
                result.generations() > 0 ? count(result.generations(), "generation") + " in " : "",
                result.elapsed().toMillis() / 1000.0,
                why(result.stopReason()));
    }

    private static void printLateJobs(PrintWriter out, Schedule schedule) {
        List<JobOutcome> late = ScheduleAnalysis.of(schedule).jobs().stream()
                .filter(JobOutcome::isLate)
                .sorted(Comparator.comparingLong(job -> -job.lateness().orElse(0)))
                .toList();
        String worst = late.stream()
                .limit(LINES_SHOWN / 2)
                .map(job -> job.job() + " by " + job.lateness().orElse(0))
                .collect(Collectors.joining(", "));
        Terminal.print(
                out,
                "Late       %d of %s%s",
                late.size(),
                count(schedule.problem().jobs().size(), "job"),
                late.isEmpty() ? "" : "; the latest: " + worst);
    }

    static void print(PrintWriter out, PlanChanges changes) {
        Terminal.print(out, "Changes    %s", changes);
        changes.moved().stream().limit(LINES_SHOWN).forEach(move -> Terminal.print(out, "           %s", move));
        if (changes.moved().size() > LINES_SHOWN) {
            Terminal.print(
                    out,
                    "           and %d more, which start later than these",
                    changes.moved().size() - LINES_SHOWN);
        }
    }

    static String describe(Problem problem) {
        long operations = problem.jobs().stream()
                .mapToLong(job -> job.operations().size())
                .sum();
        return problem.name() + " ("
                + String.join(
                        ", ",
                        count(problem.jobs().size(), "job"),
                        count(operations, "operation"),
                        count(problem.machines().size(), "machine"),
                        count(problem.combinedOperations().size(), "combined operation"))
                + ")";
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String why(StopReason reason) {
        return switch (reason) {
            case OPTIMAL -> "stopped at the optimum";
            case TARGET -> "stopped at the target";
            case TIME_LIMIT -> "stopped at the time limit";
            case GENERATION_LIMIT -> "stopped at the generation limit";
            case STAGNATION, TERMINATION -> "stopped when it gained no more";
            case INTERRUPTED, STOPPED -> "interrupted";
            case PRECISION -> "rounding errors leave the optimum unproven";
        };
    }
}
