package io.github.gjsp.io.table;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.DetectedInput;
import io.github.gjsp.io.sheet.CsvSheets;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.io.sheet.XlsxReader;
import io.github.gjsp.io.words.Quotes;
import io.github.gjsp.io.words.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of one file, each known by its role. */
public final class InputSheets {
    /** What a sheet can hold, with the names that it goes by. The first is the one that we write. */
    public enum Role {
        OPERATIONS("operations,routings,routing,routes,工序,工艺路线,工艺"),
        SETTINGS("settings,setting,设置,参数"),
        MACHINES("machines,resources,机器,设备"),
        DOWNTIME("downtime,downtimes,maintenance,停机,停机时间"),
        SHIFTS("shifts,班次"),
        SETUPS("setups,changeovers,换型,换型时间"),
        FIXED("fixed,fixedrows,actuals,固定,固定工序"),
        META("meta"),
        SCHEDULE("schedule,plan,排程,计划");

        private final String names;

        Role(String names) {
            this.names = names;
        }

        public String sheetName() {
            return names.split(",", -1)[0];
        }

        boolean matches(Sheet sheet) {
            return List.of(names.split(",", -1)).contains(Spelling.normal(sheet.name()));
        }
    }

    private final List<Sheet> unread;
    private final Diagnostics diagnostics;

    /** Reads a table or a workbook, in which one sheet is expected to have some of these columns. */
    public InputSheets(DetectedInput input, Set<Column> columns, Diagnostics diagnostics) throws IOException {
        this.unread = new ArrayList<>(sheetsOf(input, columns, diagnostics.options).stream()
                .filter(sheet -> !sheet.rows().isEmpty())
                .toList());
        this.diagnostics = diagnostics;
    }

    private static List<Sheet> sheetsOf(DetectedInput input, Set<Column> columns, ReadSettings options)
            throws IOException {
        if (input.format() == FileFormat.XLSX) {
            input.source().requireAtMost(XlsxReader.MAX_BYTES, "a workbook");
            return XlsxReader.read(input.source().head(XlsxReader.MAX_BYTES));
        }
        return List.of(CsvSheets.read(input.text()::open, row -> Header.score(row, columns, options)));
    }

    /** The table that the file is about: the one that is named, or else the only one that has such columns. */
    public Table main(Role role, Set<Column> columns, @Nullable String stated) throws BadInputException {
        List<String> all = unread.stream().map(Sheet::name).toList();
        if (all.isEmpty()) {
            throw diagnostics.source.error("it has no rows; check that it is the right file");
        }
        boolean choosing = stated != null && !all.equals(List.of(""));
        List<Sheet> found =
                where(sheet -> choosing ? sheet.name().strip().equalsIgnoreCase(stated) : role.matches(sheet));
        // A machine's dispatch list may have the name of a synonym.
        List<Sheet> ownName = where(sheet -> sheet.name().equals(role.sheetName()));
        if (!choosing && !ownName.isEmpty()) {
            found = ownName;
        } else if (found.isEmpty() && !choosing) {
            List<Sheet> free = all.size() == 1
                    ? unread
                    : where(sheet ->
                            !sheet.hidden() && Stream.of(Role.values()).noneMatch(other -> other.matches(sheet)));
            List<Sheet> fitting = free.stream()
                    .filter(sheet -> Table.fit(sheet, columns, diagnostics.options) >= 2)
                    .toList();
            found = fitting.isEmpty() ? free : fitting;
        }
        if (found.size() != 1) {
            throw diagnostics.source.error("it is not clear which of the sheets " + Quotes.list(all) + " holds the "
                    + role.sheetName() + "; name it " + Quotes.quote(role.sheetName())
                    + (role == Role.OPERATIONS ? ", or choose it with --sheet" : ""));
        }
        Sheet sheet = found.get(0);
        unread.removeIf(each -> each.name().equals(sheet.name()));
        return Table.of(sheet, columns, diagnostics);
    }

    private List<Sheet> where(Predicate<Sheet> test) {
        return unread.stream().filter(test).toList();
    }

    public Optional<Sheet> sheet(Role role) {
        Optional<Sheet> found = where(role::matches).stream().findFirst();
        found.ifPresent(sheet -> unread.removeIf(each -> each.name().equals(sheet.name())));
        return found;
    }

    /** An optional table, unless it lacks one of the first {@code required} of its columns. */
    public Optional<Table> table(Role role, int required, Column... columns) {
        return sheet(role)
                .map(sheet -> Table.of(sheet, new LinkedHashSet<>(List.of(columns)), diagnostics))
                .filter(table -> {
                    if (role == Role.MACHINES) {
                        table.substitute(Column.MACHINE, Column.ID);
                    }
                    table.warnOfUnusedBesides(List.of());
                    return table.require(Arrays.copyOf(columns, required));
                });
    }

    public void warnOfUnread() {
        if (!unread.isEmpty()) {
            diagnostics.warn(
                    diagnostics.source.name,
                    "these sheets are ignored: "
                            + Quotes.list(unread.stream().map(Sheet::name).toList()));
        }
    }
}
