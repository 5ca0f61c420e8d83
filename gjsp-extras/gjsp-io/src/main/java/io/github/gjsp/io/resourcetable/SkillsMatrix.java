package io.github.gjsp.io.resourcetable;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.table.TotalRows;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A sheet of people by machines, either way round. A machine needs one of those who are marked for it. */
public final class SkillsMatrix {
    private static final Pattern MARK = Pattern.compile("(?iu)x|y|yes|ja|j|true|wahr|ok|是|会|[√✓✔☑✅●•■]\\uFE0F?");
    private static final Pattern NO_MARK = Pattern.compile("(?iu)0|n|nein|falsch|[✗✘❌☐]");
    private static final Pattern LEVEL = Pattern.compile("[1-9]|10");
    private static final int ROWS_SEARCHED = 20;

    /** The cell in which a person meets a machine. */
    private record Mark(String person, Field cell) {}

    public final Map<String, Field> people = new LinkedHashMap<>();
    private final Table table;
    private final Map<Field, List<Mark>> byMachine = new LinkedHashMap<>();

    private boolean hasTicks;

    /** It has no people unless the sheet has machines along its top or down its first column. */
    public SkillsMatrix(Table table, Predicate<Field> isMachine) {
        this.table = table;
        List<Line> lines = table.lines;
        int first = lines.stream()
                .mapToInt(line -> line.filled().get(0).heading().index)
                .min()
                .orElse(0);
        // Titles and notes may stand above the header, so the first machine shows where that is.
        int header = -1;
        for (int at = 0; at < Math.min(ROWS_SEARCHED, lines.size()); at++) {
            Line line = lines.get(at);
            List<Field> others = line.filled().stream()
                    .filter(field -> field.heading().index > first)
                    .toList();
            if (header >= 0 && isMachine.test(line.get(first))) {
                read(header, first, false);
                return;
            } else if (others.stream().anyMatch(isMachine)) {
                // Of an id and a name, the name is what other sheets call a person by.
                read(
                        at,
                        line.filled().stream()
                                .filter(field -> Spelling.normal(field.value()).matches("name|姓名"))
                                .findFirst()
                                .orElse(line.get(first))
                                .heading()
                                .index,
                        true);
                return;
            } else if (!others.isEmpty()
                    && (header < 0 || !others.stream().map(Field::value).allMatch(SkillsMatrix::isAMark))) {
                header = at;
            }
        }
        table.warn(Message.of("staff.skillsIgnored"));
    }

    private static boolean isAMark(String text) {
        return text.length() == 1
                || Stream.of(MARK, NO_MARK, LEVEL)
                        .anyMatch(form -> form.matcher(text).matches());
    }

    private void read(int header, int nameColumn, boolean peopleInRows) {
        List<Field> top = table.lines.get(header).filled().stream()
                .filter(field -> field.heading().index > nameColumn)
                .toList();
        for (Line line : table.lines.subList(header + 1, table.lines.size())) {
            Field side = line.get(nameColumn);
            for (Field above : top) {
                Field person = peopleInRows ? side : above;
                if (!side.isEmpty() && !TotalRows.isLabel(person)) {
                    Field cell = line.get(above.heading());
                    hasTicks |= MARK.matcher(cell.value()).matches();
                    people.putIfAbsent(person.value(), person);
                    byMachine
                            .computeIfAbsent(peopleInRows ? above : side, key -> new ArrayList<>())
                            .add(new Mark(person.value(), cell));
                }
            }
        }
    }

    /** Those who can run each machine. {@code machines} gives those that a cell names: one, a work centre's, or none. */
    Map<String, Set<String>> crews(Function<Field, Collection<String>> machines) {
        Map<String, Set<String>> crews = new LinkedHashMap<>();
        List<String> strangers = new ArrayList<>();
        byMachine.forEach((name, marks) -> {
            Collection<String> ids = machines.apply(name);
            if (ids.isEmpty()) {
                strangers.add(name.value());
                return;
            }
            List<String> able = marks.stream()
                    .filter(mark -> isMarked(mark.cell))
                    .map(Mark::person)
                    .toList();
            ids.forEach(id ->
                    crews.computeIfAbsent(id, key -> new LinkedHashSet<>()).addAll(able));
        });
        if (!strangers.isEmpty()) {
            table.warn(Message.of("staff.noMachines").with("names", strangers));
        }
        List<String> unmanned = crews.keySet().stream()
                .filter(id -> requireNonNull(crews.get(id)).isEmpty())
                .toList();
        if (!unmanned.isEmpty()) {
            table.warn(Message.of("staff.unmanned").with("machines", unmanned));
        }
        unmanned.forEach(crews::remove);
        table.diagnostics.assume(Message.of("staff.skillsAssumed").with("sheet", table.sheet.name()));
        return crews;
    }

    private boolean isMarked(Field field) {
        String text = field.value();
        // Among ticks this cross means no, and elsewhere it is an x.
        if (text.equals("×") && !hasTicks) {
            return true;
        }
        if (field.isNone() || NO_MARK.matcher(text).matches()) {
            return false;
        }
        if (LEVEL.matcher(text).matches()) {
            if (!text.equals("1")) {
                field.warnOnce(Message.of("staff.levelsAssumed"));
            }
        } else if (!MARK.matcher(text).matches()) {
            field.wrong(Message.of("expected.skill"));
        }
        return true;
    }
}
