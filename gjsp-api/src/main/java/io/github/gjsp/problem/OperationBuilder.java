package io.github.gjsp.problem;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes one operation, inside {@link JobBuilder#operation(String, java.util.function.Consumer)}. */
public final class OperationBuilder {
    final OperationId id;
    private final Map<String, Long> durations = new LinkedHashMap<>();
    private final Map<String, String> meta = new LinkedHashMap<>();

    private final @Nullable PlantClock clock;
    private final Set<OperationId> after = new LinkedHashSet<>();
    private long lag;

    @Nullable
    String family;

    private boolean pausable;

    OperationBuilder(OperationId id, @Nullable PlantClock clock) {
        this.id = id;
        this.clock = clock;
    }

    /** Lets the operation run on {@code machine}, for {@code duration} ticks. */
    public OperationBuilder on(String machine, long duration) {
        Parts.addDuration(durations, machine, duration, this);
        return this;
    }

    /** Lets the operation run on {@code machine} for this long, by the problem's clock. */
    public OperationBuilder on(String machine, Duration duration) {
        return on(machine, Parts.clock(clock).ticks(duration));
    }

    /** Makes it wait for an operation of another job: assembly. */
    public OperationBuilder after(String job, String operation) {
        if (id.job().equals(job)) {
            throw new InvalidProblemException(this + " is to come after " + job + "/" + operation
                    + " of its own job; put the route in that order instead");
        }
        after.add(new OperationId(job, operation));
        return this;
    }

    /** Sets the least elapsed time from its end to the start of its own successors, as for cooling or transport. */
    public OperationBuilder lag(long ticks) {
        lag = Parts.inRange(ticks, this, "lag");
        return this;
    }

    /** Sets the lag, by the problem's clock. */
    public OperationBuilder lag(Duration length) {
        return lag(Parts.clock(clock).ticks(length));
    }

    /** Sets its setup family. */
    public OperationBuilder family(String name) {
        family = Parts.family(name, this);
        return this;
    }

    /** Sets whether it may stop over non-working time and go on after it, holding the machine. */
    public OperationBuilder pausable(boolean mayPause) {
        pausable = mayPause;
        return this;
    }

    /** Adds a note that is carried through to outputs. */
    public OperationBuilder meta(String key, String value) {
        Parts.addMeta(meta, key, value);
        return this;
    }

    void copy(Operation operation) {
        durations.putAll(operation.durations());
        meta.putAll(operation.meta());
        after.addAll(operation.after());
        lag = operation.lag();
        family = operation.family().orElse(null);
        pausable = operation.pausable();
    }

    void dropAfter(Set<String> jobs) {
        after.removeIf(part -> jobs.contains(part.job()));
    }

    /** Takes on what was stated of a combined operation whose only member it is. */
    void takeOver(CombinedOperation group) {
        if (!group.durations().isEmpty()) {
            durations.clear();
            durations.putAll(group.durations());
        }
        family = group.family().orElse(family);
        pausable = group.pausable().orElse(pausable);
    }

    void retime(Retiming times) {
        durations.replaceAll((machine, duration) -> times.length(duration));
        lag = times.length(lag);
    }

    Operation build() {
        return new Definition.OfOperation(
                id.operation(),
                Parts.frozen(durations),
                List.copyOf(after),
                lag,
                Optional.ofNullable(family),
                pausable,
                Parts.frozen(meta));
    }

    @Override
    public String toString() {
        return "operation " + id;
    }
}
