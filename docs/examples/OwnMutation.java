import io.github.gjsp.Solvers;
import io.github.gjsp.experiment.Experiment;
import io.github.gjsp.experiment.Findings;
import io.github.gjsp.genetic.Mutation;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.operator.Mutations;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;

/** Runs AHIGA with a mutation of our own, and compares it with the original on the problem file that is named. */
public final class OwnMutation {
    private OwnMutation() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Mutation fasterMachine = (chromosome, random) -> {
            TaskGraph graph = chromosome.graph();
            int task = random.nextInt(graph.taskCount());
            int option = random.nextInt(graph.optionCount(task));
            boolean faster = graph.duration(task, option) <= chromosome.durationOf(task);
            return faster ? chromosome.withOption(task, option) : chromosome;
        };
        Solver mine = Solvers.ahiga()
                .mutation(Mutations.segmentSwap().andThen(fasterMachine))
                .build();

        Findings findings = new Experiment()
                .problem(ProblemFiles.read(Path.of(arguments[0])))
                .solver("ahiga", Solvers.ahiga().build())
                .solver("mine", mine)
                .seeds(10)
                .generations(100)
                .run();
        System.out.println(findings.table());
        System.out.println(findings.compare("mine", "ahiga"));
    }
}
