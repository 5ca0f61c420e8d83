package io.github.gjsp.io.table;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.bytes.ByteSource;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Collects all that is wrong with the tables of one file, so that it can be told in one go. */
public final class Diagnostics {
    private static final int ERRORS_SHOWN = 200;

    public final ByteSource source;
    public final ReadSettings options;

    private record Fault(int sheet, int row, Message message) {}

    private final List<Fault> faults = new ArrayList<>();
    private final List<String> sheets = new ArrayList<>();
    private final Set<Object> told = new HashSet<>();
    private final IdentityHashMap<Sheet, Message> files = new IdentityHashMap<>();
    private final Set<String> blamed = new HashSet<>();
    private long count;

    public Diagnostics(ByteSource source, ReadSettings options) {
        this.source = source;
        this.options = options;
    }

    /** Notes where a sheet comes from, if its name does not tell. */
    public void locate(Sheet sheet, Message place) {
        files.put(sheet, place);
    }

    static Message place(String file, String sheet) {
        return sheet.isEmpty()
                ? Message.of("name.file").with("file", file)
                : Message.of("name.sheet").with("file", file).with("sheet", sheet);
    }

    void blame(String header) {
        blamed.add(header);
    }

    /** Whether an error was found in a column with this header. */
    public boolean blames(String header) {
        return blamed.contains(header);
    }

    /** Whether a further error would only be counted, so that its wording is not worth any work. */
    public boolean isFull() {
        return faults.size() == ERRORS_SHOWN;
    }

    public Message place(Sheet sheet) {
        return files.containsKey(sheet) ? files.get(sheet) : place(source.name, sheet.name());
    }

    /** The place without the sheet's name, which the sheets of one workbook share. */
    public String file(Sheet sheet) {
        return requireNonNull(place(sheet).about().get("file"));
    }

    void error(Sheet sheet, int row, Message fault) {
        if (isFull()) {
            count++;
            return;
        }
        if (isNew(fault)) {
            count++;
            if (!sheets.contains(sheet.name())) {
                sheets.add(sheet.name());
            }
            faults.add(new Fault(sheets.indexOf(sheet.name()), row, fault));
        }
    }

    /** Whether this comes up for the first time. A question that one option answers is asked only once. */
    public boolean isNew(Object topic) {
        return told.add(topic);
    }

    public void warn(Message place, Message message) {
        options.warnings.accept(message.at(Message.of("place.table").with("table", place)));
    }

    /** Warns of the file as a whole. */
    public void warn(Message message) {
        warn(place(source.name, ""), message);
    }

    public void assume(Message message) {
        if (isNew(message)) {
            options.assumptions.accept(message);
        }
    }

    public void throwIfAny() throws BadInputException {
        if (count > 0) {
            throw new BadInputException(
                    Stream.concat(
                                    faults.stream()
                                            .sorted(Comparator.comparingInt(Fault::sheet)
                                                    .thenComparingInt(Fault::row))
                                            .map(Fault::message),
                                    count > faults.size()
                                            ? Stream.of(Message.of("table.moreErrors")
                                                    .with("file", source.name)
                                                    .with("count", count - faults.size()))
                                            : Stream.empty())
                            .toList(),
                    null);
        }
    }
}
