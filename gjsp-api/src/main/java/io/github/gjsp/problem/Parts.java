package io.github.gjsp.problem;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks and copies that all the builders share. */
final class Parts {
    private Parts() {}

    static String id(@Nullable String id, String what) {
        if (id == null || id.isBlank()) {
            throw new InvalidProblemException(what + " has a blank id; give it a name");
        }
        return id;
    }

    static void addDuration(Map<String, Long> durations, String machine, long duration, Object owner) {
        if (requireNonNull(machine, "machine").isBlank()) {
            throw new InvalidProblemException(owner + " names a machine with a blank id; give it a name");
        }
        if (duration < 0 || duration > Problem.MAX_TIME) {
            throw new InvalidProblemException(owner + " has the duration " + duration + " on machine \"" + machine
                    + "\"; use a whole number from 0 to " + Problem.MAX_TIME
                    + (duration < 0 ? "" : ", with a coarser time unit"));
        }
        if (durations.put(machine, duration) != null) {
            throw new InvalidProblemException(
                    owner + " lists machine \"" + machine + "\" twice; keep one duration for it");
        }
    }

    static long inRange(long value, Object owner, String what) {
        if (value < 0 || value > Problem.MAX_TIME) {
            throw new InvalidProblemException(
                    owner + " has the " + what + " " + value + "; use a whole number from 0 to " + Problem.MAX_TIME);
        }
        return value;
    }

    static String family(String family, Object owner) {
        if (requireNonNull(family, "family").isBlank()) {
            throw new InvalidProblemException(owner + " has a blank family; name it, or leave it out");
        }
        return family;
    }

    static PlantClock clock(@Nullable PlantClock clock) {
        if (clock == null) {
            throw new InvalidProblemException(
                    "a java.time value needs the problem's clock; call clock(...) on the builder first");
        }
        return clock;
    }

    static void addMeta(Map<String, String> meta, String key, String value) {
        meta.put(requireNonNull(key, "meta key"), requireNonNull(value, "meta value"));
    }

    /** An immutable copy in the same order. The order of {@code Map.copyOf} changes from one JVM to the next. */
    static <V> Map<String, V> frozen(Map<String, V> map) {
        return map.size() <= 1 ? Map.copyOf(map) : Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }
}
