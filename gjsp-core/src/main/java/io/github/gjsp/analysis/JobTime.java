package io.github.gjsp.analysis;

import io.github.gjsp.schedule.Assignment;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where one job's time goes, from its release to its completion. The parts add up to that time. Immutable. */
public final class JobTime {
    /** What the time goes to. Of several at once, the first in this list counts. Later releases may add kinds. */
    public enum Kind {
        /** It is worked on. */
        WORK,
        /** A lag, or transport. */
        LAG,
        /** An operation waits for its own release. */
        RELEASE,
        /** It waits for the job that is named, in a combined operation or an assembly. */
        PARTNER,
        /** The machine that is named is off shift or down, or so is the resource that is named, with all who could stand in. */
        CALENDAR,
        /** The machine that is named works, changes over or is blocked. */
        MACHINE,
        /** Other work holds the person or tool that is named. */
        RESOURCE,
        /** The machine that is named waits for the rest of its batch. */
        BATCH,
        /** Nothing was in its way, but the plan or the shop started it later. */
        OTHER
    }

    /** A span with one cause. A gap that is too short for the operation counts for whatever ends it. */
    public sealed interface Stretch permits JobTimeWalk.Stretch {
        /** The cause. */
        Kind kind();

        /** The machine, resource or job, or empty. */
        String name();

        /** The job's operation that runs, or comes next. */
        Assignment operation();

        /** Its start. */
        long from();

        /** Its end. */
        long to();
    }

    /**
     * The sum of the stretches with one cause.
     *
     * @param kind the cause
     * @param name the machine, resource or job, or empty, as it is for all closed time
     * @param ticks their length
     */
    public record Part(Kind kind, String name, long ticks) {}

    private final String job;
    private final long release;
    private final long completion;
    private final List<Stretch> stretches;

    JobTime(String job, long release, long completion, List<Stretch> stretches) {
        this.job = job;
        this.release = release;
        this.completion = completion;
        this.stretches = List.copyOf(stretches);
    }

    /** The job's id. */
    public String job() {
        return job;
    }

    /** Its release, or its first start if a fixed row has that earlier. */
    public long release() {
        return release;
    }

    /** The end of its last operation. */
    public long completion() {
        return completion;
    }

    /** One after another, with no gap. */
    public List<Stretch> stretches() {
        return stretches;
    }

    /** The greatest first. */
    public List<Part> parts() {
        Map<Part, Long> sums = new LinkedHashMap<>();
        stretches.forEach(each -> sums.merge(
                new Part(each.kind(), each.kind() == Kind.CALENDAR ? "" : each.name(), 0),
                each.to() - each.from(),
                Long::sum));
        return sums.entrySet().stream()
                .map(sum -> new Part(sum.getKey().kind, sum.getKey().name, sum.getValue()))
                .sorted(Comparator.comparingLong(Part::ticks).reversed())
                .toList();
    }

    @Override
    public String toString() {
        return job + ": " + parts();
    }
}
