package io.github.gjsp.cli.summary;

import io.github.gjsp.io.json.AnswerTrees;
import io.github.gjsp.io.json.Dates;
import io.github.gjsp.io.json.QuestionTrees;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.internal.TimeWording;
import io.github.gjsp.question.JobChange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** What the commands for a planner's questions print alike. */
public record QuestionSummary(Lines out, Problem problem) {
    public static final int LINES_SHOWN = 10;

    /** A question that cannot be answered is bad input. */
    public static <T> T answered(Supplier<T> question) throws FileFault {
        try {
            return question.get();
        } catch (IllegalArgumentException e) {
            throw new FileFault(Messages.of(e), e);
        }
    }

    public QuestionTrees trees() {
        return new QuestionTrees(new AnswerTrees(new Dates(problem.clock()), out.locale()));
    }

    public Word moment(long tick) {
        return TimeWording.of(problem).moment(tick);
    }

    public Word length(long ticks) {
        return TimeWording.of(problem).length(ticks);
    }

    public Message shift(long ticks) {
        return ticks == 0
                ? Message.of("summary.noChange")
                : ticks > 0
                        ? Message.of("summary.later").with("length", length(ticks))
                        : Message.of("summary.earlier").with("length", length(-ticks));
    }

    /** Those that lose most, and those that gain most. */
    public void jobChanges(List<JobChange> jobChanges, int most) {
        Map<Boolean, List<JobChange>> byLoss = jobChanges.stream()
                .collect(Collectors.partitioningBy(
                        change -> (change.addedLateness() == 0 ? change.delay() : change.addedLateness()) > 0));
        List<JobChange> gains = new ArrayList<>(byLoss.getOrDefault(false, List.of()));
        Collections.reverse(gains);
        for (List<JobChange> some : List.of(byLoss.getOrDefault(true, List.of()), gains)) {
            out.list(
                    some,
                    most,
                    change -> Message.of("summary.jobChange")
                            .with("job", change.job())
                            .with("time", moment(change.after()))
                            .with("shift", shift(change.delay()))
                            .with("lateness", lateness(change)));
        }
    }

    private Message lateness(JobChange change) {
        if (change.lateAfter() == 0) {
            return change.lateBefore() == 0 ? Message.of("summary.notLate") : Message.of("summary.noLongerLate");
        }
        return change.lateBefore() == 0
                ? Message.of("summary.newlyLate").with("length", length(change.lateAfter()))
                : Message.of("summary.stillLate")
                        .with("length", length(change.lateAfter()))
                        .with("before", length(change.lateBefore()));
    }

    public Message complete(Job job, long end) {
        return Message.of("summary.complete")
                .with("job", job.id())
                .with("time", moment(end))
                .with(
                        "lateness",
                        job.due().isEmpty()
                                ? Messages.NOTHING
                                : end > job.due().getAsLong()
                                        ? Message.of("summary.lateBy")
                                                .with(
                                                        "length",
                                                        length(end - job.due().getAsLong()))
                                        : Message.of("summary.onTime"));
    }

    public void printJobChanges(List<JobChange> jobChanges, int most) {
        out.print(Message.of("summary.changedJobs").with("count", jobChanges.size()));
        jobChanges(jobChanges, most);
    }
}
