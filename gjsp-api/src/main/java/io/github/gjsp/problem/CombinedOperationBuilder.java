package io.github.gjsp.problem;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Describes one combined operation, inside {@link ProblemBuilder#combine}. */
public final class CombinedOperationBuilder {
    private final String id;
    private final Map<String, OperationId> memberOfJob = new LinkedHashMap<>();
    private final Map<String, Long> durations = new LinkedHashMap<>();
    private final Map<String, String> meta = new LinkedHashMap<>();

    private final @Nullable PlantClock clock;

    @Nullable
    String family;

    private @Nullable Boolean pausable;

    CombinedOperationBuilder(String id, @Nullable PlantClock clock) {
        this.id = Parts.id(id, "a combined operation");
        this.clock = clock;
    }

    /** Adds an operation to the group. Its job may be added to the problem before or after. */
    public CombinedOperationBuilder member(String job, String operation) {
        OperationId member = new OperationId(job, operation);
        OperationId other = memberOfJob.putIfAbsent(job, member);
        if (other != null) {
            throw new InvalidProblemException(this + " has two members of job \"" + job + "\", " + other + " and "
                    + member + "; members must come from different jobs, so remove one");
        }
        return this;
    }

    /** Lets the group run on {@code machine}, for {@code duration} ticks. This replaces the members' own durations. */
    public CombinedOperationBuilder on(String machine, long duration) {
        Parts.addDuration(durations, machine, duration, this);
        return this;
    }

    /** Lets the group run on {@code machine} for this long, by the problem's clock. */
    public CombinedOperationBuilder on(String machine, Duration duration) {
        return on(machine, Parts.clock(clock).ticks(duration));
    }

    /** Sets its setup family, which it needs if its members' differ. */
    public CombinedOperationBuilder family(String name) {
        family = Parts.family(name, this);
        return this;
    }

    /** Sets whether it may pause. By default it may if all its members may. */
    public CombinedOperationBuilder pausable(boolean mayPause) {
        pausable = mayPause;
        return this;
    }

    /** Adds a note that is carried through to outputs. */
    public CombinedOperationBuilder meta(String key, String value) {
        Parts.addMeta(meta, key, value);
        return this;
    }

    static CombinedOperation edited(CombinedOperation group, Consumer<CombinedOperationBuilder> edit) {
        CombinedOperationBuilder builder = new CombinedOperationBuilder(group.id(), null);
        builder.keepMembers(group.members());
        builder.durations.putAll(group.durations());
        builder.meta.putAll(group.meta());
        builder.family = group.family().orElse(null);
        builder.pausable = group.pausable().orElse(null);
        edit.accept(builder);
        return builder.build();
    }

    void keepMembers(List<OperationId> members) {
        memberOfJob.clear();
        members.forEach(member -> memberOfJob.put(member.job(), member));
    }

    void retime(Retiming times) {
        durations.replaceAll((machine, duration) -> times.length(duration));
    }

    CombinedOperation build() {

        return new Definition.OfCombined(
                id,
                List.copyOf(memberOfJob.values()),
                Parts.frozen(durations),
                Optional.ofNullable(family),
                Optional.ofNullable(pausable),
                Parts.frozen(meta));
    }

    @Override
    public String toString() {
        return "combined operation \"" + id + "\"";
    }
}
