package io.github.gjsp.io.workbook;

import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.message.internal.Word;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a sheet can hold. The file workbook.txt has the rest. */
public enum SheetKind {
    OPERATIONS,
    SETTINGS,
    MACHINES,
    DOWNTIME,
    SHIFTS,
    SETUPS,
    FIXED,
    META,
    SCHEDULE,
    ORDERS,
    COMBINED,
    AFTER,
    TRANSPORT,
    HOLIDAYS,
    OVERTIME,
    RESOURCES,
    SKILLS,
    ABSENCES,
    ROSTER,
    MACHINE_MATRIX,
    TIME_MATRIX;

    /** The others count only in a shop that has people, or no table of routings. */
    public static final Set<SheetKind> OF_ANY_SHOP = Collections.unmodifiableSet(EnumSet.range(OPERATIONS, OVERTIME));

    /** Apple's Numbers exports a sheet under its own name and its table's. */
    private static final Pattern TABLE_OF_NUMBERS = Pattern.compile(" - Table 1$");

    /** The name that we write. */
    public String sheetName() {
        return names().get(0);
    }

    /** Its own, the Chinese one, and others with the most common first. */
    public List<String> names() {
        return Description.of(this).names();
    }

    public String note() {
        return Description.of(this).note();
    }

    public boolean isCalled(String name) {
        String normal = Spelling.normal(TABLE_OF_NUMBERS.matcher(name).replaceFirst(""));
        return Description.of(this).normalNames().contains(normal) || isRarelyCalled(normal);
    }

    public boolean isRarelyCalled(String name) {
        return !name.isEmpty()
                && Description.of(this)
                        .rareNames()
                        .matcher(Spelling.normal(name))
                        .matches();
    }

    /** In the order in which they are written. */
    public List<SheetColumn> columns() {
        return Description.of(this).columns();
    }

    public boolean has(Column column) {
        return columns().stream().anyMatch(each -> each.column() == column);
    }

    /** The columns that a header alone is enough for. */
    public Set<Column> knownByHeader() {
        return columns().stream()
                .filter(each -> !each.uses().contains("doubtful"))
                .map(SheetColumn::column)
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(Column.class)));
    }

    public Set<Column> meanings() {
        return EnumSet.copyOf(columns().stream().map(SheetColumn::column).toList());
    }

    public List<Column> required() {
        return columns().stream()
                .filter(SheetColumn::isRequired)
                .map(SheetColumn::column)
                .toList();
    }

    /** Whether its rows are not read by a header. */
    public boolean hasNoHeader() {
        return this == SETTINGS || columns().isEmpty();
    }

    /** Whether other sheets may be joined to it. */
    public boolean takesJoins() {
        return this == OPERATIONS || this == ORDERS || this == MACHINES;
    }

    /** Its name, for a message or a workbook. */
    public Word word() {
        return new Word(sheetName(), names().get(1));
    }
}
