package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.JsonSummary;
import io.github.gjsp.io.StoredSchedule;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "report",
        description = "Draws a schedule: a page with its figures and a Gantt chart, or the chart alone.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  gjsp report routings.xlsx plan.xlsx --output plan.html",
            "  gjsp report shop.json plan.json --by-job --output jobs.svg"
        })
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "The problem.")
    private Path problemFile;

    @Parameters(index = "1", paramLabel = "SCHEDULE", description = "A schedule for it.")
    private Path scheduleFile;

    @CommandLine.Option(
            names = "--output",
            required = true,
            paramLabel = "FILE",
            description = "An .html or .svg file.")
    private Path output = Path.of("");

    @CommandLine.Option(names = "--by-job", description = "A row for each job, not for each machine.")
    private boolean byJob;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        Answer answer = Answer.of(command);
        new Outputs()
                .keep(problemFile, Message.of("command.theProblem"))
                .keep(scheduleFile, Message.of("command.theSchedule"))
                .claim("--output", output);
        Report.requireWritable(output);
        Problem problem = input.readProblem(problemFile);
        answer.warnOfUnusedData(problem);
        StoredSchedule stored = input.readSchedule(scheduleFile, problem);
        Report report = reportOf(stored).withLocale(answer.out.locale());
        (byJob ? report.byJob() : report).write(output);
        List<Message> faults = stored.faultMessages();
        answer.violated(faults);
        if (!faults.isEmpty()) {
            answer.warn(
                    faults.size() == 1
                            ? Message.of("command.oneViolation")
                                    .with("file", scheduleFile)
                                    .with("violation", faults.get(0))
                            : Message.of("command.violations")
                                    .with("file", scheduleFile)
                                    .with("count", faults.size())
                                    .with("violation", faults.get(0)));
        }
        answer.summarise(json -> JsonSummary.problem(json, problem));
        answer.printAssumptions();
        answer.wrote(List.of(output.toString()));
        return Main.DONE;
    }

    private Report reportOf(StoredSchedule stored) throws IOException {
        try {
            return Report.of(stored);
        } catch (IllegalArgumentException e) {
            throw new FileFault(
                    Message.of("command.scheduleOfOtherProblem")
                            .with("file", scheduleFile)
                            .with("problemFile", problemFile)
                            .with("cause", Messages.first(e)),
                    e);
        }
    }
}
