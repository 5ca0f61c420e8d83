package io.github.gjsp.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Describes one job, inside {@link ProblemBuilder#job}. Operations run in the order in which they are added. */
public final class JobBuilder {
    private final String id;
    private final Map<String, Operation> operations = new LinkedHashMap<>();
    private final Map<String, String> meta = new LinkedHashMap<>();

    JobBuilder(String id) {
        this.id = Parts.id(id, "a job");
    }

    /** Appends an operation. A member of a combined operation that states its own durations needs no options. */
    public JobBuilder operation(String operationId, Option... options) {
        return operation(operationId, operation -> {
            for (Option option : options) {
                operation.on(option.machine, option.duration);
            }
        });
    }

    /** Appends an operation that {@code details} describes. */
    public JobBuilder operation(String operationId, Consumer<OperationBuilder> details) {
        OperationBuilder builder =
                new OperationBuilder(new OperationId(id, Parts.id(operationId, "an operation of job \"" + id + "\"")));
        details.accept(builder);
        if (operations.putIfAbsent(operationId, builder.build()) != null) {
            throw new InvalidProblemException(
                    "job \"" + id + "\" has two operations with the id \"" + operationId + "\"; rename one");
        }
        return this;
    }

    /** Adds a note that is carried through to outputs. */
    public JobBuilder meta(String key, String value) {
        Parts.addMeta(meta, key, value);
        return this;
    }

    Job build() {
        if (operations.isEmpty()) {
            throw new InvalidProblemException("job \"" + id + "\" has no operations; add one, or remove the job");
        }
        return new Definition.OfJob(id, List.copyOf(operations.values()), Parts.frozen(meta));
    }
}
