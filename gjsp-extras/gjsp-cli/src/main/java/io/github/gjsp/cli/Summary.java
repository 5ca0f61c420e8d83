package io.github.gjsp.cli;

import io.github.gjsp.analysis.JobOutcome;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.problem.internal.TimeWording;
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
    private static final int MACHINES_SHOWN = 3;

    private Summary() {}

    static void print(PrintWriter out, Result result) {
        Terminal.print(out, "Problem    %s", describe(result.schedule().problem()));
        Schedule schedule = result.schedule();
        Problem problem = schedule.problem();
        Terminal.print(out, "Makespan   %s", makespan(schedule));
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
        ScheduleAnalysis analysis = ScheduleAnalysis.of(schedule);
        if (problem.jobs().stream().anyMatch(job -> job.due().isPresent())) {
            printLateJobs(out, analysis, problem);
        }
        if (schedule.makespan() > 0) {
            Terminal.print(
                    out,
                    "Busiest    %s",
                    analysis.machines().stream()
                            .sorted(Comparator.comparingDouble(machine -> -machine.utilisation()))
                            .limit(MACHINES_SHOWN)
                            .map(machine -> machine.machine() + " " + Math.round(100 * machine.utilisation()) + "%")
                            .collect(Collectors.joining(", ")));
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

    static String makespan(Schedule schedule) {
        long ticks = schedule.makespan();
        return ticks
                + schedule.problem()
                        .clock()
                        .map(clock -> " ticks = " + clock.describe(ticks)
                                + (clock.origin().isEmpty() ? "" : ", until " + moment(schedule.problem(), ticks)))
                        .orElse("");
    }

    private static String length(Problem problem, long ticks) {
        return new TimeWording(problem.clock()).length(ticks);
    }

    static String moment(Problem problem, long tick) {
        return new TimeWording(problem.clock()).moment(tick);
    }

    private static void printLateJobs(PrintWriter out, ScheduleAnalysis analysis, Problem problem) {
        List<JobOutcome> late = analysis.jobs().stream()
                .filter(JobOutcome::isLate)
                .sorted(Comparator.comparingLong(job -> -job.lateness().orElse(0)))
                .toList();
        String worst = late.stream()
                .limit(LINES_SHOWN / 2)
                .map(job -> job.job() + " by " + length(problem, job.lateness().orElse(0)))
                .collect(Collectors.joining(", "));
        Terminal.print(
                out,
                "Late       %d of %s%s",
                late.size(),
                count(problem.jobs().size(), "job"),
                late.isEmpty() ? "" : "; the latest: " + worst);
    }

    static void print(PrintWriter out, PlanChanges changes, Problem problem) {
        Terminal.print(out, "Changes    %s", changes);
        changes.moved().stream()
                .limit(LINES_SHOWN)
                .forEach(move -> Terminal.print(
                        out,
                        "           %s: from %s at %s to %s at %s",
                        move.after().id(),
                        move.before().machine(),
                        moment(problem, move.before().start()),
                        move.after().machine(),
                        moment(problem, move.after().start())));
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
