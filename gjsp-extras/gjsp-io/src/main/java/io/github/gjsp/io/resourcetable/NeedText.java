package io.github.gjsp.io.resourcetable;

import io.github.gjsp.problem.Need;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * One need as a cell states it.
 *
 * @param oneOf the resources or roles to choose from
 * @param units how many
 * @param length for how long from the start, as it was typed; empty for all of the task
 * @param handover whether it says that it may be handed over */
record NeedText(List<String> oneOf, int units, String length, boolean handover) {
    /** Two of a role are any two of its people, so each is a need of its own. */
    List<Need> toNeeds(ResourceNames names) {
        List<String> ids = oneOf.stream()
                .flatMap(name -> names.named(name).stream())
                .distinct()
                .toList();
        boolean isRole = oneOf.stream().noneMatch(names.ids()::contains);
        Need one = Need.oneOf(ids).handover(handover);
        return isRole && units <= ids.size() ? Collections.nCopies(units, one) : List.of(one.units(units));
    }

    String written(UnaryOperator<String> spelling, boolean inChinese) {
        return (units == 1 ? "" : units + (inChinese ? " × " : " x "))
                + oneOf.stream().map(spelling).collect(Collectors.joining(inChinese ? " 或 " : " or "))
                + (inChinese
                        ? (handover ? " (可交接)" : "") + (length.isEmpty() ? "" : " (前 " + length + ")")
                        : (length.isEmpty() ? "" : " for " + length) + (handover ? " (handover)" : ""));
    }
}
