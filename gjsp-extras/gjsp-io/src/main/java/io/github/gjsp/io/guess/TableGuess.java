package io.github.gjsp.io.guess;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.problemtable.MachineList;
import io.github.gjsp.io.problemtable.TableProblem;
import io.github.gjsp.io.resourcetable.NeedsCell;
import io.github.gjsp.io.resourcetable.WithColumn;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.table.HeaderWords;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.table.TotalRows;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Works out what each sheet and column of a problem is, as far as the mapping and the options leave that open. */
final class TableGuess {
    /** Whether it found people, tools or batches, but nothing that could mean only those. */
    boolean guessesResources;

    private final SheetFinder sheets;

    TableGuess(SheetFinder sheets) {
        this.sheets = sheets;
    }

    void settle() throws BadInputException {
        sheets.requireStatedOrders();
        if (sheets.diagnostics.options.guessesNothing) {
            sheets.takeStated();
            return;
        }
        Optional<Table> matrices = Matrices.find(sheets);
        String chosen = sheets.diagnostics.options.sheet;
        Optional<Table> ofSeveral = matrices.or(() -> chosen == null ? sheets.joins.routings() : Optional.empty());
        Table routings = ofSeveral.isPresent() ? ofSeveral.get() : sheets.main(SheetKind.OPERATIONS, chosen);
        TimeColumns.settleSpeed(routings);
        LayoutColumns.settleRoutes(routings);
        boolean byProduct = OrderColumns.settle(sheets, routings, matrices.isPresent());
        KnownNames names = new ResourceLists(sheets, routings).names;
        RoutingColumns.settle(routings, byProduct);
        sheets.table(SheetKind.SETTINGS);
        sheets.table(SheetKind.MACHINES).ifPresent(TableGuess::settleMachines);
        sheets.tableIf(SheetKind.COMBINED, false, table -> table.has(Column.COMBINED));
        // A sheet after may hold combined operations too.
        sheets.named(SheetKind.COMBINED, SheetKind.AFTER::isCalled).stream()
                .filter(table -> !sheets.isStated(table)
                        && Stream.of(Column.JOB, Column.AFTER, Column.COMBINED).allMatch(table::has))
                .forEach(sheets::use);
        sheets.tableIf(SheetKind.AFTER, false, table -> table.has(Column.AFTER) && table.has(Column.JOB));
        routings.first(each -> each.isStated(Column.STATUS)).assign(Column.STATUS);
        settleResources(names);
        RouteColumns.settle(sheets.found);
        settleTimes(routings, byProduct);
        new CalendarColumns(sheets, names).settle();
        sheets.table(SheetKind.SETUPS).ifPresent(new ResourceColumns(names.resources)::settle);
        for (Table table : sheets.named(SheetKind.TRANSPORT, SheetKind.TRANSPORT::isCalled)) {
            sheets.markRead(table.sheet);
            if (holdsTransport(table) || sheets.isStated(table)) {
                sheets.use(table);
            }
        }
        sheets.table(SheetKind.FIXED).ifPresent(table -> WithColumn.settle(table, names.resources));
        RouteColumns.settleFixed(sheets.found.get(SheetKind.FIXED), sheets.found);
        sheets.table(SheetKind.META);
    }

    /** With no column to, it is a matrix, whose first column says from where and may name the unit. */
    private static boolean holdsTransport(Table table) {
        Predicate<Heading> hasTimes =
                each -> each.said.isEmpty() && !each.text.isEmpty() && each.mostly(TimeCellReader::looksLikeALength);
        Heading first = table.has(Column.FROM) ? table.get(Column.FROM) : table.heading(0);
        if (!table.has(Column.TO)) {
            first.assign(Column.FROM);
            table.where(each -> each != first && hasTimes.test(each)).forEach(each -> each.add(Column.TIME_TO));
        } else if (!table.has(Column.TRAVEL_TIME)) {
            table.first(each -> each.isUnused()
                            && HeaderWords.unitIn(Cell.literal(each.text)).isPresent()
                            && hasTimes.test(each))
                    .assign(Column.TRAVEL_TIME);
        }
        for (Heading times : table.all(Column.TIME_TO, Column.TRAVEL_TIME)) {
            String label = (times.means(Column.TIME_TO) ? first : times).text;
            times.unit = times.unit != TimeUnits.Unit.UNSTATED
                    ? times.unit
                    : HeaderWords.unitIn(Cell.literal(label))
                            .orElse(HeaderWords.of(label).unit());
        }
        boolean holds = table.has(Column.FROM) && table.hasAny(Column.TIME_TO, Column.TRAVEL_TIME);
        if (!holds) {
            table.warn(Message.of("calendar.sheetIgnored").with("need", Message.of("table.transportColumns")));
        }
        return holds;
    }

    private static void settleMachines(Table table) {
        Heading machine = table.get(Column.MACHINE);
        // Beside a work centre, a column "machines" with numbers in it counts them.
        if (table.has(Column.WORK_CENTRE)
                && !table.has(Column.COUNT)
                && !machine.isStated()
                && machine.plainName().equals("machines")
                && machine.mostly(MachineList::isCount)) {
            machine.assign(Column.COUNT);
        } else if (machine.isByWords()
                && table.has(Column.ID)
                && machine.words().isLabel()) {
            machine.release();
        }
        table.standIns();
        // On other lists than ERPNext's workstations, this is pieces in a day.
        if (SheetKind.MACHINES.isRarelyCalled(table.sheet.name()) && !table.has(Column.COUNT)) {
            table.first(each -> each.plainName().equals("productioncapacity") && each.isUnused())
                    .assign(Column.COUNT);
        }
        CalendarColumns.settleGivenShift(table);
        table.get(Column.COUNT).keepOnlyIf(MachineList::isCount);
    }

    private void settleResources(KnownNames names) {
        Table machines = sheets.found.get(SheetKind.MACHINES);
        BatchColumns.settle(machines, sheets.found.all(SheetKind.OPERATIONS, SheetKind.COMBINED));
        ResourceColumns columns = new ResourceColumns(names.resources);
        sheets.found
                .all(SheetKind.OPERATIONS, SheetKind.MACHINES, SheetKind.COMBINED)
                .forEach(columns::settle);
        machines.first(each -> each.mayHold(Column.SETUP_NEEDS)
                        && (each.isCertainly(Column.SETUP_NEEDS)
                                || each.filled()
                                        .anyMatch(field -> new NeedsCell(field.value(), names.resources).namesAny())))
                .assign(Column.SETUP_NEEDS);
        Heading batch = machines.get(Column.BATCH);
        guessesResources =
                (names.hasResources() || !batch.isBlank()) && !columns.anyIsCertain && !batch.isCertainly(Column.BATCH);
    }

    private void settleTimes(Table routings, boolean byProduct) {
        TimeColumns times = new TimeColumns(routings, sheets.found.get(SheetKind.ORDERS), byProduct);
        TableProblem.warnOfDeadline(routings);
        routings.settleRivals();
        TotalRows.skip(routings);
        LayoutColumns.settleMachines(routings);
        UnitColumns.assign(routings);
        List<Message> byWords = routings
                .where(each -> each.isByWords()
                        && each.claim != null
                        && each.meaning().isPresent()
                        && !each.meaning().get().isRepeatable())
                .stream()
                .map(each -> Message.of("table.headerMeans")
                        .with("text", each.text)
                        .with("meaning", each.meaning().orElseThrow().word()))
                .toList();
        if (!byWords.isEmpty()) {
            routings.diagnostics.assume(Message.of("table.headersByWords").with("meanings", byWords));
        }
        List<Column> required = new ArrayList<>(TableProblem.requiredOfRoutings(routings));
        if (required.size() > 1
                && !routings.has(Column.OPERATION)
                && routings.unused().stream().anyMatch(RoutingColumns::mayHideOperations)) {
            required.add(1, Column.OPERATION);
        }
        if (!routings.isRefused() && !times.refusesRate() && routings.require(required, Message.of("table.layouts"))) {
            times.requireQuantity();
            times.explain();
            LayoutColumns.explain(routings);
        }
    }
}
