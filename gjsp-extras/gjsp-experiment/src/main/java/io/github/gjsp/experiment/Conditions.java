package io.github.gjsp.experiment;

import io.github.gjsp.problem.FloorRules;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.problem.Term;
import io.github.gjsp.solver.Settings;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Says what a run depended on, so that a log never passes off one experiment's runs as another's. */
final class Conditions {
    private Conditions() {}

    static String describe(Problem problem, Settings settings) {
        StringJoiner text = new StringJoiner(" ")
                .add("shop=" + Long.toHexString(fingerprint(problem.graph()) + fingerprintOfRules(problem)));
        // Threads change a result only where time is limited.
        settings.timeLimit()
                .ifPresent(limit -> text.add("time=" + limit.toMillis() + "ms threads=" + settings.threads()));
        settings.generationLimit().ifPresent(limit -> text.add("generations=" + limit));
        settings.stagnationLimit().ifPresent(limit -> text.add("stagnation=" + limit));
        settings.target().ifPresent(target -> text.add("target=" + target));
        return text.toString();
    }

    private static long fingerprint(TaskGraph graph) {
        long hash = 0;
        for (int task = 0; task < graph.taskCount(); task++) {
            for (int option = 0; option < graph.optionCount(task); option++) {
                hash = mix(mix(hash, graph.machine(task, option)), graph.duration(task, option));
            }
            for (int index = 0; index < graph.predecessorCount(task); index++) {
                hash = mix(hash, -1L - graph.predecessor(task, index));
            }
        }
        return hash;
    }

    private static long fingerprintOfRules(Problem problem) {
        TaskGraph graph = problem.graph();
        FloorRules rules = graph.rules();
        if (rules.kinds().isEmpty() && problem.objective().equals(Map.of(Term.MAKESPAN, 1L))) {
            return 0;
        }
        // These print all that they hold, and in a fixed order.
        return Stream.of(
                        problem.machines(),
                        problem.jobs(),
                        problem.combinedOperations(),
                        problem.fixed(),
                        problem.objective(),
                        problem.now())
                .mapToLong(part -> part.toString().hashCode())
                .reduce(0, Conditions::mix);
    }

    private static long mix(long hash, long value) {
        return (hash + value + 1) * 0x9E3779B97F4A7C15L;
    }
}
