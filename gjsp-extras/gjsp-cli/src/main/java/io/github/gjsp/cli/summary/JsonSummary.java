package io.github.gjsp.cli.summary;

import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.front.Front;
import io.github.gjsp.io.json.AnswerTrees;
import io.github.gjsp.io.json.Dates;
import io.github.gjsp.io.json.JsonTree;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.internal.Routing;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import io.github.gjsp.solver.StopReason;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The summaries as {@code --json} gives them. Times are ticks, with dates beside the moments. */
public final class JsonSummary {
    private JsonSummary() {}

    private static AnswerTrees treesOf(Problem problem, Locale locale) {
        return new AnswerTrees(new Dates(problem.clock()), locale);
    }

    public static void problem(JsonTree json, Problem problem) {
        json.put(
                "problem",
                new JsonTree()
                        .put("name", problem.name())
                        .put("jobs", problem.jobs().size())
                        .put(
                                "operations",
                                problem.jobs().stream()
                                        .mapToLong(job -> job.operations().size())
                                        .sum())
                        .put("machines", problem.machines().size())
                        .put("resources", problem.resources().size())
                        .put("combined", problem.combinedOperations().size()));
        problem.clock()
                .ifPresent(clock -> json.put(
                        "clock",
                        new JsonTree()
                                .put("unit", clock.unit())
                                .put("ticksPerUnit", clock.ticksPerUnit())
                                .put("origin", clock.origin().map(Object::toString))
                                .put("zone", clock.zone().map(Object::toString))));
    }

    /** Of a feasible schedule. */
    public static void schedule(JsonTree json, Schedule plan, Locale locale) {
        AnswerTrees trees = treesOf(plan.problem(), locale);
        JsonTree terms = new JsonTree();
        plan.problem().objective().keySet().forEach(term -> terms.put(term.key(), plan.value(term)));
        json.put("objective", plan.objective())
                .put("excess", plan.excess())
                .putEach(
                        "brokenLimits",
                        plan.brokenLimits(),
                        limit -> new JsonTree()
                                .put("kind", limit.kind())
                                .put("job", limit.operation().map(OperationId::job))
                                .put("operation", limit.operation().map(OperationId::operation))
                                .put("amount", limit.amount())
                                .put("unavoidable", limit.unavoidable())
                                .put("message", trees.of(limit.toMessage())))
                .put("terms", terms)
                .putMoment("makespan", plan.makespan(), trees.dates())
                .put("analysis", trees.of(ScheduleAnalysis.of(plan)));
    }

    public static void result(JsonTree json, Result result, Optional<List<Assignment>> earlier, Locale locale) {
        problem(json, result.schedule().problem());
        json.put("lowerBound", result.lowerBound())
                .put("optimal", result.isOptimal())
                .put(
                        "choseRoutes",
                        Optional.of(result.choseRoutes())
                                .filter(any ->
                                        Routing.of(result.schedule().problem()).hasChoice()))
                .put(
                        "run",
                        run(
                                        result.algorithm(),
                                        result.seed(),
                                        result.stopReason(),
                                        result.generations(),
                                        result.elapsed())
                                .put("evaluations", result.evaluations()));
        schedule(json, result.schedule(), locale);
        earlier.ifPresent(rows -> json.put(
                        "changes",
                        treesOf(result.schedule().problem(), locale).of(PlanChanges.between(rows, result.schedule())))
                .put(
                        "passedOver",
                        result.passedOver()
                                .map(better -> new JsonTree()
                                        .put("objective", better.objective())
                                        .put(
                                                "changes",
                                                PlanChanges.between(rows, better.schedule())
                                                        .changed()
                                                        .size()))));
    }

    public static void replan(JsonTree json, Replan replan, Schedule plan, Locale locale) {
        AnswerTrees trees = treesOf(replan.problem(), locale);
        ReplanSummary.Past past = ReplanSummary.Past.of(replan.problem());
        json.putMoment("now", replan.problem().now(), trees.dates())
                .put("assumed", past.assumed())
                .put("reported", past.reported())
                .put("pinned", past.pinned())
                .putEach(
                        "plannedAgain",
                        replan.plannedAgainMessages().entrySet(),
                        each -> plan.find(each.getKey().job(), each.getKey().operation())
                                .map(trees::row)
                                .orElseGet(() -> new JsonTree()
                                        .put("job", each.getKey().job())
                                        .put("operation", each.getKey().operation()))
                                .put("reason", trees.of(each.getValue())));
    }

    /** {@code files} is empty if they could not be written. */
    public static void front(JsonTree json, Front front, List<Path> files) {
        problem(json, front.problem());
        json.put(
                        "run",
                        run(front.algorithm(), front.seed(), front.stopReason(), front.generations(), front.elapsed())
                                .put("evaluations", front.evaluations()))
                .putEach(
                        "points",
                        IntStream.range(0, front.points().size()).boxed().toList(),
                        point -> {
                            JsonTree terms = new JsonTree();
                            IntStream.range(0, front.criteria().size())
                                    .forEach(place -> terms.put(
                                            front.criteria().get(place).name(),
                                            front.points().get(point).value(place)));
                            return new JsonTree()
                                    .put("terms", terms)
                                    .put(
                                            "file",
                                            files.stream()
                                                    .skip(point)
                                                    .findFirst()
                                                    .map(Path::toString));
                        });
    }

    private static JsonTree run(String algorithm, long seed, StopReason reason, long generations, Duration elapsed) {
        return new JsonTree()
                .put("algorithm", algorithm)
                .put("seed", seed)
                .put("stopReason", reason)
                .put("generations", generations)
                .put("milliseconds", elapsed.toMillis());
    }
}
