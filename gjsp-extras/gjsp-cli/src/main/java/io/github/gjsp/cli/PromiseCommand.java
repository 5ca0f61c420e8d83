package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.Counts;
import io.github.gjsp.cli.summary.QuestionSummary;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.question.JobChange;
import io.github.gjsp.question.Keep;
import io.github.gjsp.question.Promise;
import io.github.gjsp.question.Proposal;
import io.github.gjsp.question.Questions;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.internal.PlanRows;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "promise",
        description =
                "Says when new jobs can be complete, and what each date costs the others. It needs no search, so limits change nothing.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  gjsp promise shop.xlsx plan.xlsx --now \"2027-01-05 10:00\" \\",
            "    --product Insert --quantity 4 --output new.xlsx"
        })
final class PromiseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private RunningInputs running;

    @Mixin
    private NowOption now;

    @CommandLine.Option(
            names = "--product",
            paramLabel = "NAME",
            description = "Ask for this product of the workbook, in place of the jobs that the plan lacks.")
    private @Nullable String product;

    @CommandLine.Option(names = "--quantity", paramLabel = "N", description = "The pieces of that product (default 1).")
    private @Nullable String quantity;

    @CommandLine.Option(
            names = "--keep",
            paramLabel = "WHAT",
            description =
                    "The plan to write: all (nothing else moves), dates (no job gets late or later; the default) or none (the enquiry comes first).")
    private Keep keep = Keep.DATES;

    @Mixin
    private LimitOptions limits;

    @Mixin
    private PlanOutputs outputs;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        limits.settings();
        if (quantity != null && (product == null || !quantity.matches("(?=.*[1-9])\\d{1,12}(\\.\\d{1,6})?"))) {
            throw new UsageError(command, Message.of("command.badQuantity").with("text", quantity));
        }
        String pieces = Objects.requireNonNullElse(quantity, "1");
        List<String> asked = new ArrayList<>();
        if (product != null) {
            input.addEnquiry(product, new BigDecimal(pieces), asked::add);
        }
        Replan replan = running.replan(input, Optional.of(now.text), (plain, times) -> plain);
        running.tryOutputs(outputs, replan.problem(), false);
        if (product != null && asked.isEmpty()) {
            throw new UsageError(command, Message.of("table.enquiryWithoutProducts"));
        }
        Promise promise = QuestionSummary.answered(() -> asked.isEmpty()
                ? Questions.of(replan).promise()
                : Questions.of(replan).promise(Set.copyOf(asked)));
        Answer answer = Answer.of(command);
        QuestionSummary summary = new QuestionSummary(answer.out, replan.problem());
        answer.out.print(
                product == null
                        ? Message.of("summary.enquiry")
                                .with("jobs", Messages.first(QuestionSummary.LINES_SHOWN, promise.jobs()))
                        : Message.of("summary.enquiryOfProduct")
                                .with("quantity", pieces)
                                .with("product", product));
        Stream.of(Keep.values()).forEach(each -> print(summary, promise, each));
        answer.summarise(
                json -> json.put("keep", keep).put("promise", summary.trees().of(promise)));
        int code = outputs.write(promise.proposal(keep));
        running.save(outputs, replan.problem());
        if (product != null) {
            answer.assume(Message.of("command.enquiryIsNoOrder").with("jobs", promise.jobs()));
        }
        outputs.printAssumptionsAndOutputs();
        return code;
    }

    private void print(QuestionSummary summary, Promise promise, Keep kept) {
        Proposal proposal = promise.proposal(kept);
        List<JobChange> paying = proposal.jobChanges().stream()
                .filter(change -> change.addedLateness() > 0)
                .toList();
        Message effect = proposal.jobChanges().isEmpty()
                ? Message.of("summary.noJobChanges")
                : paying.isEmpty()
                        ? Message.of("summary.nonePays")
                                .with(
                                        "jobs",
                                        Counts.otherJobs(proposal.jobChanges().size()))
                        : Message.of("summary.somePay")
                                .with(
                                        "jobs",
                                        Counts.otherJobs(proposal.jobChanges().size()))
                                .with("count", paying.size());
        Message title =
                switch (kept) {
                    case ALL -> Message.of("summary.keepAll");
                    case DATES -> Message.of("summary.keepDates");
                    case NONE -> Message.of("summary.keepNone");
                };
        summary.out()
                .print(Message.of("summary.quote")
                        .with("title", title)
                        .with("time", summary.moment(promise.completion(kept)))
                        .with("effect", effect)
                        .with(
                                "excess",
                                proposal.schedule().excess() > 0
                                        ? Message.of("summary.quoteBreaks")
                                                .with(
                                                        "length",
                                                        summary.length(proposal.schedule()
                                                                .excess()))
                                        : Messages.NOTHING)
                        .with("chosen", kept == keep ? Message.of("summary.chosen") : Messages.NOTHING));
        summary.out()
                .list(
                        summary.problem().jobs().stream()
                                .filter(job -> promise.jobs().contains(job.id())
                                        && (promise.jobs().size() > 1
                                                || job.due().isPresent()))
                                .toList(),
                        QuestionSummary.LINES_SHOWN,
                        job -> summary.complete(job, PlanRows.completion(proposal.schedule(), job.id())));
        summary.jobChanges(paying, Integer.MAX_VALUE);
    }
}
