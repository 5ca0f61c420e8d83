package io.github.gjsp.cli;

import io.github.gjsp.Solvers;
import io.github.gjsp.cli.summary.ExactHint;
import io.github.gjsp.exact.ExactSolvers;
import io.github.gjsp.message.Message;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The options that choose and limit the solver. */
final class SearchOptions {

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @CommandLine.Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "memetic (the default), ahiga, higa, ga-ooox, ga-pox, mip or cp-sat.")
    private String algorithm = "memetic";

    @CommandLine.Mixin
    private LimitOptions limits;

    Solver solver() {
        if (Solvers.names().contains(algorithm)) {
            return Solvers.named(algorithm).build();
        }
        if ((algorithm.equals("mip") || algorithm.equals("cp-sat")) && !ExactHint.hasOrTools()) {
            throw new UsageError(
                    command,
                    Message.of("command.noOrTools").with("algorithm", algorithm).with("names", Solvers.names()));
        }
        return switch (algorithm) {
            case "mip" -> ExactSolvers.mip().build();
            case "cp-sat" -> ExactSolvers.cpSat().build();
            default ->
                throw new UsageError(
                        command,
                        Message.of("command.unknownAlgorithm")
                                .with("algorithm", algorithm)
                                .with("names", Solvers.names()));
        };
    }

    Settings settings() {
        return limits.settings();
    }
}
