package io.github.gjsp.experiment;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskGraph;
import io.github.gjsp.solver.Settings;
import java.util.StringJoiner;

/** Says what a run depended on, so that a log never passes off one experiment's runs as another's. */
final class Conditions {
    private Conditions() {}

    static String describe(Problem problem, Settings settings) {
        StringJoiner text = new StringJoiner(" ").add("shop=" + Long.toHexString(fingerprint(problem.graph())));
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

    private static long mix(long hash, long value) {
        return (hash + value + 1) * 0x9E3779B97F4A7C15L;
    }
}
