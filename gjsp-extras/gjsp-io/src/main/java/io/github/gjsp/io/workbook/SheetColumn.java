package io.github.gjsp.io.workbook;

import io.github.gjsp.message.internal.Word;
import java.util.List;
import java.util.Optional;

/**
 * A column as one sheet has it.
 *
 * @param uses the words that workbook.txt explains
 * @param synonyms other headers, the most common first
 */
public record SheetColumn(
        Column column,
        String header,
        String chinese,
        Type type,
        List<String> uses,
        String note,
        List<String> synonyms) {
    /** What its cells hold. */
    public enum Type {
        NAME,
        NUMBER,
        YES_OR_NO,
        /** A part of an operation's time, of which only the sum must fit the clock. */
        WORK,
        LENGTH,
        /** A moment at which work can begin, so that the earliest may serve as the origin. */
        START,
        MOMENT,
        /** This and the next are read together, row by row. */
        TIME_OF_DAY,
        PERIOD;

        public boolean isTime() {
            return compareTo(WORK) >= 0;
        }
    }

    public boolean isRequired() {
        return uses.contains("required");
    }

    public boolean isRare() {
        return uses.contains("rare");
    }

    /** The column that this one stands in for, where a table lacks that. */
    public Optional<Column> standsFor() {
        return uses.stream()
                .filter(use -> use.startsWith("for-"))
                .findFirst()
                .map(use -> Column.valueOf(Description.constant(use.substring("for-".length()))));
    }

    public Word word() {
        return new Word(header, chinese);
    }
}
