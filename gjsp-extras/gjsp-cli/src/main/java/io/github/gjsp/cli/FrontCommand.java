package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.FrontSummary;
import io.github.gjsp.cli.summary.JsonSummary;
import io.github.gjsp.cli.summary.Lines;
import io.github.gjsp.cli.summary.ProgressDisplay;
import io.github.gjsp.cli.summary.Summary;
import io.github.gjsp.cli.summary.Terminal;
import io.github.gjsp.front.Front;
import io.github.gjsp.front.FrontPoint;
import io.github.gjsp.front.FrontSolver;
import io.github.gjsp.front.FrontSolvers;
import io.github.gjsp.io.FrontFiles;
import io.github.gjsp.io.overview.FrontWording;
import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.report.FrontReport;
import io.github.gjsp.report.Report;
import io.github.gjsp.schedule.Schedule;
import io.github.gjsp.solver.Progress;
import io.github.gjsp.solver.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "front",
        description =
                "Finds the schedules that no other beats in all of two to four terms. Ctrl-C keeps those found so far.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  gjsp front shop.xlsx --terms setupTime,tardyJobs --output plans --report plans.html",
            "  gjsp front mk01.txt --terms makespan,totalLoad,maxLoad --output mk01 --time-limit 5s"
        })
final class FrontCommand implements Callable<Integer> {
    private static final int MOST_TERMS = 4;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "PROBLEM", description = "A problem, in any format that solve reads.")
    private Path problemFile;

    @CommandLine.Option(
            names = "--terms",
            required = true,
            split = ",",
            paramLabel = "TERM",
            description = "Two to four of " + InputOptions.TERMS + ".")
    private List<String> keys = new ArrayList<>();

    @CommandLine.Option(
            names = "--output",
            required = true,
            paramLabel = "FOLDER",
            description = "Write each schedule to this folder as JSON, in place of an earlier front's.")
    private Path folder = Path.of("");

    @CommandLine.Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a report to this .html file, or its plot alone to this .svg file.")
    private @Nullable Path report;

    @CommandLine.Option(names = "--algorithm", paramLabel = "NAME", description = "memetic (the default) or nsga-ii.")
    private String algorithm = "memetic";

    @Mixin
    private LimitOptions limits;

    @CommandLine.Option(names = "--quiet", description = "Print no progress.")
    private boolean quiet;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        Answer answer = Answer.of(command);
        FrontSolver solver = solver(terms());
        Settings settings = limits.settings();
        Problem problem = input.readProblem(problemFile);
        tryOutputs();
        FrontWording wording = new FrontWording(problem, solver.criteria(), Long::toString);
        wording.warnings().forEach(answer::warn);
        Front front = solve(solver, wording, settings);

        SavedOutputs saved = new SavedOutputs();
        List<Path> files = new ArrayList<>();
        saved.save(folder, place -> files.addAll(FrontFiles.write(front, place)));
        if (report != null) {
            saved.save(report, FrontReport.of(front).withLocale(answer.out.locale())::write);
        }

        Optional<Schedule> first = front.points().stream().findFirst().map(FrontPoint::schedule);
        first.ifPresent(plan -> Summary.printBrokenLimits(answer.out, plan));
        FrontSummary.print(answer.out, front, wording, files);
        answer.summarise(json -> JsonSummary.front(json, front, files));
        saved.print(answer);
        return Main.exitCode(first.map(Schedule::excess).orElse(0L));
    }

    private Term[] terms() {
        Term[] terms = keys.stream()
                .map(key -> Term.ofKey(key.strip())
                        .orElseThrow(() -> usage(Message.of("command.unknownFrontTerm")
                                .with("key", key)
                                .with("terms", InputOptions.TERMS))))
                .toArray(Term[]::new);
        if (terms.length < 2
                || terms.length > MOST_TERMS
                || Stream.of(terms).distinct().count() < terms.length) {
            throw usage(Message.of("command.badTerms").with("keys", keys));
        }
        return terms;
    }

    private FrontSolver solver(Term... terms) {
        return switch (algorithm) {
            case "memetic" -> FrontSolvers.memetic(terms).build();
            case "nsga-ii" -> FrontSolvers.nsga2(terms).build();
            default -> throw usage(Message.of("command.unknownFrontAlgorithm").with("algorithm", algorithm));
        };
    }

    /** The report may lie in the folder, so that is made first, and taken back if the report is refused. */
    private void tryOutputs() throws IOException {
        Outputs outputs = new Outputs().keep(problemFile, Message.of("command.theProblem"));
        outputs.claim("--output", folder);
        List<Path> missing = Stream.iterate(folder.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .takeWhile(place -> !Files.exists(place, LinkOption.NOFOLLOW_LINKS))
                .toList();
        FrontFiles.prepare(folder);
        if (report != null) {
            try {
                outputs.claim("--report", report);
                Report.requireWritable(report);
            } catch (IOException refusal) {
                // Only an empty folder can be deleted in this way.
                missing.forEach(place -> place.toFile().delete());
                throw refusal;
            }
        }
    }

    private Front solve(FrontSolver solver, FrontWording wording, Settings settings) {
        Function<Progress, Message> least = best -> Message.of("summary.least")
                .with(
                        "term",
                        ObjectiveWording.nameOf(wording.criteria().get(0).term().orElseThrow()))
                .with("value", wording.value(0, best.objective()));
        Front front;
        try (ProgressDisplay progress = new ProgressDisplay(
                new Lines(command.commandLine().getErr(), Answer.of(command).err.language()),
                !quiet && Terminal.isInteractive(),
                Message.of("summary.searching"),
                least)) {
            front = solver.solve(wording.problem(), quiet ? settings : settings.withImprovementListener(progress));
        }
        // Ctrl-C has done its work; left set, the flag would abort the writing.
        Thread.interrupted();
        return front;
    }

    private ParameterException usage(Message message) {
        return new UsageError(command, message);
    }
}
