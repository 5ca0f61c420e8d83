package io.github.gjsp.io.guess;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.io.table.Diagnostics;
import io.github.gjsp.io.table.MappedTables;
import io.github.gjsp.io.table.Mapping;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the sheets of each kind: those that the mapping names, or else by their names and their columns. */
public final class SheetFinder {
    /** These are everyday words, so a sheet with such a name is of the kind only if it has the columns too. */
    private static final Set<SheetKind> NEED_THEIR_COLUMNS = EnumSet.range(SheetKind.ORDERS, SheetKind.OVERTIME);

    final MappedTables found;
    final Diagnostics diagnostics;
    final List<Sheet> all;
    final Joins joins;
    /** Those of which the mapping says nothing, and that have no kind yet. */
    private final List<Sheet> unread = new ArrayList<>();

    private final Map<Sheet, Optional<SheetKind>> looks = new HashMap<>();
    private boolean byColumns;

    public SheetFinder(List<Sheet> sheets, boolean isFolder, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        all = sheets;
        found = new MappedTables(diagnostics, isFolder);
        byColumns = isFolder;
        joins = new Joins(this);
        sheets.stream()
                .filter(sheet -> !diagnostics.mappingOf(sheet).givesAKind())
                .forEach(unread::add);
    }

    List<Sheet> where(Predicate<Sheet> test) {
        return unread.stream().filter(test).toList();
    }

    List<Sheet> stated(SheetKind kind) {
        return all.stream()
                .filter(sheet -> diagnostics.mappingOf(sheet).says(kind))
                .toList();
    }

    boolean isStated(Table table) {
        return diagnostics.mappingOf(table.sheet).says(table.kind);
    }

    void markRead(Sheet sheet) {
        unread.remove(sheet);
    }

    Table use(Table table) {
        markRead(table.sheet);
        found.add(table);
        return table;
    }

    /** Every table that is said to be of the kind, or whose name passes the test. */
    List<Table> named(SheetKind kind, Predicate<String> test) {
        return Stream.concat(stated(kind).stream(), where(sheet -> !sheet.hidden() && test.test(sheet.name())).stream())
                .map(sheet -> Table.of(kind, sheet, diagnostics))
                .toList();
    }

    private boolean looksLike(SheetKind kind, Sheet sheet) {
        return looks.computeIfAbsent(sheet, each -> SheetKinds.of(each, diagnostics))
                .equals(Optional.of(kind));
    }

    private static boolean isFree(Sheet sheet) {
        return !sheet.hidden()
                && SheetKind.OF_ANY_SHOP.stream()
                        .noneMatch(kind -> !NEED_THEIR_COLUMNS.contains(kind) && kind.isCalled(sheet.name()));
    }

    /** Those that pass the test, or all if none does. */
    private static List<Sheet> preferring(List<Sheet> sheets, Predicate<Sheet> test) {
        List<Sheet> passing =
                sheets.size() < 2 ? sheets : sheets.stream().filter(test).toList();
        return passing.isEmpty() ? sheets : passing;
    }

    private List<Sheet> likeliest(SheetKind kind) {
        List<Sheet> likely = unread.size() == 1 ? List.copyOf(unread) : where(SheetFinder::isFree);
        likely = preferring(
                likely, sheet -> diagnostics.mappingOf(sheet).entries.stream().noneMatch(Mapping.Entry::isAJoin));
        likely = preferring(likely, sheet -> Table.of(kind, sheet, diagnostics).fit() >= 2);
        likely = preferring(likely, sheet -> looksLike(kind, sheet));
        likely = preferring(
                likely,
                sheet -> !SheetKind.ORDERS.isCalled(sheet.name())
                        && SheetKind.OF_ANY_SHOP.stream().noneMatch(other -> other != kind && looksLike(other, sheet)));
        return found.isFolder ? preferring(likely, sheet -> SheetKinds.isMentioned(kind, sheet.name())) : likely;
    }

    /** The table that the file is about: the one that is {@code chosen} or named, or else the only one that has such columns. */
    public Table main(SheetKind kind, @Nullable String chosen) throws BadInputException {
        List<String> names = all.stream().map(Sheet::name).toList();
        if (names.isEmpty()) {
            throw diagnostics.source.error(Message.of("table.empty"));
        }
        List<Sheet> sheets = stated(kind);
        if (chosen != null && !names.equals(List.of(""))) {
            sheets = all.stream()
                    .filter(sheet -> sheet.name().strip().equalsIgnoreCase(chosen))
                    .toList();
        } else if (sheets.isEmpty()) {
            // A machine's dispatch list may have the name of a synonym.
            sheets = preferring(
                    where(sheet -> kind.isCalled(sheet.name())),
                    sheet -> sheet.name().equals(kind.sheetName()));
            sheets = sheets.isEmpty() ? likeliest(kind) : sheets;
        }
        if (sheets.size() != 1) {
            throw diagnostics.source.error(Message.of("table.ambiguousSheet")
                    .with("sheets", names)
                    .with("kind", kind.word())
                    .with("orChoose", kind == SheetKind.OPERATIONS ? Message.of("table.orChooseSheet") : ""));
        }
        return use(joins.stated(Table.of(kind, sheets.get(0), diagnostics)));
    }

    /** The sheets that may be of the kind. Among tables that a plant exported, their columns may tell too. */
    List<Sheet> likely(SheetKind kind) {
        List<Sheet> sheets = stated(kind);
        if (sheets.isEmpty()) {
            sheets = preferring(
                    where(sheet -> kind.isCalled(sheet.name())),
                    sheet -> Spelling.normal(sheet.name()).equals(kind.sheetName()));
        }
        if (sheets.isEmpty() && found.isFolder) {
            sheets = where(sheet -> isKnownByAWord(kind, sheet));
        }
        return sheets.isEmpty() && byColumns ? where(sheet -> isFree(sheet) && looksLike(kind, sheet)) : sheets;
    }

    /** "Machine downtime" and "orders for machines" each mention two kinds, so the columns must not say otherwise. */
    private boolean isKnownByAWord(SheetKind kind, Sheet sheet) {
        return isFree(sheet)
                && SheetKinds.isMentioned(kind, sheet.name())
                && SheetKind.OF_ANY_SHOP.stream()
                        .noneMatch(other -> other != kind
                                && (looksLike(other, sheet)
                                        || (kind == SheetKind.MACHINES
                                                && SheetKinds.isMentioned(other, sheet.name()))));
    }

    private Optional<Table> first(SheetKind kind, List<Sheet> sheets) {
        if (sheets.size() > 1 && (byColumns || !stated(kind).isEmpty())) {
            Table.of(kind, sheets.get(1), diagnostics)
                    .refuse(Message.of("table.sheetTwice")
                            .with("other", diagnostics.place(sheets.get(0)))
                            .with("kind", kind.word()));
        }
        return sheets.stream().findFirst().map(sheet -> use(joins.stated(Table.of(kind, sheet, diagnostics))));
    }

    /** One that passes the test and has the kind's name, or its columns if {@code anyName}. Once there are orders, the other sheets are known by their columns too. */
    Optional<Table> tableIf(SheetKind kind, boolean anyName, Predicate<Table> test) {
        Predicate<Sheet> fits = sheet -> test.test(Table.of(kind, sheet, diagnostics));
        List<Sheet> sheets =
                stated(kind).isEmpty() ? where(sheet -> kind.isCalled(sheet.name()) && fits.test(sheet)) : stated(kind);
        if (sheets.isEmpty() && (anyName || byColumns)) {
            sheets = preferring(
                    where(sheet -> isFree(sheet) && looksLike(kind, sheet) && fits.test(sheet)),
                    sheet -> SheetKinds.isMentioned(kind, sheet.name()));
        }
        byColumns |= kind == SheetKind.ORDERS && !sheets.isEmpty();
        return first(kind, sheets);
    }

    /** An optional table. A plant's folder has others with such names, as "staff shifts"; one that has most of the columns is meant. */
    Optional<Table> table(SheetKind kind) {
        List<Column> required = kind.required();
        for (Sheet sheet : where(each ->
                found.isFolder && !required.isEmpty() && (kind.isCalled(each.name()) || isKnownByAWord(kind, each)))) {
            long known = Table.of(kind, sheet, diagnostics).fit();
            if (known == 0 || (!kind.isCalled(sheet.name()) && 2 * known < required.size())) {
                ignore(sheet, kind);
            }
        }
        return first(kind, likely(kind));
    }

    void warnOfUnread() {
        for (SheetKind kind : List.of(SheetKind.COMBINED, SheetKind.AFTER, SheetKind.RESOURCES)) {
            named(kind, name -> Spelling.normal(name).equals(kind.sheetName())).stream()
                    .filter(table -> unread.contains(table.sheet)
                            && !kind.required().stream().allMatch(table::has))
                    .forEach(table -> ignore(table.sheet, kind));
        }
        if (!unread.isEmpty()) {
            diagnostics.warn(Message.of("table.sheetsIgnored")
                    .with("sheets", unread.stream().map(Sheet::name).toList()));
        }
        for (Sheet sheet : where(each -> !each.hidden())) {
            Table table =
                    Table.of(SheetKind.DOWNTIME, sheet, EnumSet.of(Column.JOB, Column.FROM, Column.TO), diagnostics);
            if (table.has(Column.FROM) && table.has(Column.TO) && !table.has(Column.JOB)) {
                table.warn(Message.of("table.spansIgnored"));
            }
        }
    }

    /** Without its orders, an export would be planned as one piece of every product. */
    void requireStatedOrders() throws BadInputException {
        for (Mapping.Entry entry : diagnostics.mapping.entries) {
            if (entry.column().isEmpty()
                    && entry.means().equals(SheetKind.ORDERS.sheetName())
                    && stated(SheetKind.ORDERS).isEmpty()) {
                throw diagnostics.source.error(Message.of("mapping.noOrders")
                        .with("sheet", entry.sheet())
                        .with("source", entry.source()));
            }
        }
    }

    /** Takes only the sheets that the mapping gives a kind. */
    void takeStated() throws BadInputException {
        if (Matrices.find(this).isEmpty()) {
            if (stated(SheetKind.OPERATIONS).isEmpty() && all.size() > 1 && diagnostics.options.sheet == null) {
                throw diagnostics.source.error(Message.of("mapping.noRoutings")
                        .with("sheet", all.get(0).name()));
            }
            UnitColumns.assign(main(SheetKind.OPERATIONS, diagnostics.options.sheet));
        }
        for (SheetKind kind : EnumSet.range(SheetKind.SETTINGS, SheetKind.ROSTER)) {
            if (kind.compareTo(SheetKind.COMBINED) < 0) {
                first(kind, stated(kind));
            } else {
                named(kind, name -> false).forEach(this::use);
            }
        }
    }

    /** Warns of each entry for which there is no such sheet or column. */
    void warnOfUnmatched() {
        for (Mapping.Entry entry : diagnostics.mapping.entries) {
            if (entry.sheet().isEmpty()
                    || entry.means().isEmpty()
                    || diagnostics.matched.contains(entry)
                    || entry.source().equals(Messages.NOTHING)) {
                continue;
            }
            if (all.stream().noneMatch(sheet -> Mapping.names(entry.sheet(), diagnostics.namesOf(sheet)))) {
                if (diagnostics.isNew("no sheet " + entry.sheet())) {
                    diagnostics.warn(Message.of("mapping.sheetUnmatched")
                            .with("sheet", entry.sheet())
                            .with("source", entry.source())
                            .with(
                                    "sheets",
                                    all.stream()
                                            .map(sheet ->
                                                    diagnostics.namesOf(sheet).get(0))
                                            .toList()));
                }
            } else if (!entry.column().isEmpty()
                    && !found.all(SheetKind.OPERATIONS).isEmpty()) {
                diagnostics.warn(
                        entry.isAJoin()
                                ? Message.of("mapping.joinUnmatched").with("source", entry.source())
                                : Message.of("table.optionUnmatched")
                                        .with("header", entry.column())
                                        .with("means", entry.means())
                                        .with("source", entry.source()));
            }
        }
    }

    private void ignore(Sheet sheet, SheetKind kind) {
        markRead(sheet);
        diagnostics.warn(
                sheet,
                Message.of("table.sheetIgnored")
                        .with("kind", kind.word())
                        .with(
                                "required",
                                kind.required().stream().map(Column::word).toList()));
    }
}
