package io.github.gjsp.problem;

import java.util.LinkedHashMap;
import java.util.Map;

/** Describes one operation, inside {@link JobBuilder#operation(String, java.util.function.Consumer)}. */
public final class OperationBuilder {
    private final OperationId id;
    private final Map<String, Long> durations = new LinkedHashMap<>();
    private final Map<String, String> meta = new LinkedHashMap<>();

    OperationBuilder(OperationId id) {
        this.id = id;
    }

    /** Lets the operation run on {@code machine}, for {@code duration} ticks. */
    public OperationBuilder on(String machine, long duration) {
        Parts.addDuration(durations, machine, duration, this);
        return this;
    }

    /** Adds a note that is carried through to outputs. */
    public OperationBuilder meta(String key, String value) {
        Parts.addMeta(meta, key, value);
        return this;
    }

    Operation build() {
        return new Definition.OfOperation(id.operation(), Parts.frozen(durations), Parts.frozen(meta));
    }

    @Override
    public String toString() {
        return "operation " + id;
    }
}
