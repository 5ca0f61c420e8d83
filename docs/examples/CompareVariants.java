import io.github.gjsp.Solvers;
import io.github.gjsp.experiment.Experiment;
import io.github.gjsp.experiment.Findings;
import io.github.gjsp.experiment.Ranking;
import io.github.gjsp.experiment.TableFormat;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.testkit.Shops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Compares three variants with AHIGA at equal evaluations. The arguments are a folder, the evaluations, and any problem files. */
public final class CompareVariants {
    private CompareVariants() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path out = Path.of(arguments.length > 0 ? arguments[0] : "results/variants");
        Experiment experiment = new Experiment()
                .solver("ahiga", Solvers.ahiga().build())
                .solver("two-string GA", TwoStringGa.solver())
                .solver("Q-learning", QLearning.solver())
                .solver("iterated greedy", IteratedGreedy.solver())
                .evaluations(arguments.length > 1 ? Long.parseLong(arguments[1]) : 20_000)
                .seeds(10)
                .trialsAtOnce(Runtime.getRuntime().availableProcessors())
                .log(out.resolve("runs.csv"));
        for (int index = 2; index < arguments.length; index++) {
            experiment.problem(ProblemFiles.read(Path.of(arguments[index])));
        }
        // With no files, ten made-up shops.
        for (int seed = 1; seed <= 10 && arguments.length <= 2; seed++) {
            experiment.problem(Shops.flexible(seed, 9 + seed, 5 + seed / 2));
        }
        Findings findings = experiment.run();
        Ranking ranks = findings.ranksAgainst("ahiga");
        for (TableFormat format : TableFormat.values()) {
            String ending = format == TableFormat.LATEX ? ".tex" : format == TableFormat.CSV ? ".csv" : ".md";
            Files.writeString(out.resolve("table" + ending), findings.tableAgainst("ahiga", format));
            Files.writeString(out.resolve("ranks" + ending), ranks.table(format));
        }
        Files.writeString(
                out.resolve("plot.svg"),
                findings.plotByEvaluation(findings.problems().get(0)));
        System.out.println(findings.tableAgainst("ahiga", TableFormat.MARKDOWN) + "\n" + ranks + "\nWritten to " + out);
    }
}
