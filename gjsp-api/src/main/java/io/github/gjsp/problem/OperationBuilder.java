package io.github.gjsp.problem;

import io.github.gjsp.message.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Describes one operation, inside {@link JobBuilder#operation(String, java.util.function.Consumer)} or {@link JobBuilder#editOperation}. */
public final class OperationBuilder {
    final OperationId id;
    final DurationsBuilder durations;
    private final Map<String, String> meta = new LinkedHashMap<>();

    private final @Nullable PlantClock clock;
    private final Set<OperationId> after = new LinkedHashSet<>();
    private final List<Need> needs = new ArrayList<>();
    private long size = 1;
    private long lag;

    @Nullable
    String family;

    private boolean pausable;

    OperationBuilder(OperationId id, @Nullable PlantClock clock) {
        this.id = id;
        this.clock = clock;
        durations = new DurationsBuilder(name());
    }

    /** Lets the operation run on {@code machine}, for {@code duration} ticks. */
    public OperationBuilder on(String machine, long duration) {
        durations.add(machine, duration);
        return this;
    }

    /** Lets the operation run on {@code machine} for this long, by the problem's clock. */
    public OperationBuilder on(String machine, Duration duration) {
        return on(machine, BuilderChecks.clock(clock).ticks(duration));
    }

    /** Lets the operation run on {@code machine} with {@code worker}, a resource that it holds throughout, for {@code duration} ticks. */
    public OperationBuilder on(String machine, String worker, long duration) {
        durations.add(machine, worker, duration);
        return this;
    }

    /** Lets the operation run on {@code machine} with {@code worker} for this long, by the problem's clock. */
    public OperationBuilder on(String machine, String worker, Duration duration) {
        return on(machine, worker, BuilderChecks.clock(clock).ticks(duration));
    }

    /** Adds what it needs on any machine, such as a fixture. */
    public OperationBuilder needs(Need need) {
        needs.add(need.inTicks(clock));
        return this;
    }

    /** Sets the room that it takes in a batch. The default is 1. */
    public OperationBuilder size(long room) {
        size = BuilderChecks.room(room, 0, name(), Message.of("name.size"));
        return this;
    }

    /** Makes it wait for an operation of another job: assembly. */
    public OperationBuilder after(String job, String operation) {
        if (id.job().equals(job)) {
            throw new InvalidProblemException(Message.of("problem.afterOwnJob")
                    .with("owner", name())
                    .with("otherJob", job)
                    .with("otherOperation", operation));
        }
        after.add(new OperationId(job, operation));
        return this;
    }

    /** Sets the least elapsed time from its end to the start of its own successors, as for cooling or transport. */
    public OperationBuilder lag(long ticks) {
        lag = BuilderChecks.inRange(ticks, name(), Message.of("name.lag"));
        return this;
    }

    /** Sets the lag, by the problem's clock. */
    public OperationBuilder lag(Duration length) {
        return lag(BuilderChecks.clock(clock).ticks(length));
    }

    /** Sets its setup family. */
    public OperationBuilder family(String name) {
        family = BuilderChecks.family(name, name());
        return this;
    }

    /** Sets whether it may stop over non-working time and go on after it, holding the machine. */
    public OperationBuilder pausable(boolean mayPause) {
        pausable = mayPause;
        return this;
    }

    /** Takes a machine away from those that it may run on. */
    public OperationBuilder removeMachine(String machine) {
        durations.remove(machine);
        return this;
    }

    /** Takes away all its own needs. */
    public OperationBuilder removeNeeds() {
        needs.clear();
        return this;
    }

    /** Lets it wait for no other job. */
    public OperationBuilder removeAfter() {
        after.clear();
        return this;
    }

    /** Takes away its setup family. */
    public OperationBuilder removeFamily() {
        family = null;
        return this;
    }

    /** Adds a note that is carried through to outputs. */
    public OperationBuilder meta(String key, String value) {
        BuilderChecks.addMeta(meta, key, value);
        return this;
    }

    void copy(Operation operation) {
        durations.replace(operation.durations(), operation.workerDurations());
        needs.addAll(operation.needs());
        size = operation.size();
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
            durations.replace(group.durations(), group.workerDurations());
        }
        group.needs().ifPresent(stated -> {
            needs.clear();
            needs.addAll(stated);
        });
        size = group.size().orElse(size);
        family = group.family().orElse(family);
        pausable = group.pausable().orElse(pausable);
    }

    void retime(Retiming times) {
        durations.retime(times);
        needs.replaceAll(need -> need.retimed(times));
        lag = times.length(lag);
    }

    Operation build() {
        return new Definition.OfOperation(
                id.operation(),
                durations.byMachine(),
                durations.byWorker(),
                List.copyOf(needs),
                size,
                List.copyOf(after),
                lag,
                Optional.ofNullable(family),
                pausable,
                BuilderChecks.frozen(meta));
    }

    @Override
    public String toString() {
        return name().toString();
    }

    Message name() {
        return Message.of("name.operation").with("operation", id);
    }
}
