package io.github.gjsp.io;

import io.github.gjsp.io.sheet.Sheet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects all that is wrong with the tables of one file, so that it can be told in one go. */
final class Diagnostics {
    private static final int ERRORS_SHOWN = 200;

    final ByteSource source;
    final ReadSettings options;

    private record Fault(int sheet, int row, String message) {}

    private final List<Fault> faults = new ArrayList<>();
    private final List<String> sheets = new ArrayList<>();
    private final Set<String> told = new HashSet<>();
    private long count;

    Diagnostics(ByteSource source, ReadSettings options) {
        this.source = source;
        this.options = options;
    }

    String place(Sheet sheet) {
        return source.name + (sheet.name().isEmpty() ? "" : ", sheet " + Quotes.quote(sheet.name()));
    }

    void error(Sheet sheet, int row, String column, String message) {
        if (faults.size() == ERRORS_SHOWN) {
            count++;
            return;
        }
        String line = place(sheet) + ", row " + row + column + ": " + message;
        if (isNew(line)) {
            count++;
            if (!sheets.contains(sheet.name())) {
                sheets.add(sheet.name());
            }
            faults.add(new Fault(sheets.indexOf(sheet.name()), row, line));
        }
    }

    /** Whether this comes up for the first time. A question that one option answers is asked only once. */
    boolean isNew(String topic) {
        return told.add(topic);
    }

    void warn(String place, String message) {
        options.warnings.accept(place + ": " + message);
    }

    void assume(String message) {
        if (isNew(message)) {
            options.assumptions.accept(message);
        }
    }

    void throwIfAny() throws BadInputException {
        if (count > 0) {
            throw new BadInputException(faults.stream()
                            .sorted(Comparator.comparingInt(Fault::sheet).thenComparingInt(Fault::row))
                            .map(Fault::message)
                            .collect(Collectors.joining("\n"))
                    + (count > faults.size()
                            ? "\n" + source.name + " has " + (count - faults.size()) + " more errors"
                            : ""));
        }
    }
}
