package io.github.gjsp.benchmarks;

import io.github.gjsp.solver.Settings;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A solver as {@code --solvers} names it: an algorithm, and perhaps a limit in generations, evaluations or seconds. */
record SolverEntry(String name, Settings settings) {
    private static final Pattern ENTRY = Pattern.compile("([a-z-]+)(?:@(\\d+(?:\\.\\d+)?)([sge]))?");

    static SolverEntry of(String text) {
        Matcher parts = ENTRY.matcher(text);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "the solver is '" + text + "'; write it as memetic, memetic@300g, memetic@50000e or memetic@10s");
        }
        Settings settings = Settings.defaults();
        if (parts.group(2) != null) {
            double limit = Double.parseDouble(parts.group(2));
            settings = switch (parts.group(3)) {
                case "g" -> settings.withGenerationLimit((long) limit);
                case "e" -> settings.withEvaluationLimit((long) limit);
                default -> settings.withTimeLimit(Duration.ofMillis(Math.round(1000 * limit)));
            };
        }
        return new SolverEntry(parts.group(1), settings);
    }
}
