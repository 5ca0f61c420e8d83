package io.github.gjsp.io.cell;

import io.github.gjsp.io.table.Table;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the files of a problem show of one habit of writing, such as the decimal mark. A folder's files may come from
 * different programs, so a file that shows nothing follows only those with its own separator.
 */
final class FileHabits<T> {
    private final Map<String, Set<T>> byFile = new HashMap<>();
    private final Map<Table, Set<T>> byTable = new HashMap<>();
    private final Map<Character, Set<T>> bySeparator = new HashMap<>();

    /** {@code habit} is null for a cell that shows none. */
    void note(Table table, @Nullable T habit) {
        Set<T> alike = bySeparator.computeIfAbsent(table.sheet.separator(), separator -> new HashSet<>());
        if (habit != null) {
            own(table).add(habit);
            alike.add(habit);
        }
    }

    private Set<T> own(Table table) {
        return byTable.computeIfAbsent(
                table, key -> byFile.computeIfAbsent(table.diagnostics.file(table.sheet), file -> new HashSet<>()));
    }

    Set<T> of(Table table) {
        Set<T> own = own(table);
        char separator = table.sheet.separator();
        return own.isEmpty() && separator != 0 ? bySeparator.getOrDefault(separator, own) : own;
    }

    /** Whether the files differ in their separators, so that one option cannot speak for them all. */
    boolean areMixed() {
        return bySeparator.size() > 1;
    }
}
