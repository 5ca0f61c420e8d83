package io.github.gjsp.cli;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.internal.Draft;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.replan.RunningPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The problem as it stands and the running plan, for the commands that go on from those. */
final class RunningInputs {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Parameters(
            index = "0",
            paramLabel = "PROBLEM",
            description = "The problem as it stands now, with new jobs, downtime and actuals.")
    private Path problemFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "The plan that was running.")
    private Path scheduleFile;

    @CommandLine.Option(
            names = "--drop-finished",
            description = "Leave complete jobs out of the saved problem and the new plan.")
    private boolean dropFinished;

    @CommandLine.Option(
            names = "--hand-over",
            description = "Let a colleague take over any running work whose holder cannot go on.")
    private boolean handOver;

    @CommandLine.Option(
            names = "--save-problem",
            paramLabel = "FILE",
            description = "Write the problem with the past fixed, which the new plan is checked against.")
    private @Nullable Path saveProblem;

    PlanTime times(Optional<PlantClock> clock) {
        return new PlanTime(
                command,
                clock,
                FileFormat.ofEnding(problemFile.toString())
                        .filter(FileFormat.JSON::equals)
                        .isEmpty());
    }

    /** Reads both files, and passes on what the replay has to say. With no time, it is the problem's own now. */
    Replan replan(InputOptions input, Optional<String> now, BiFunction<Replan, PlanTime, Replan> options)
            throws IOException {
        ProblemBuilder draft = input.readForReplan(problemFile);
        RunningPlan running = InputOptions.validated(problemFile, () -> input.readRunning(scheduleFile, draft));
        PlanTime times = times(Draft.of(draft).clock());
        Replan replan;
        try {
            Replan plain = now.flatMap(text -> times.date("--now", text))
                    .map(date -> Replan.at(date, draft, running))
                    .orElseGet(() -> Replan.at(
                            now.map(text -> times.ticks("--now", text))
                                    .orElse(Draft.of(draft).now()),
                            draft,
                            running));
            plain = handOver ? plain.handingOver() : plain;
            replan = options.apply(dropFinished ? plain.droppingFinished() : plain, times);
        } catch (IllegalArgumentException e) {
            throw new UsageError(command, Messages.first(e));
        }
        InputOptions.validated(problemFile, replan::problem);
        Answer answer = Answer.of(command);
        replan.warningMessages().forEach(answer::warn);
        replan.assumptionMessages().forEach(answer::assume);
        if (dropFinished && saveProblem == null) {
            answer.warn(Message.of("command.droppedButNotSaved"));
        }
        return replan;
    }

    /** Fails before the work if an output could not be written after it. Only a replan may write over its running plan. */
    void tryOutputs(PlanOutputs outputs, Problem problem, boolean mayReplacePlan) throws IOException {
        Outputs taken = new Outputs().keep(problemFile, Message.of("command.theProblem"));
        outputs.tryThem(
                mayReplacePlan ? taken : taken.keep(scheduleFile, Message.of("command.theRunningPlan")), problem);
        if (saveProblem != null) {
            taken.keep(scheduleFile, Message.of("command.theRunningPlan")).claim("--save-problem", saveProblem);
            ProblemFiles.requireWritable(problem, saveProblem);
        }
    }

    void save(PlanOutputs outputs, Problem problem) {
        if (saveProblem != null) {
            outputs.save(
                    saveProblem,
                    file -> ProblemFiles.write(
                            problem, file, Answer.of(command).out.locale()));
        }
    }
}
