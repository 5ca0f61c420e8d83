package io.github.gjsp.problem;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.Map;

/** The times of an operation or a combined operation, by machine, and on some machines by worker. */
final class DurationsBuilder {
    private final Object owner;
    private final Map<String, Long> byMachine = new LinkedHashMap<>();
    private final Map<String, Map<String, Long>> byWorker = new LinkedHashMap<>();

    DurationsBuilder(Object owner) {
        this.owner = owner;
    }

    void add(String machine, long duration) {
        check(machine, duration);
        if (byMachine.put(machine, duration) != null) {
            throw listedTwice(machine);
        }
    }

    void add(String machine, String worker, long duration) {
        check(machine, duration);
        if (byMachine.containsKey(machine) && !byWorker.containsKey(machine)) {
            throw listedTwice(machine);
        }
        if (byWorker.computeIfAbsent(machine, key -> new LinkedHashMap<>())
                        .put(BuilderChecks.id(worker, "a worker"), duration)
                != null) {
            throw new InvalidProblemException(owner + " lists \"" + worker + "\" twice on machine \"" + machine
                    + "\"; keep one duration for the two");
        }
        byMachine.merge(machine, duration, Math::max);
    }

    private void check(String machine, long duration) {
        if (requireNonNull(machine, "machine").isBlank()) {
            throw new InvalidProblemException(owner + " names a machine with a blank id; give it a name");
        }
        if (duration < 0 || duration > Problem.MAX_TIME) {
            throw new InvalidProblemException(owner + " has the duration " + duration + " on machine \"" + machine
                    + "\"; use a whole number from 0 to " + Problem.MAX_TIME
                    + (duration < 0 ? "" : ", with a coarser time unit"));
        }
    }

    private InvalidProblemException listedTwice(String machine) {
        return new InvalidProblemException(
                owner + " lists machine \"" + machine + "\" twice; keep one duration for it");
    }

    void replace(Map<String, Long> durations, Map<String, Map<String, Long>> workerDurations) {
        byMachine.clear();
        byMachine.putAll(durations);
        byWorker.clear();
        workerDurations.forEach((machine, times) -> byWorker.put(machine, new LinkedHashMap<>(times)));
    }

    void retime(Retiming times) {
        byMachine.replaceAll((machine, duration) -> times.length(duration));
        byWorker.values().forEach(row -> row.replaceAll((worker, duration) -> times.length(duration)));
    }

    Map<String, Long> byMachine() {
        return BuilderChecks.frozen(byMachine);
    }

    Map<String, Map<String, Long>> byWorker() {
        Map<String, Map<String, Long>> rows = new LinkedHashMap<>(byWorker);
        rows.replaceAll((machine, row) -> BuilderChecks.frozen(row));
        return BuilderChecks.frozen(rows);
    }
}
