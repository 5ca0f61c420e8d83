package io.github.gjsp.experiment;

import io.github.gjsp.experiment.print.Csv;
import io.github.gjsp.solver.Settings;
import java.util.List;
import java.util.StringJoiner;

/** Says what a run depended on, so that a log never passes off one experiment's runs as another's. */
final class Conditions {
    static final String EVALUATIONS = "evaluations=";

    private Conditions() {}

    static String describe(String fingerprint, Settings settings, List<String> criteria) {
        StringJoiner text = new StringJoiner(" ").add("shop=" + fingerprint);
        // Threads change a result only where time is limited.
        settings.timeLimit()
                .ifPresent(limit -> text.add("time=" + limit.toMillis() + "ms threads=" + settings.threads()));
        settings.generationLimit().ifPresent(limit -> text.add("generations=" + limit));
        settings.evaluationLimit().ifPresent(limit -> text.add(EVALUATIONS + limit));
        settings.stagnationLimit().ifPresent(limit -> text.add("stagnation=" + limit));
        settings.target().ifPresent(target -> text.add("target=" + target));
        if (!criteria.isEmpty()) {
            text.add("criteria=" + Csv.oneLine(criteria.toString()));
        }
        return text.toString();
    }
}
