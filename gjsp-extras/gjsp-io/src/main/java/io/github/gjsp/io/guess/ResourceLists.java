package io.github.gjsp.io.guess;

import io.github.gjsp.io.resourcetable.NeedsCell;
import io.github.gjsp.io.resourcetable.ResourceNames;
import io.github.gjsp.io.resourcetable.SkillsMatrix;
import io.github.gjsp.io.resourcetable.WholeNumbers;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the sheets that list people and tools, and the skills matrix. Many plants call their machines resources, and keep lists
 * of staff that the plan has no use for. So a list counts only if it has no machine of the routings, and if something names what it has.
 */
final class ResourceLists {
    final KnownNames names;
    private final SheetFinder sheets;
    private final Set<String> mentions = new HashSet<>();

    ResourceLists(SheetFinder sheets, Table routings) {
        this.sheets = sheets;
        List<Table> lists = sheets.named(SheetKind.RESOURCES, SheetKind.RESOURCES::isCalled);
        List<Table> machineLists = peek(SheetKind.MACHINES)
                .filter(table -> lists.stream().noneMatch(list -> list.sheet.equals(table.sheet)))
                .toList();
        names = new KnownNames(routings, machineLists);
        List<String> skilled = new ArrayList<>();
        for (Table table : sheets.named(SheetKind.SKILLS, SheetKind.SKILLS::isCalled)) {
            sheets.markRead(table.sheet);
            if (skilled.addAll(new SkillsMatrix(table, names::isMachineInAnyCase).people.keySet())) {
                sheets.use(table);
            }
        }
        mentions.addAll(skilled);
        Stream.of(Stream.of(routings), machineLists.stream(), peek(SheetKind.COMBINED))
                .flatMap(tables -> tables)
                .flatMap(table -> table.where(ResourceColumns::mayNameThem).stream())
                .flatMap(Heading::filled)
                .forEach(field -> mentions.add(field.value()));
        Stream.concat(
                        machineLists.stream()
                                .flatMap(table -> table.where(each -> each.mayHold(Column.SETUP_NEEDS)).stream()),
                        peek(SheetKind.SETUPS).flatMap(table -> table.where(ResourceColumns::mayNameThem).stream()))
                .flatMap(Heading::filled)
                .forEach(field -> mentions.add(field.value()));
        Heading needs = routings.first(each -> each.mayHold(Column.NEEDS) && each.hasOwnHeader(Column.NEEDS));
        lists.forEach(table -> settle(table, !needs.isBlank(), !machineLists.isEmpty()));
        skilled.stream().filter(person -> !names.isResource(person)).forEach(names.resources::add);
        sheets.all.stream()
                .filter(sheet -> SheetKind.RESOURCES.isCalled(sheet.name()) || SheetKind.SKILLS.isCalled(sheet.name()))
                .map(sheet -> Table.of(SheetKind.RESOURCES, sheet, sheets.diagnostics))
                .flatMap(
                        table -> table
                                .where(each ->
                                        each.claim == Column.RESOURCE || SheetKind.SKILLS.isCalled(table.sheet.name()))
                                .stream())
                .flatMap(each -> Stream.concat(Stream.of(each.text), each.values().stream()))
                .filter(names::isNeither)
                .forEach(names.leftOut::add);
    }

    private Stream<Table> peek(SheetKind kind) {
        return sheets.likely(kind).stream().map(sheet -> Table.of(kind, sheet, sheets.diagnostics));
    }

    private void settle(Table table, boolean hasNeeds, boolean machinesHaveASheet) {
        Heading named = table.first(each -> each.claim == Column.RESOURCE
                && (table.get(Column.RESOURCE).isStated() ? each.isStated() : isMentioned(each)));
        named.assign(Column.RESOURCE);
        Heading capacity = table.get(Column.CAPACITY);
        // Under our own names, the list and the column belong together even if every name in the column is misspelt.
        boolean hasOurNames = hasOurNames(table);
        boolean isOurs = hasOurNames
                && capacity.isPresent()
                && table.unused().isEmpty()
                && capacity.filled()
                        .allMatch(field -> WholeNumbers.in(field.value()).isPresent());
        boolean isWanted = named.isPresent() || isOurs || (hasOurNames && hasNeeds);
        if (sheets.isStated(table) || (isWanted && !listsMachines(table, machinesHaveASheet))) {
            CalendarColumns.settleGivenShift(sheets.use(table));
            names.resources.addListed(table);
            if (!isOurs && capacity.filled().anyMatch(field -> !field.value().equals("1"))) {
                capacity.assume(Message.of("staff.capacityColumn")
                        .with("header", capacity.text)
                        .with("option", capacity.option(Column.IGNORE)));
            }
        }
    }

    private boolean isMentioned(Heading heading) {
        ResourceNames own = new ResourceNames();
        Stream.concat(heading.filled(), heading.table.get(Column.ROLE).filled())
                .forEach(field -> own.add(field.value()));
        return mentions.stream().anyMatch(text -> new NeedsCell(text, own).namesAny());
    }

    /** Where no other sheet lists the machines, any cell may be the machine or the work centre that the routings name. */
    private boolean listsMachines(Table table, boolean machinesHaveASheet) {
        if (!machinesHaveASheet && SheetKind.MACHINES.isCalled(table.sheet.name())) {
            return table.where(each -> !each.means(Column.CAPACITY)).stream()
                    .flatMap(Heading::fields)
                    .anyMatch(field -> field.heading().means(Column.RESOURCE)
                            ? names.isMachine(field.value())
                            : names.machines.contains(field.value()));
        }
        Optional<Field> machine = table.fields(Column.RESOURCE)
                .filter(field -> names.machines.contains(field.value()))
                .findFirst();
        machine.ifPresent(field -> field.warn(Message.of("staff.machineInList").with("machine", field.value())));
        return machine.isPresent();
    }

    /** The Chinese name of the sheet is a common one, so it counts only with our own header. */
    private static boolean hasOurNames(Table table) {
        String name = Spelling.normal(table.sheet.name());
        return table.has(Column.RESOURCE)
                && (name.equals(SheetKind.RESOURCES.sheetName())
                        || (name.equals(SheetKind.RESOURCES.word().chinese())
                                && table.get(Column.RESOURCE).hasOwnHeader(Column.RESOURCE)));
    }
}
