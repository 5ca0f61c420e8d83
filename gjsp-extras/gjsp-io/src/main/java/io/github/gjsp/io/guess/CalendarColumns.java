package io.github.gjsp.io.guess;

import io.github.gjsp.io.calendartable.DowntimeRow;
import io.github.gjsp.io.calendartable.NamedShifts;
import io.github.gjsp.io.calendartable.Owners;
import io.github.gjsp.io.calendartable.RosterGrid;
import io.github.gjsp.io.calendartable.ShiftDays;
import io.github.gjsp.io.cell.DateCellReader;
import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the sheets that say when machines and resources work, and their columns of dates and of named shifts. */
final class CalendarColumns {
    /** A roster would be misread without a column of this kind that is not understood. */
    private static final Pattern WHEN = Pattern.compile("date|day|week|datum|woche|^kw$|日期|周");

    private final SheetFinder sheets;
    private final KnownNames names;
    private final OwnerColumns owners;
    private boolean ignoresARoster;

    CalendarColumns(SheetFinder sheets, KnownNames names) {
        this.sheets = sheets;
        this.names = names;
        owners = new OwnerColumns(names);
    }

    void settle() {
        // These go first, since the columns of overtime or of a roster would make it pass for the shifts.
        all(
                SheetKind.HOLIDAYS,
                this::holdsHolidays,
                Message.of("calendar.holidayColumns"),
                table -> Message.of("calendar.holidaysAreDowntime"));
        all(
                SheetKind.OVERTIME,
                CalendarColumns::holdsSpans,
                Message.of("calendar.downtimeColumns"),
                table -> Message.of("calendar.overtimeAssumed"));
        all(
                SheetKind.ABSENCES,
                CalendarColumns::holdsSpans,
                Message.of("calendar.absenceColumns"),
                table -> Message.of("calendar.absencesAssumed").with("sheet", table.sheet.name()));
        all(
                SheetKind.ROSTER,
                CalendarColumns::holdsRoster,
                Message.of("calendar.staffShiftColumns"),
                table -> Message.of("calendar.staffShiftsAssumed").with("sheet", table.sheet.name()));
        sheets.table(SheetKind.DOWNTIME).ifPresent(table -> {
            owners.settle(table);
            owners.requireAColumn(table);
            if (table.fields(Column.FROM).anyMatch(DowntimeRow::isTimeOfDay)) {
                settleDate(table);
            }
        });
        sheets.table(SheetKind.SHIFTS).ifPresent(table -> {
            owners.settle(table);
            settleDays(table);
            table.first(each -> !table.has(Column.MACHINE)
                            && each.isUnused()
                            && !each.mayHold(Column.SHIFT)
                            && each.mostly(cell -> !cell.text().matches("\\d+") && !names.isNeither(cell.text())))
                    .assign(Column.MACHINE);
            settleNamedShifts(table, NamedShifts.givenIn(sheets.found));
            owners.requireAColumn(table);
            // Shifts that were meant for someone must not pass for the whole plant's.
            if (!table.hasAny(Column.MACHINE, Column.SHIFT)
                    && (ignoresARoster || OwnerColumns.candidates(table).anyMatch(each -> !each.isBlank()))) {
                table.refuse(Message.of("calendar.shiftsOfNobody"));
            }
        });
    }

    /** Every table with the kind's name that passes the test. The others are ignored, with a warning of what they {@code need}. */
    private void all(SheetKind kind, Predicate<Table> test, Message need, Function<Table, Message> assumption) {
        boolean ofAnyShop = SheetKind.OF_ANY_SHOP.contains(kind);
        for (Table table : sheets.named(
                kind,
                name -> ofAnyShop
                        ? SheetKinds.isAllThatIsSaid(kind, name)
                        : names.hasResources() && kind.isCalled(name))) {
            sheets.markRead(table.sheet);
            owners.settle(table);
            if (kind == SheetKind.OVERTIME
                    || kind == SheetKind.ROSTER
                    || !table.has(Column.FROM)
                    || table.fields(Column.FROM).anyMatch(DowntimeRow::isTimeOfDay)) {
                settleDate(table);
            }
            if (test.test(table) || sheets.isStated(table)) {
                if (sheets.use(table).has(Column.FROM)) {
                    table.diagnostics.assume(assumption.apply(table));
                }
            } else {
                owners.warnOfStrangers(table);
                ignoresARoster |= kind == SheetKind.ROSTER;
                table.warn(
                        ofAnyShop
                                ? Message.of("table.machineSheetIgnored")
                                        .with("kind", kind.word())
                                        .with("need", need)
                                : Message.of("calendar.sheetIgnored").with("need", need));
            }
        }
    }

    private static void settleDate(Table table) {
        Heading date = table.first(each -> each.isStated(Column.DATE)
                || (each.mayHold(Column.DATE) && each.mostly(TimeCellReader::looksLikeADate)));
        if (date.isPresent()) {
            if (table.kind != SheetKind.ROSTER || table.get(Column.DAYS) == date) {
                table.get(Column.DAYS).release();
            }
            date.assign(Column.DATE);
            table.standIns();
        }
    }

    private static void settleDays(Table table) {
        table.first(each -> each.isStated(Column.WEEK)
                        || (each.mayHold(Column.WEEK) && (each.isBlank() || each.mostly(ShiftDays::namesWeeks))))
                .assign(Column.WEEK);
        RosterGrid.settle(table);
    }

    private static boolean holdsSpans(Table table) {
        return table.kind.required().stream().allMatch(table::has);
    }

    private boolean holdsHolidays(Table table) {
        boolean counts = table.has(Column.FROM) && !owners.isAboutOthers(table);
        if (counts) {
            owners.explainPlantHolidays(table);
        }
        return counts;
    }

    private static boolean holdsRoster(Table table) {
        settleDays(table);
        // Beside the name of a shift, two days say from when until when someone has it.
        if (!table.first(each -> each.mayHold(Column.SHIFT)).isBlank()
                && !table.get(Column.FROM).isStated()
                && table.get(Column.FROM)
                        .mostly(cell -> DateCellReader.isBare(cell.shown())
                                || cell.text().endsWith("T00:00"))) {
            table.get(Column.FROM).assign(Column.VALID_FROM);
            table.get(Column.TO).assign(Column.VALID_TO);
        }
        boolean hasTimes = table.has(Column.FROM) && table.has(Column.TO);
        if (!hasTimes) {
            settleGivenShift(table);
        }
        return table.has(Column.MACHINE)
                && table.unused().stream()
                        .noneMatch(each -> WHEN.matcher(each.plainName()).find() && !each.isBlank())
                && (hasTimes
                        || table.has(Column.ON_DAY)
                        || (table.has(Column.SHIFT) && !table.hasAny(Column.FROM, Column.TO)));
    }

    /** Finds a list's column of shifts. Numbers under "shifts" are how many are worked, and no names. */
    static void settleGivenShift(Table table) {
        Heading own = table.first(each -> each.mayHold(Column.SHIFT));
        (own.isPresent()
                        ? own
                        : table.first(each -> each.plainName().matches("shifts|schichten")
                                && each.isUnused()
                                && !each.mostly(cell -> cell.text().matches("[\\d.,]+"))))
                .assign(Column.SHIFT);
    }

    /** Finds the column that names the shifts which the lists give out. */
    private void settleNamedShifts(Table table, List<Line> given) {
        if (given.isEmpty()) {
            table.first(each -> !table.has(Column.MACHINE) && each.mayHold(Column.SHIFT) && !each.isStated())
                    .passOver();
            return;
        }
        table.first(each -> each.isStated(Column.SHIFT) || (each.mayHold(Column.SHIFT) && definesShifts(each)))
                .assign(Column.SHIFT);
        Predicate<Field> isGiven = NamedShifts.amongThose(given).and(field -> names.isNeither(field.value()));
        if (!table.hasAny(Column.MACHINE, Column.SHIFT)) {
            OwnerColumns.candidates(table)
                    .filter(each -> each.fields().anyMatch(isGiven))
                    .findFirst()
                    .ifPresent(each -> each.assign(Column.SHIFT));
        }
    }

    /** Under a machine's row that has a label, a row with only a label is that machine's next shift. */
    private static boolean definesShifts(Heading labels) {
        boolean ownerHasLabel = false;
        for (Line line : labels.table.lines) {
            boolean hasLabel = !line.get(labels).isNone();
            if (!Owners.in(line).isEmpty()) {
                ownerHasLabel = hasLabel;
            } else if (hasLabel && !ownerHasLabel) {
                return true;
            }
        }
        return false;
    }
}
