package io.github.gjsp.cli;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.StopReason;
import java.io.PrintWriter;

/** What a solve prints when it ends. */
final class Summary {
    private Summary() {}

    static void print(PrintWriter out, Result result) {
        Terminal.print(out, "Problem    %s", describe(result.schedule().problem()));
        Terminal.print(out, "Makespan   %d", result.schedule().makespan());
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
            case INTERRUPTED -> "interrupted";
            case PRECISION -> "rounding errors leave the optimum unproven";
        };
    }
}
