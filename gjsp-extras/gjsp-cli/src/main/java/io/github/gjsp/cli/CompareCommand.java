package io.github.gjsp.cli;

import io.github.gjsp.check.ScheduleChecker;
import io.github.gjsp.cli.summary.Counts;
import io.github.gjsp.cli.summary.Lines;
import io.github.gjsp.cli.summary.QuestionSummary;
import io.github.gjsp.cli.summary.ReplanSummary;
import io.github.gjsp.cli.summary.Summary;
import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.question.PlanComparison;
import io.github.gjsp.report.Report;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.schedule.internal.PlanRows;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "compare",
        description = "Sets two plans side by side. --output writes the second, with its changes.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  gjsp compare shop.xlsx plan.xlsx new.xlsx --report both.html",
            "  gjsp compare monday.xlsx plan.xlsx tuesday.xlsx new.xlsx"
        })
final class CompareCommand implements Callable<Integer> {
    private static final int JOBS_SHOWN = 5;

    @Spec
    private CommandSpec command;

    @Parameters(
            arity = "1..*",
            hideParamSyntax = true,
            paramLabel = "PROBLEM SCHEDULE [OTHER_PROBLEM] OTHER_SCHEDULE",
            description = "The two plans, with one problem for both or one for each.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private LimitOptions limits;

    @Mixin
    private PlanOutputs outputs;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        limits.settings();
        if (files.size() < 3 || files.size() > 4) {
            throw new UsageError(command, Message.of("command.tooManyPlans"));
        }
        Problem problem = input.readProblem(files.get(0));
        Schedule first = read(problem, files.get(1));
        Schedule second =
                read(files.size() == 4 ? input.readProblem(files.get(2)) : problem, files.get(files.size() - 1));
        Outputs taken = new Outputs();
        files.forEach(file -> taken.keep(file, Message.of("command.anInput")));
        outputs.tryThem(taken, second.problem());
        PlanComparison both = QuestionSummary.answered(() -> PlanComparison.of(first, second));
        Answer answer = Answer.of(command);
        QuestionSummary summary = new QuestionSummary(answer.out, second.problem());
        print(summary, both);
        answer.summarise(json -> json.put("comparison", summary.trees().of(both)));
        outputs.write(second, Optional.of(both.changes()), () -> Report.of(both));
        outputs.printAssumptionsAndOutputs();
        return Main.DONE;
    }

    /** An older plan is often read with today's problem, which has other orders, downtime and reports. */
    private Schedule read(Problem problem, Path file) throws IOException {
        List<Assignment> rows = input.readSchedule(file, problem).assignments();
        Set<String> planned = rows.stream().map(Assignment::job).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> lacking = problem.jobs().stream()
                .map(Job::id)
                .filter(job -> !planned.remove(job))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Schedule plan = InputOptions.validated(
                file,
                () -> Schedule.of(
                        PlanRows.withoutJobs(problem, lacking),
                        rows.stream()
                                .filter(row -> !planned.contains(row.job()))
                                .toList()));
        Answer answer = Answer.of(command);
        if (!lacking.isEmpty()) {
            answer.warn(
                    Message.of("command.planLacksJobs").with("jobs", lacking).at(Messages.inFile(file)));
        }
        if (!planned.isEmpty()) {
            answer.warn(
                    Message.of("command.planHasOtherJobs").with("jobs", planned).at(Messages.inFile(file)));
        }
        ScheduleChecker.faults(plan.problem(), plan.assignments()).stream()
                .findFirst()
                .ifPresent(fault -> answer.warn(Message.of("command.comparedAsItIs")
                        .with("violation", fault.toMessage())
                        .at(Messages.inFile(file))));
        return plan;
    }

    private void print(QuestionSummary summary, PlanComparison both) {
        PlanComparison.Side first = both.first();
        PlanComparison.Side second = both.second();
        Lines out = summary.out();
        out.print(Message.of("summary.plans").with("first", files.get(1)).with("second", files.get(files.size() - 1)));
        if (first.schedule()
                        .problem()
                        .objective()
                        .equals(second.schedule().problem().objective())
                && first.schedule()
                        .problem()
                        .clock()
                        .equals(second.schedule().problem().clock())) {
            ObjectiveWording objective = Summary.objectiveOf(summary.problem());
            out.print(Message.of("summary.objectives")
                    .with("first", objective.total(first.schedule().objective()))
                    .with("second", objective.total(second.schedule().objective())));
        }
        summary.out()
                .list(
                        List.of(Term.values()),
                        Integer.MAX_VALUE,
                        term -> pair(
                                Summary.objectiveOf(summary.problem()).labelOf(term),
                                first.terms().get(term),
                                second.terms().get(term),
                                ObjectiveWording.isTime(term) ? summary::length : Long::toString));
        if (first.schedule().excess() + second.schedule().excess() > 0) {
            out.print(Message.of("summary.excesses")
                    .with(
                            "first",
                            TimeWording.of(first.schedule().problem())
                                    .length(first.schedule().excess()))
                    .with("second", summary.length(second.schedule().excess())));
        }
        out.print(Message.of("summary.lateInBoth")
                .with("first", Counts.jobs(first.late().size()))
                .with("second", second.late().size()));
        pairs(summary, first.late(), second.late());
        summary.printJobChanges(both.jobChanges(), JOBS_SHOWN);
        out.print(Message.of("summary.loads"));
        pairs(summary, first.loads(), second.loads());
        ReplanSummary.print(summary.out(), both.changes(), Messages.NOTHING);
    }

    /** With the greatest difference first. */
    private static void pairs(QuestionSummary summary, Map<String, Long> first, Map<String, Long> second) {
        summary.out()
                .list(
                        Stream.concat(second.keySet().stream(), first.keySet().stream())
                                .distinct()
                                .sorted(Comparator.comparingLong(name ->
                                        -Math.abs(second.getOrDefault(name, 0L) - first.getOrDefault(name, 0L))))
                                .toList(),
                        QuestionSummary.LINES_SHOWN,
                        name -> pair(name, first.get(name), second.get(name), summary::length));
    }

    private static Message pair(Object name, @Nullable Long first, @Nullable Long second, LongFunction<?> words) {
        return Message.of("summary.pair")
                .with("name", name)
                .with("first", words.apply(first == null ? 0 : first))
                .with(
                        "second",
                        Objects.equals(first, second)
                                ? Message.of("summary.same")
                                : words.apply(second == null ? 0 : second));
    }
}
