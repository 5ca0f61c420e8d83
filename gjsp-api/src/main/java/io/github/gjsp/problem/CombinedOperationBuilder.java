package io.github.gjsp.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes one combined operation, inside {@link ProblemBuilder#combine}. */
public final class CombinedOperationBuilder {
    private final String id;
    private final Map<String, OperationId> memberOfJob = new LinkedHashMap<>();
    private final Map<String, Long> durations = new LinkedHashMap<>();
    private final Map<String, String> meta = new LinkedHashMap<>();

    CombinedOperationBuilder(String id) {
        this.id = Parts.id(id, "a combined operation");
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

    /** Adds a note that is carried through to outputs. */
    public CombinedOperationBuilder meta(String key, String value) {
        Parts.addMeta(meta, key, value);
        return this;
    }

    CombinedOperation build() {
        if (memberOfJob.size() < 2) {
            throw new InvalidProblemException(
                    this + " has the members " + memberOfJob.values() + "; it needs two or more, from different jobs");
        }
        return new Definition.OfCombined(
                id, List.copyOf(memberOfJob.values()), Parts.frozen(durations), Parts.frozen(meta));
    }

    @Override
    public String toString() {
        return "combined operation \"" + id + "\"";
    }
}
