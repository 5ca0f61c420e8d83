package io.github.gjsp.cli;

import io.github.gjsp.cli.summary.JsonSummary;
import io.github.gjsp.cli.summary.Summary;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.Problem;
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
        name = "convert",
        description = "Writes a problem in another format, unless that cannot hold all of it.",
        sortOptions = false,
        footer = {"", "Examples:", "  gjsp convert routings.csv shop.json", "  gjsp convert shop.json shop.xlsx"})
final class ConvertCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Parameters(index = "0", paramLabel = "PROBLEM", description = "The problem.")
    private Path problemFile;

    @Parameters(
            index = "1",
            paramLabel = "OUTPUT",
            description = "A .json, .xlsx, .csv, .tsv, .fjs, .fjsw or .jsp file.")
    private Path output;

    @CommandLine.Option(
            names = "--drop-labels",
            description = "Go without the ids and notes that the format cannot hold. Rules are never dropped.")
    private boolean dropLabels;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws IOException {
        Answer answer = Answer.of(command);
        new Outputs()
                .keep(problemFile, Message.of("command.theProblem"))
                .claim(Message.of("command.theOutput"), output);
        Problem problem = input.readProblem(problemFile);
        answer.warnOfUnusedData(problem);
        if (dropLabels) {
            ProblemFiles.writeDroppingLabels(problem, output, answer.out.locale());
        } else {
            ProblemFiles.write(problem, output, answer.out.locale());
        }

        Summary.printProblem(answer.out, problem);
        answer.printAssumptions();
        answer.summarise(json -> JsonSummary.problem(json, problem));
        answer.wrote(List.of(output.toString()));
        return Main.DONE;
    }
}
