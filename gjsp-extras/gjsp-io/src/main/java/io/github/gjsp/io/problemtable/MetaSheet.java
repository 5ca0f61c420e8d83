package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The optional sheet that holds the {@code meta} of every part: a row for each key. */
public final class MetaSheet {
    public static final String PROBLEM = "problem";
    public static final String MACHINE = "machine";
    public static final String RESOURCE = "resource";
    public static final String JOB = "job";
    public static final String OPERATION = "operation";
    public static final String COMBINED = "combined";

    private record Note(Field place, String key, String value) {}

    private final Map<List<String>, List<Note>> byOwner = new LinkedHashMap<>();

    private final Set<List<String>> used = new HashSet<>();

    MetaSheet(Table table) {
        for (Line line : table.lines) {
            Function<Column, String> text = column -> line.get(column).text().orElse("");
            List<String> owner =
                    List.of(kindOf(text.apply(Column.OWNER)), text.apply(Column.ID), text.apply(Column.OPERATION));
            byOwner.computeIfAbsent(owner, key -> new ArrayList<>())
                    .add(new Note(line.get(Column.OWNER), text.apply(Column.KEY), text.apply(Column.VALUE)));
        }
    }

    /** Hands over the notes of one part. */
    void apply(String kind, String id, String operation, BiConsumer<String, String> target) {
        List<Note> notes = byOwner.isEmpty() ? null : byOwner.get(List.of(kind, id, operation));
        if (notes != null) {
            used.add(List.of(kind, id, operation));
            notes.forEach(note -> target.accept(note.key, note.value));
        }
    }

    void reportUnused(Predicate<String> isClosed) {
        byOwner.keySet().removeAll(used);
        byOwner.keySet()
                .removeIf(owner -> Set.of(JOB, OPERATION).contains(owner.get(0)) && isClosed.test(owner.get(1)));
        byOwner.forEach((owner, notes) -> notes.get(0)
                .place
                .missing(
                        Message.of("table.unknownNoteOwner")
                                .with(
                                        "owner",
                                        new Word(
                                                String.join(" ", owner).strip(),
                                                (Words.of(owner.get(0)).chinese() + " " + owner.get(1) + " "
                                                                + owner.get(2))
                                                        .strip())),
                        Message.of("table.correctOrDelete")));
    }

    private static String kindOf(String text) {
        return Stream.of(PROBLEM, MACHINE, RESOURCE, JOB, OPERATION, COMBINED)
                .filter(kind -> Words.means(text, kind))
                .findFirst()
                .orElse(text.matches("(?i)order|订单") ? JOB : text);
    }
}
