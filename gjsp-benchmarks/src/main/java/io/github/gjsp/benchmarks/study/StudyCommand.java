package io.github.gjsp.benchmarks.study;

import io.github.gjsp.Solvers;
import io.github.gjsp.benchmarks.shops.References;
import io.github.gjsp.exact.ExactSolvers;
import io.github.gjsp.experiment.Experiment;
import io.github.gjsp.experiment.Findings;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The paper's study, from the public files to its tables and plot. */
@Command(name = "study", description = "Reruns the paper's experiments. Started again, it goes on from its log.")
public final class StudyCommand implements Callable<Integer> {
    private static final int RUNS = 10;
    private static final Duration MIP_LIMIT = Duration.ofMinutes(6);

    @Parameters(
            paramLabel = "FOLDER",
            description = "A folder with MK01 to MK15 and SFJS6 to SFJS10 somewhere below it.")
    private Path instances;

    @CommandLine.Option(
            names = "--out",
            paramLabel = "FOLDER",
            description = "Where the log, tables and plot go (default results/study).")
    private Path out = Path.of("results", "study");

    @CommandLine.Option(
            names = "--lab",
            paramLabel = "FILE",
            description = "The test-lab problem (default docs/examples/test-lab.json).")
    private Path lab = Path.of("docs", "examples", "test-lab.json");

    @CommandLine.Option(
            names = "--readings",
            description = "Also try each other reading of what the paper leaves open.")
    private boolean readings;

    @Mixin
    private References references;

    private final StringBuilder report = new StringBuilder();

    @Override
    public Integer call() throws IOException, InterruptedException {
        List<Problem> small = PaperCases.load(instances, "sfjs");
        List<Problem> large = PaperCases.load(instances, "mk");
        List<Problem> plant = List.of(ProblemFiles.read(lab));
        Reading shipped = Reading.all().get(0);
        Findings exact = over(small)
                .solver(
                        "mip",
                        ExactSolvers.mip().timeLimit(MIP_LIMIT).threads(1).build())
                .solver("ahiga", Solvers.ahiga().build())
                .run();
        long proofs = exact.trials().stream()
                .filter(trial -> trial.solver().equals("mip") && trial.isOptimal())
                .count();
        section(
                "SFJS cases",
                exact.table() + "\nmip proved the optimum in " + proofs + " of " + RUNS * small.size() + " runs.\n");
        Findings presets = underReading(large, shipped);
        section("MK cases", presets.table() + "\n" + ablation(presets));
        section("Test lab", underReading(plant, shipped).table());
        Files.writeString(out.resolve("mk05-c2.svg"), presets.plotByGeneration("mk05-c2"));
        if (readings) {
            section("Readings: mean RPD (mean makespan)", readingTable(large));
        }
        Files.writeString(out.resolve("tables.md"), report);
        System.out.print(report);
        return CommandLine.ExitCode.OK;
    }

    private Experiment over(List<Problem> problems) throws IOException {
        return references
                .addTo(new Experiment(), problems)
                .seeds(RUNS)
                .trialsAtOnce(Runtime.getRuntime().availableProcessors())
                .log(out.resolve("runs.csv"))
                .progress(System.err::println);
    }

    private Findings underReading(List<Problem> problems, Reading reading) throws IOException, InterruptedException {
        Experiment experiment = over(problems);
        Reading.PRESETS.forEach(preset -> experiment.solver(reading.nameOf(preset), reading.solver(preset)));
        return experiment.run();
    }

    private static String ablation(Findings findings) {
        StringBuilder text = new StringBuilder();
        for (int step = 1; step < Reading.PRESETS.size(); step++) {
            String before = Reading.PRESETS.get(step - 1);
            String after = Reading.PRESETS.get(step);
            text.append(String.format(
                    Locale.ROOT,
                    "- %s. Mean RPD changes by %+.1f%%, mean sd by %+.1f%%.%n",
                    findings.compare(after, before),
                    100
                            * (findings.scores(after).rpd()
                                            / findings.scores(before).rpd()
                                    - 1),
                    100 * (findings.scores(after).sd() / findings.scores(before).sd() - 1)));
        }
        return text.toString();
    }

    private String readingTable(List<Problem> problems) throws IOException, InterruptedException {
        StringBuilder table = new StringBuilder("| reading | " + String.join(" | ", Reading.PRESETS)
                + " | OOOX against POX |\n|---|--:|--:|--:|--:|---|\n");
        for (Reading reading : Reading.all()) {
            Findings findings = underReading(problems, reading);
            table.append("| ").append(reading.name());
            for (String solver : findings.solvers()) {
                table.append(String.format(
                        Locale.ROOT,
                        " | %.2f (%.1f)",
                        findings.scores(solver).rpd(),
                        findings.scores(solver).mean()));
            }
            table.append(" | ")
                    .append(bestRuns(findings, reading.nameOf("ga-ooox"), reading.nameOf("ga-pox")))
                    .append(" |\n");
        }
        return table.toString();
    }

    /** The cases on which the first solver's best run wins, ties and loses, as the paper counts them. */
    private static String bestRuns(Findings findings, String first, String second) {
        List<Integer> signs = findings.problems().stream()
                .map(problem -> Integer.signum(Double.compare(
                        findings.scores(problem, first).best(),
                        findings.scores(problem, second).best())))
                .toList();
        return Stream.of(-1, 0, 1)
                .map(sign -> String.valueOf(Collections.frequency(signs, sign)))
                .collect(Collectors.joining(", "));
    }

    private void section(String title, String body) {
        report.append("## ").append(title).append("\n\n").append(body).append('\n');
    }
}
