package io.github.gjsp.engine;

import io.github.gjsp.genetic.Individual;
import io.github.gjsp.genetic.InfeasibleChromosomeException;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.solver.FaultyPartException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a part's broken contract into an error that names it. */
final class Faults {
    private Faults() {}

    static <T> T call(Message role, Object part, Supplier<T> call) {
        T value;
        try {
            value = call.get();
        } catch (InfeasibleChromosomeException e) {
            throw of(role, part, Message.of("part.infeasibleChromosome").with("cause", Messages.first(e)), e);
        }
        if (value == null) {
            throw of(role, part, Message.of("part.returnedNull"), null);
        }
        return value;
    }

    static List<Individual> checkedList(
            Message role, Object part, @Nullable List<Individual> list, int least, int most) {
        if (list == null || list.stream().anyMatch(Objects::isNull)) {
            throw of(role, part, Message.of("part.returnedNull"), null);
        }
        if (list.size() < least || list.size() > most) {
            throw of(
                    role,
                    part,
                    Message.of("part.wrongCount")
                            .with("count", list.size())
                            .with("least", least)
                            .with("orMore", most > least ? Message.of("part.orMore") : ""),
                    null);
        }
        return List.copyOf(list);
    }

    static FaultyPartException of(Message role, Object part, Message fault, @Nullable Throwable cause) {
        // What Object.toString gives a lambda or a plain class, without the addresses.
        String name = part.toString()
                .replaceAll("\\$\\$Lambda[^@]*@\\p{XDigit}+", " (a lambda)")
                .replaceAll("@\\p{XDigit}+", "");
        return new FaultyPartException(
                fault.at(Message.of("place.part").with("role", role).with("part", name)), cause);
    }
}
