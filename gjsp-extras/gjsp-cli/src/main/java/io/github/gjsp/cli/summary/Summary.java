package io.github.gjsp.cli.summary;

import io.github.gjsp.analysis.JobOutcome;
import io.github.gjsp.analysis.ScheduleAnalysis;
import io.github.gjsp.io.overview.Headlines;
import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.io.overview.WallClock;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.internal.Routing;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.BrokenLimit;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** What a solve prints when it ends. */
public final class Summary {
    private static final int LATE_JOBS_SHOWN = 5;
    private static final int BUSIEST_SHOWN = 3;

    private Summary() {}

    public static void print(Lines out, Result result, boolean searched) {
        Schedule schedule = result.schedule();
        Problem problem = schedule.problem();
        ScheduleAnalysis analysis = ScheduleAnalysis.of(schedule);
        Headlines headlines = Headlines.of(analysis);
        printBrokenLimits(out, schedule);
        printLateJobs(out, headlines.late(), schedule);
        WallClock.of(schedule)
                .ifPresent(wall -> out.print(Message.of("summary.finishes")
                        .with("time", moment(problem, schedule.makespan()))
                        .with(
                                "day",
                                wall.clock()
                                        .dateTime(schedule.makespan())
                                        .getDayOfWeek()
                                        .getDisplayName(
                                                TextStyle.FULL,
                                                out.locale().equals(Locale.ROOT) ? Locale.ENGLISH : out.locale()))));
        out.print(Message.of("summary.makespan").with("length", length(problem, schedule.makespan())));
        printBottleneck(out, headlines);
        analysis.batches().stream()
                .mapToDouble(batch -> (double) batch.size() / (double) batch.room())
                .average()
                .ifPresent(fill -> out.print(Message.of("summary.batches")
                        .with("count", analysis.batches().size())
                        .with("fill", percent(fill))));
        printProblem(out, problem);
        ObjectiveWording objective = objectiveOf(problem);
        if (!objective.isMakespan()) {
            out.print(Message.of("summary.objective")
                    .with("total", objective.total(result.objective()))
                    .with(
                            "terms",
                            objective.terms().stream()
                                    .map(term -> Message.of("summary.term")
                                            .with("weight", term.getValue())
                                            .with("term", objective.labelOf(term.getKey()))
                                            .with("value", objective.valueOf(term.getKey(), schedule)))
                                    .toList()));
        }
        printRoutes(out, result, searched);
        HandoverHint.of(schedule).ifPresent(hint -> printHint(out, hint));
        SearchSummary.print(out, result, searched);
    }

    static void printHint(Lines out, Message hint) {
        out.print(Message.of("summary.hint").with("text", hint));
    }

    public static void printProblem(Lines out, Problem problem) {
        out.print(Message.of("summary.problem").with("problem", describe(problem)));
    }

    public static void printBrokenLimits(Lines out, Schedule plan) {
        List<BrokenLimit> broken = plan.brokenLimits();
        if (!broken.isEmpty()) {
            out.print(Message.of("summary.broken")
                    .with("limits", Counts.limits(broken.size()))
                    .with("length", length(plan.problem(), plan.excess())));
            broken.forEach(limit -> out.under(limit.toMessage()));
        }
    }

    private static void printRoutes(Lines out, Result result, boolean searched) {
        Problem problem = result.schedule().problem();
        if (result.choseRoutes()) {
            long others = problem.graph().problem().jobs().stream()
                    .filter(job -> !job.operations().stream()
                            .map(Operation::id)
                            .toList()
                            .equals(result.schedule().route(job.id()).stream()
                                    .map(Assignment::operation)
                                    .toList()))
                    .count();
            out.print(Message.of("summary.routesChosen").with("jobs", Counts.jobs(others)));
        } else if (searched && Routing.of(problem).hasChoice()) {
            out.print(Message.of("summary.routesListed").with("algorithm", result.algorithm()));
        }
    }

    public static ObjectiveWording objectiveOf(Problem problem) {
        return new ObjectiveWording(problem, Long::toString);
    }

    public static Message makespan(Schedule schedule) {
        Word length = length(schedule.problem(), schedule.makespan());
        return WallClock.of(schedule).isEmpty()
                ? Messages.verbatim(length)
                : Message.of("summary.until")
                        .with("length", length)
                        .with("time", moment(schedule.problem(), schedule.makespan()));
    }

    private static Word length(Problem problem, long ticks) {
        return TimeWording.of(problem).length(ticks);
    }

    public static Word moment(Problem problem, long tick) {
        return TimeWording.of(problem).moment(tick);
    }

    private static void printLateJobs(Lines out, List<JobOutcome> late, Schedule schedule) {
        Problem problem = schedule.problem();
        if (problem.jobs().stream().allMatch(job -> job.due().isEmpty())) {
            return;
        }
        out.print(Message.of("summary.late")
                .with("count", late.size())
                .with("jobs", Counts.jobs(problem.jobs().size())));
        late.stream()
                .limit(LATE_JOBS_SHOWN)
                .forEach(job -> out.under(Message.of("summary.lateJob")
                        .with("job", job.job())
                        .with("length", length(problem, job.lateness().orElse(0)))
                        .with(
                                "due",
                                due(schedule, job.completion() - job.lateness().orElse(0)))
                        .with("time", moment(problem, job.completion()))));
        if (late.size() > LATE_JOBS_SHOWN) {
            out.under(Message.of("summary.moreLate").with("count", late.size() - LATE_JOBS_SHOWN));
        }
    }

    /** A due time at midnight is the end of the day that the planner gave. */
    private static Word due(Schedule schedule, long tick) {
        return WallClock.of(schedule)
                .flatMap(wall -> wall.dayEndingAt(tick))
                .map(day -> Word.ofTime(day + " 24:00"))
                .orElseGet(() -> moment(schedule.problem(), tick));
    }

    private static void printBottleneck(Lines out, Headlines headlines) {
        Optional<Message> machines = headlines.busiest().stream()
                .findFirst()
                .map(first -> Message.of("summary.busyMachine")
                        .with("machine", first.machine())
                        .with("share", percent(Headlines.load(first)))
                        .with("setups", first.setup() > 0 ? Message.of("summary.withSetups") : Messages.NOTHING)
                        .with(
                                "others",
                                afterTheFirst(
                                        headlines.busiest(),
                                        each -> each.machine() + " " + percent(Headlines.load(each)))));
        Optional<Message> resources = headlines.busiestResources().stream()
                .findFirst()
                .map(first -> Message.of("summary.busyResource")
                        .with("resource", first.resource())
                        .with("share", percent(first.utilisation()))
                        .with(
                                "others",
                                afterTheFirst(
                                        headlines.busiestResources(),
                                        each -> each.resource() + " " + percent(each.utilisation()))));
        (headlines.bottleneckIsAResource() ? resources : machines)
                .ifPresent(text -> out.print(Message.of("summary.bottleneck").with("text", text)));
        (headlines.bottleneckIsAResource()
                        ? machines.map(
                                text -> Message.of("summary.busiestMachines").with("text", text))
                        : resources.map(
                                text -> Message.of("summary.busiestResources").with("text", text)))
                .ifPresent(out::print);
    }

    private static <T> Message afterTheFirst(List<T> busiest, Function<T, String> wording) {
        return busiest.size() == 1
                ? Messages.NOTHING
                : Message.of("summary.then")
                        .with(
                                "others",
                                busiest.stream()
                                        .limit(BUSIEST_SHOWN)
                                        .skip(1)
                                        .map(wording)
                                        .toList());
    }

    private static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    public static Message describe(Problem problem) {
        List<Message> counts = new ArrayList<>(List.of(
                Counts.jobs(problem.jobs().size()),
                Counts.operations(problem.jobs().stream()
                        .mapToLong(job -> job.operations().size())
                        .sum()),
                Counts.machines(problem.machines().size())));
        if (!problem.resources().isEmpty()) {
            counts.add(Counts.resources(problem.resources().size()));
        }
        counts.add(Counts.combined(problem.combinedOperations().size()));
        return Message.of("summary.size").with("name", problem.name()).with("counts", counts);
    }
}
