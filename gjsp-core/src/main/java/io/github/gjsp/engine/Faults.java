package io.github.gjsp.engine;

import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.InfeasibleChromosomeException;
import io.github.gjsp.solver.FaultyPartException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a part's broken contract into an error that names it. */
final class Faults {
    private Faults() {}

    static <T> T call(String role, Object part, Supplier<T> call) {
        T value;
        try {
            value = call.get();
        } catch (InfeasibleChromosomeException e) {
            throw of(role, part, "made an infeasible chromosome: " + e.getMessage(), e);
        }
        if (value == null) {
            throw of(role, part, "returned null", null);
        }
        return value;
    }

    static List<Individual> checkedList(
            String role, Object part, @Nullable List<Individual> list, int least, int most) {
        if (list == null || list.stream().anyMatch(Objects::isNull)) {
            throw of(role, part, "returned null", null);
        }
        if (list.size() < least || list.size() > most) {
            throw of(
                    role,
                    part,
                    "returned " + list.size() + " individuals, not " + least + (most > least ? " or more" : ""),
                    null);
        }
        return List.copyOf(list);
    }

    static FaultyPartException of(String role, Object part, String fault, @Nullable Throwable cause) {
        // What Object.toString gives a lambda or a plain class, without the addresses.
        String name = part.toString()
                .replaceAll("\\$\\$Lambda[^@]*@\\p{XDigit}+", " (a lambda)")
                .replaceAll("@\\p{XDigit}+", "");
        return new FaultyPartException("the " + role + " \"" + name + "\" " + fault, cause);
    }
}
