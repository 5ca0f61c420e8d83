package io.github.gjsp.io.calendartable;

import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rows of a sheet by the machine or resource that they are about, which a row may name by its work centre.
 * A machine that is left blank is that of the row above, but among holidays it is every one.
 */
public final class MachineRows {
    private static final Set<String> EVERY_MACHINE = Set.of("*", "全部", "全部设备", "所有设备");

    private final Map<String, List<Line>> lines = new HashMap<>();
    private final Set<Line> forAll = new HashSet<>();

    public MachineRows(Table table, Owners owners) {
        this(table, table.lines, owners);
    }

    MachineRows(Table table, List<Line> rows, Owners owners) {
        boolean areHolidays = table.kind == SheetKind.HOLIDAYS;
        boolean isOfThePlant = table.kind == SheetKind.SHIFTS && !table.has(Column.MACHINE);
        if (isOfThePlant && !rows.isEmpty()) {
            table.diagnostics.assume(Message.of("calendar.shiftsOfThePlant"));
        }
        String id = "";
        for (Line line : rows) {
            Field field = Owners.in(line);
            boolean unnamed = isOfThePlant || (areHolidays && field.isNone());
            id = unnamed ? id : field.nameOr(id, owners.noun());
            boolean all = unnamed || (EVERY_MACHINE.contains(id) && !owners.has(id));
            Collection<String> named = all ? owners.machines() : owners.named(id, field);
            if (all || named.size() > 1) {
                forAll.add(line);
            }
            Message advice = areHolidays && !field.heading().means(Column.MACHINE)
                    ? Message.of("calendar.moveToHoliday")
                    : Messages.NOTHING;
            named.stream()
                    .filter(each -> !each.isEmpty() && owners.require(field, each, advice))
                    .forEach(each -> lines.computeIfAbsent(each, key -> new ArrayList<>())
                            .add(line));
        }
    }

    public List<Line> of(String machine) {
        return lines.getOrDefault(machine, List.of());
    }

    Set<String> ids() {
        return lines.keySet();
    }

    /** Whether a row is about several machines at once. */
    boolean isShared(Line line) {
        return forAll.contains(line);
    }
}
