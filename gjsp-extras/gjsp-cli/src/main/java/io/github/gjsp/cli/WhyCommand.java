package io.github.gjsp.cli;

import io.github.gjsp.analysis.JobTime;
import io.github.gjsp.cli.summary.QuestionSummary;
import io.github.gjsp.io.overview.TimeParts;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.question.Explanation;
import io.github.gjsp.question.Questions;
import io.github.gjsp.question.Remedy;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.report.Report;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "why",
        description =
                "Says where a job's time goes, and tries remedies. Each trial is a replan with the limits that are given.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  gjsp why shop.xlsx plan.xlsx --now \"2027-01-05 10:00\" \"Core 1\" --generations 20"
        })
final class WhyCommand implements Callable<Integer> {
    private static final int OTHERS_SHOWN = 3;

    @Spec
    private CommandSpec command;

    @Mixin
    private RunningInputs running;

    @Parameters(index = "2", paramLabel = "JOB", description = "The job to explain.")
    private String job = "";

    @CommandLine.Option(
            names = "--now",
            paramLabel = "TIME",
            description = NowOption.FORMS + " The default is the problem's own.")
    private @Nullable String now;

    @Mixin
    private ReplanOptions replanning;

    @Mixin
    private SearchOptions search;

    @Mixin
    private PlanOutputs outputs;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        Solver solver = replanning.solver(search);
        Settings settings = search.settings();
        Replan replan = running.replan(input, Optional.ofNullable(now), replanning::applyTo);
        running.tryOutputs(outputs, replan.problem(), false);
        Explanation why = QuestionSummary.answered(() -> Questions.of(replan).why(job, solver, settings));
        Thread.interrupted();
        Answer answer = Answer.of(command);
        QuestionSummary summary = new QuestionSummary(answer.out, replan.problem());
        JobTime time = why.time();
        answer.out.print(Message.of("summary.whyJob")
                .with(
                        "text",
                        summary.complete(
                                replan.problem().jobs().stream()
                                        .filter(each -> each.id().equals(job))
                                        .findFirst()
                                        .orElseThrow(),
                                time.completion())));
        why.assumptions().forEach(answer::assume);
        answer.out.print(Message.of("summary.whyTime")
                .with("length", summary.length(time.completion() - time.release()))
                .with("time", summary.moment(time.release())));
        answer.out.list(
                time.parts(),
                Integer.MAX_VALUE,
                part -> Message.of("summary.part")
                        .with("length", summary.length(part.ticks()))
                        .with("part", TimeParts.of(part)));
        answer.out.print(Message.of("summary.noRemedy")
                .with("time", summary.moment(why.withoutRemedy()))
                .with("none", why.remedies().isEmpty() ? Message.of("summary.nothingToTry") : Messages.NOTHING));
        for (Remedy remedy : why.remedies()) {
            Message trial = Message.of("summary.trial")
                    .with("remedy", remedy.toMessage())
                    .with("time", summary.moment(remedy.completion()))
                    .with("shift", summary.shift(remedy.completion() - why.withoutRemedy()));
            answer.out.print(
                    remedy.completion() < why.withoutRemedy()
                            ? Message.of("summary.remedy").with("text", trial)
                            : Message.of("summary.noGain").with("text", trial));
            summary.jobChanges(
                    remedy.proposal().jobChanges().stream()
                            .filter(change -> !change.job().equals(job))
                            .toList(),
                    OTHERS_SHOWN);
        }
        answer.summarise(json -> json.put("why", summary.trees().of(why)));
        answer.forgetAfter(why.schedule());
        outputs.write(why.schedule(), Optional.empty(), () -> Report.of(why));
        running.save(outputs, replan.problem());
        outputs.printAssumptionsAndOutputs();
        return Main.DONE;
    }
}
