package io.github.gjsp.cli;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.cli.summary.Counts;
import io.github.gjsp.cli.summary.QuestionSummary;
import io.github.gjsp.cli.summary.ReplanSummary;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.question.MoveRefusedException;
import io.github.gjsp.question.Proposal;
import io.github.gjsp.question.Questions;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.replan.Replan;
import io.github.gjsp.schedule.Assignment;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "move",
        description =
                "Puts one operation on a machine or at a time, pins it, and lets the rest slide. It needs no search, so limits change nothing.",
        sortOptions = false,
        footer = {
            "",
            "Example:",
            "  gjsp move shop.xlsx plan.xlsx --now \"2027-01-05 10:00\" \\",
            "    \"Core 1/Grind\" --at \"2027-01-06 06:00\" --output new.xlsx"
        })
final class MoveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private RunningInputs running;

    @Parameters(index = "2", paramLabel = "JOB/OPERATION", description = "The operation to move.")
    private String name = "";

    @Mixin
    private NowOption now;

    @CommandLine.Option(names = "--to", paramLabel = "MACHINE", description = "Its machine (default: the planned one).")
    private @Nullable String machine;

    @CommandLine.Option(
            names = "--at",
            paramLabel = "TIME",
            description = "Its start (default: the planned one, or as soon after it as it can be).")
    private @Nullable String start;

    @Mixin
    private LimitOptions limits;

    @Mixin
    private PlanOutputs outputs;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        limits.settings();
        if (machine == null && start == null) {
            throw new UsageError(command, Message.of("command.moveWhere"));
        }
        Replan replan = running.replan(input, Optional.of(now.text), (plain, times) -> plain);
        running.tryOutputs(outputs, replan.problem(), false);
        Answer answer = Answer.of(command);
        QuestionSummary summary = new QuestionSummary(answer.out, replan.problem());
        OperationId id = operationIn(replan.problem());
        Proposal moved;
        try {
            moved = move(
                    Questions.of(replan), id, running.times(replan.problem().clock()));
        } catch (IllegalArgumentException e) {
            if (e instanceof MoveRefusedException refusal) {
                answer.summarise(json -> {
                    json.put("reason", refusal.reason());
                    refusal.nearest()
                            .ifPresent(time -> json.putMoment(
                                    "nearest", time, summary.trees().trees().dates()));
                });
            }
            return answer.fail(Messages.of(e), Main.BAD_INPUT);
        }
        Assignment row = moved.schedule().assignment(id.job(), id.operation());
        answer.out.print(Message.of("summary.pinned")
                .with("operation", id)
                .with("place", ReplanSummary.withResources(row))
                .with("start", summary.moment(row.start()))
                .with("end", summary.moment(row.end())));
        answer.out.list(
                moved.schedule().onMachine(row.machine()).stream()
                        .filter(other ->
                                other.start() == row.start() && other.end() > other.start() && !other.equals(row))
                        .toList(),
                Integer.MAX_VALUE,
                other -> Message.of("summary.pinnedWith").with("operation", other.id()));
        List<PlanChanges.Move> slid = moved.changes().moved().stream()
                .filter(move -> !moved.changes().pinned().contains(move)
                        && (move.shift() != 0
                                || move.after().end() != move.before().end()))
                .toList();
        answer.out.print(Message.of("summary.slidOperations").with("operations", Counts.operations(slid.size())));
        answer.out.list(
                slid,
                QuestionSummary.LINES_SHOWN,
                move -> Message.of("summary.slide")
                        .with("operation", move.after().id())
                        .with("time", summary.moment(move.after().start()))
                        .with("shift", summary.shift(move.shift())));
        summary.printJobChanges(moved.jobChanges(), Integer.MAX_VALUE);
        answer.summarise(json -> json.put(
                "move",
                summary.trees()
                        .of(moved)
                        .put("operation", summary.trees().trees().row(row))));
        int code = outputs.write(moved);
        running.save(outputs, moved.schedule().problem());
        outputs.printAssumptionsAndOutputs();
        return code;
    }

    private Proposal move(Questions questions, OperationId id, PlanTime times) {
        if (start == null) {
            return questions.move(id.job(), id.operation(), requireNonNull(machine));
        }
        String text = start;
        long tick = times.date("--at", text).map(questions::tick).orElseGet(() -> times.ticks("--at", text));
        return machine == null
                ? questions.move(id.job(), id.operation(), tick)
                : questions.move(id.job(), id.operation(), machine, tick);
    }

    /** Either name may have a slash of its own. */
    private OperationId operationIn(Problem problem) {
        List<OperationId> readings = IntStream.range(0, name.length())
                .filter(cut -> name.charAt(cut) == '/')
                .boxed()
                .flatMap(cut -> Stream.of(
                        new OperationId(
                                name.substring(0, cut).strip(),
                                name.substring(cut + 1).strip()),
                        new OperationId(name.substring(0, cut), name.substring(cut + 1))))
                .toList();
        return readings.stream()
                .max(Comparator.comparingLong(id -> problem.jobs().stream()
                        .filter(job -> job.id().equals(id.job()))
                        .mapToLong(job -> 1
                                + job.operations().stream()
                                        .filter(step -> step.id().equals(id.operation()))
                                        .count())
                        .sum()))
                .orElseThrow(() -> new UsageError(
                        command, Message.of("command.badOperation").with("text", name)));
    }
}
