package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.Counts;
import io.github.gjsp.cli.summary.JsonSummary;
import io.github.gjsp.cli.summary.Summary;
import io.github.gjsp.io.OutputFiles;
import io.github.gjsp.io.StoredSchedule;
import io.github.gjsp.io.TableMapping;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.schedule.Schedule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Validates a problem and, if one is given, a schedule for it.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  gjsp check routings.xlsx",
            "  gjsp check routings.xlsx edited-plan.xlsx",
            "  gjsp check export --save-mapping mapping.csv"
        })
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "The problem.")
    private Path problemFile;

    @Parameters(index = "1", arity = "0..1", paramLabel = "SCHEDULE", description = "A schedule for it.")
    private @Nullable Path scheduleFile;

    @CommandLine.Option(
            names = "--save-mapping",
            paramLabel = "FILE",
            description = "Writes what each sheet and column is taken for, to be corrected and given to --mapping.")
    private @Nullable Path mappingFile;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        Answer answer = Answer.of(command);

        if (mappingFile != null) {
            saveMapping(mappingFile, answer);
        }
        Problem problem = input.readProblem(problemFile);
        answer.warnOfUnusedData(problem);
        answer.summarise(json -> JsonSummary.problem(json, problem));
        if (scheduleFile == null) {
            answer.out.print(Message.of("summary.valid").with("problem", Summary.describe(problem)));
            answer.printAssumptions();
            return Main.DONE;
        }
        StoredSchedule stored = input.readSchedule(scheduleFile, problem);
        List<Message> faults = stored.faultMessages();
        answer.violated(faults);
        answer.summarise(json -> json.put("feasible", faults.isEmpty()));
        if (!faults.isEmpty()) {
            faults.forEach(answer.out::print);
            answer.out.print(Message.of("summary.violationsIn")
                    .with("violations", Counts.violations(faults.size()))
                    .with("file", scheduleFile));
            return Main.VIOLATIONS;
        }
        Schedule schedule = stored.schedule();
        answer.summarise(json -> JsonSummary.schedule(json, schedule, answer.out.locale()));
        answer.out.print(Message.of("summary.feasible")
                .with("objective", Summary.objectiveOf(problem).total(schedule.objective()))
                .with("makespan", Summary.makespan(schedule)));
        return Main.DONE;
    }

    /** It comes first, since a problem that is refused needs it most. */
    private void saveMapping(Path file, Answer answer) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        boolean isInput = Files.exists(file)
                && Files.exists(problemFile)
                && (Files.isSameFile(file, problemFile)
                        || (scheduleFile != null && Files.isSameFile(file, scheduleFile)));
        if (isInput
                || (folder != null
                        && Files.isDirectory(problemFile)
                        && Files.exists(folder)
                        && Files.isSameFile(folder, problemFile))) {
            throw new UsageError(command, Message.of("command.mappingOverInput").with("file", file));
        }
        TableMapping mapping = input.mappingOf(problemFile);
        if (Files.isRegularFile(file)) {
            // It may have a planner's corrections.
            Path old = file.resolveSibling("old-" + file.getFileName());
            OutputFiles.write(old, out -> Files.copy(file, out));
            answer.warn(Message.of("command.mappingKept").with("file", old));
        }
        mapping.write(file);
        answer.wrote(List.of(file.toString()));
    }
}
