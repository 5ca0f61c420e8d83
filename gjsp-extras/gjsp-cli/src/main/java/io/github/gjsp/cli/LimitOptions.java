package io.github.gjsp.cli;

import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.solver.Settings;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The limits, the seed and the threads of any search. */
final class LimitOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @CommandLine.Option(
            names = "--time-limit",
            paramLabel = "TIME",
            description = "Stop after this long: 500ms, 10s, 5m, 1h.")
    private @Nullable Duration timeLimit;

    @CommandLine.Option(
            names = "--generations",
            paramLabel = "N",
            description = "Stop after N generations. With no time limit, the seed then fixes the result.")
    private @Nullable Long generations;

    @CommandLine.Option(names = "--seed", paramLabel = "N", description = "The random seed (default 0).")
    private long seed;

    @CommandLine.Option(
            names = "--threads",
            paramLabel = "N",
            description = "The threads to search with (default: one for each processor).")
    private @Nullable Integer threads;

    Settings settings() {
        try {
            Settings settings = Settings.defaults().withSeed(seed);
            settings = timeLimit == null ? settings : settings.withTimeLimit(timeLimit);
            settings = generations == null ? settings : settings.withGenerationLimit(generations);
            return threads == null ? settings : settings.withThreads(threads);
        } catch (IllegalArgumentException e) {
            throw new UsageError(command, Messages.first(e));
        }
    }
}
