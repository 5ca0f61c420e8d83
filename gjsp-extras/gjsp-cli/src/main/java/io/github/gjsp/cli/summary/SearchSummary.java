package io.github.gjsp.cli.summary;

import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.StopReason;
import java.time.Duration;
import java.util.Locale;

/** How good a plan is, and how it was found. */
final class SearchSummary {
    private SearchSummary() {}

    static void print(Lines out, Result result, boolean searched) {
        ObjectiveWording objective = Summary.objectiveOf(result.schedule().problem());
        if (!searched) {
            printQuality(
                    out,
                    result.isOptimal()
                            ? objective.quality(result.objective(), result.lowerBound())
                            : Message.of("summary.unsearched").with("bound", objective.total(result.lowerBound())));
            out.print(Message.of("summary.replayed").with("seconds", seconds(result.elapsed())));
            return;
        }
        boolean isLeast = result.stopReason() == StopReason.OPTIMAL
                || result.brokenLimits().stream().allMatch(limit -> limit.unavoidable() == limit.amount());
        printQuality(
                out,
                result.excess() == 0
                        ? objective.quality(
                                result.objective(),
                                result.passedOver().orElse(result).objective(),
                                result.lowerBound())
                        : isLeast ? Message.of("summary.leastExcess") : Message.of("summary.breaksLimits"));
        if (ExactHint.suits(result)) {
            out.under(Message.of("summary.tryExact"));
        }
        printRun(
                out,
                result.algorithm(),
                result.seed(),
                result.generations(),
                result.elapsed(),
                result.stopReason() == StopReason.OPTIMAL ? atTheOptimum(result) : why(result.stopReason()));
    }

    static void printQuality(Lines out, Message quality) {
        out.print(Message.of("summary.quality").with("text", quality));
    }

    static void printRun(Lines out, String algorithm, long seed, long generations, Duration elapsed, Message why) {
        out.print(Message.of("summary.search")
                .with("algorithm", algorithm)
                .with("seed", seed)
                .with(
                        "generations",
                        generations > 0
                                ? Message.of("summary.generationsIn")
                                        .with("generations", Counts.generations(generations))
                                : Messages.NOTHING)
                .with("seconds", seconds(elapsed))
                .with("why", why));
    }

    private static String seconds(Duration elapsed) {
        return String.format(Locale.ROOT, "%.2f", elapsed.toMillis() / 1000.0);
    }

    private static Message atTheOptimum(Result result) {
        if (result.isOptimal()) {
            return Message.of("summary.atOptimum");
        }
        return result.passedOver()
                        .filter(best -> best.objective() <= result.lowerBound())
                        .isPresent()
                ? Message.of("summary.calmerThanOptimum")
                : why(StopReason.OPTIMAL);
    }

    static Message why(StopReason reason) {
        return switch (reason) {
            case OPTIMAL -> Message.of("summary.noneBetter");
            case TARGET -> Message.of("summary.atTarget");
            case TIME_LIMIT -> Message.of("summary.atTimeLimit");
            case GENERATION_LIMIT -> Message.of("summary.atGenerationLimit");
            case EVALUATION_LIMIT -> Message.of("summary.atEvaluationLimit");
            case STAGNATION, TERMINATION -> Message.of("summary.noMoreGain");
            case INTERRUPTED, STOPPED -> Message.of("summary.interrupted");
            case PRECISION -> Message.of("summary.imprecise");
        };
    }
}
