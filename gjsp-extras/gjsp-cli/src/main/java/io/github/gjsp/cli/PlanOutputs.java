package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.JsonSummary;
import io.github.gjsp.cli.summary.Summary;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.question.Proposal;
import io.github.gjsp.replan.PlanChanges;
import io.github.gjsp.report.Report;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Where a plan and its report are written. */
final class PlanOutputs {
    private final SavedOutputs saved = new SavedOutputs();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @CommandLine.Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the schedule to this .json, .csv or .xlsx file.")
    private @Nullable Path output;

    @CommandLine.Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a report to this .html file, or its Gantt chart alone to this .svg file.")
    private @Nullable Path report;

    @CommandLine.Option(names = "--quiet", description = "Print no progress.")
    boolean quiet;

    /** Fails before the search if an output could not be written after it. */
    void tryThem(Outputs taken, Problem problem) throws IOException {
        if (output != null) {
            taken.claim("--output", output);
            ScheduleFiles.requireWritable(problem, output);
        }
        if (report != null) {
            taken.claim("--report", report);
            Report.requireWritable(report);
        }
    }

    void write(Result result, Optional<PlanChanges> changes) {
        write(
                file -> ScheduleFiles.write(
                        result, changes, file, Answer.of(command).out.locale()),
                () -> changes.map(each -> Report.of(result).withChanges(each)).orElseGet(() -> Report.of(result)));
    }

    void write(Schedule plan, Optional<PlanChanges> changes, Supplier<Report> page) {
        write(
                file -> ScheduleFiles.write(
                        plan, changes, file, Answer.of(command).out.locale()),
                page);
    }

    private void write(SavedOutputs.Saving schedule, Supplier<Report> page) {
        if (output != null) {
            save(output, schedule);
        }
        if (report != null) {
            save(
                    report,
                    file -> page.get()
                            .withLocale(Answer.of(command).out.locale())
                            .write(file));
        }
    }

    /** Writes a proposal, and prints the limits that it breaks. Returns the exit code. */
    int write(Proposal proposal) {
        Schedule plan = proposal.schedule();
        write(plan, Optional.of(proposal.changes()), () -> Report.of(plan).withChanges(proposal.changes()));
        Answer answer = Answer.of(command);
        proposal.assumptions().forEach(answer::assume);
        answer.forgetAfter(plan);
        answer.summarise(json -> {
            JsonSummary.problem(json, plan.problem());
            JsonSummary.schedule(json, plan, answer.out.locale());
        });
        Summary.printBrokenLimits(answer.out, plan);
        return Main.exitCode(plan.excess());
    }

    void save(Path file, SavedOutputs.Saving saving) {
        saved.save(file, saving);
    }

    /** Ends a summary. */
    void printAssumptionsAndOutputs() throws IOException {
        saved.print(Answer.of(command));
    }
}
