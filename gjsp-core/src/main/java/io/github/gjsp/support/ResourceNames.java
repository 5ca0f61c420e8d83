package io.github.gjsp.support;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.TaskNeed;
import io.github.gjsp.problem.internal.SlotTiming;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Matches the resources that a row names to a task's needs, which may have changed since the row was written. */
public final class ResourceNames {
    /** For a name that the problem lacks. */
    public static final int UNKNOWN = -2;

    private final Map<String, Integer> indices = new HashMap<>();

    public ResourceNames(Problem problem) {
        problem.resources().forEach(resource -> indices.put(resource.id(), indices.size()));
    }

    public int[] indices(List<String> names) {
        return names.stream()
                .mapToInt(name -> indices.getOrDefault(name, UNKNOWN))
                .toArray();
    }

    /** For each need, a named resource that meets it, or {@link SlotTiming#OPEN}. Those that it takes become open in {@code named}. */
    public static int[] take(List<TaskNeed> needs, int[] named) {
        int[] crew = new int[needs.size()];
        Arrays.fill(crew, SlotTiming.OPEN);
        for (int place = 0; place < Math.min(crew.length, named.length); place++) {
            if (needs.get(place).choiceOf(named[place]) >= 0) {
                crew[place] = named[place];
                named[place] = SlotTiming.OPEN;
            }
        }
        for (int place = 0; place < crew.length; place++) {
            for (int other = 0; other < named.length && crew[place] == SlotTiming.OPEN; other++) {
                if (needs.get(place).choiceOf(named[other]) >= 0) {
                    crew[place] = named[other];
                    named[other] = SlotTiming.OPEN;
                }
            }
        }
        return crew;
    }
}
