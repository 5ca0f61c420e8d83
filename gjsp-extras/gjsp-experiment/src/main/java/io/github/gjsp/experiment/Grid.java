package io.github.gjsp.experiment;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadState;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Which trials of an experiment are finished. Each is logged once, wherever and however often it ran. For one thread. */
final class Grid {
    private final List<PlannedTrial> planned;
    private final RunLog log;
    private final Consumer<String> progress;
    private final Map<Trial.Key, Trial> finished = new HashMap<>();

    Grid(List<PlannedTrial> planned, RunLog log, Consumer<String> progress) throws IOException {
        this.planned = planned;
        this.log = log;
        this.progress = progress;
        for (PlannedTrial each : planned) {
            Trial logged = log.find(each.key(), each.conditions());
            if (logged != null) {
                finished.put(each.key(), logged);
            }
        }
    }

    List<PlannedTrial> missing() {
        return planned.stream()
                .filter(each -> !finished.containsKey(each.key()))
                .toList();
    }

    void finish(Trial trial) throws IOException {
        if (finished.putIfAbsent(trial.key, trial) == null) {
            log.append(trial);
            progress.accept("[" + finished.size() + "/" + planned.size() + "] " + trial);
        }
    }

    /** In the order of the plan, whatever the order in which they ended. */
    List<Trial> trials() {
        List<PlannedTrial> missing = missing();
        if (!missing.isEmpty()) {
            throw new BadState(Message.of("experiment.missingResults")
                    .with("count", missing.size())
                    .with("example", new PendingTrial(missing.get(0))));
        }
        return planned.stream()
                .map(each -> requireNonNull(finished.get(each.key())))
                .toList();
    }
}
