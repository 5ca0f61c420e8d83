package io.github.gjsp.problem;

import java.util.LinkedHashMap;
import java.util.Map;

/** Describes one machine, inside {@link ProblemBuilder#machine(String, java.util.function.Consumer)}. */
public final class MachineBuilder {
    private final String id;
    private final Map<String, String> meta = new LinkedHashMap<>();

    MachineBuilder(String id) {
        this.id = Parts.id(id, "a machine");
    }

    /** Adds a note that is carried through to outputs. */
    public MachineBuilder meta(String key, String value) {
        Parts.addMeta(meta, key, value);
        return this;
    }

    Machine build() {
        return new Definition.OfMachine(id, Parts.frozen(meta));
    }
}
