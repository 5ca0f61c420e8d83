package io.github.gjsp.io.resourcetable;

import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.Handover;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A cell of handovers, such as {@code Early -> Late at 2027-03-01 14:00}, with a semicolon between several. */
public final class HandoversCell {
    private static final String NAME = "(\"(?:[^\"]|\"\")*+\"|[^;]+?)";
    private static final Pattern ONE =
            Pattern.compile("\\G\\s*+" + NAME + " ?(?:->|→) ?" + NAME + " (?:at|@) ([^;]++)(?:;|$)");

    private HandoversCell() {}

    /** Its times, as if each stood alone in the cell. */
    public static Stream<Field> timesIn(Field field) {
        return ONE.matcher(field.value()).results().map(found -> part(field, found.group(3)));
    }

    private static Field part(Field field, String text) {
        return field.with(new Cell(Cell.Kind.TEXT, text.strip()));
    }

    public static List<Handover> read(Field field, ResourceNames names, Function<Field, Optional<Long>> moment) {
        List<MatchResult> entries = ONE.matcher(field.value()).results().toList();
        if (!field.isNone()
                && (entries.isEmpty()
                        || entries.get(entries.size() - 1).end() < field.value().length())) {
            field.wrong(Message.of("expected.handovers"));
        }
        List<Handover> handovers = new ArrayList<>();
        for (MatchResult entry : entries) {
            List<String> pair = Stream.of(1, 2)
                    .flatMap(group -> WithColumn.read(part(field, entry.group(group)), names).stream())
                    .toList();
            if (pair.size() == 2) {
                moment.apply(part(field, entry.group(3)))
                        .ifPresent(at -> handovers.add(new Handover(at, pair.get(0), pair.get(1))));
            } else {
                field.wrong(Message.of("expected.handovers"));
            }
        }
        return handovers;
    }

    public static Cell of(List<Handover> handovers, TimeCellWriter times) {
        return Cell.literal(handovers.stream()
                .map(each ->
                        spelt(each.from()) + " -> " + spelt(each.to()) + (Word.isChinese(times.locale) ? " @ " : " at ")
                                + times.anywhere(each.at()).text().replaceFirst("^([\\d-]{10})T(?=[\\d:]+$)", "$1 "))
                .collect(Collectors.joining("; ")));
    }

    private static String spelt(String name) {
        return name.matches("[\\p{L}&&[^和]][\\p{L}\\d&&[^和]]*( \\d+)?") && !new Cell(Cell.Kind.TEXT, name).isNone()
                ? name
                : NameScanner.quoted(name);
    }
}
