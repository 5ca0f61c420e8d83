package io.github.gjsp.io.resourcetable;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.io.table.Diagnostics;
import io.github.gjsp.io.table.Field;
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
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet of people by machines, either way round. A machine needs one of those who are marked for it. */
final class SkillsMatrix {
    private static final Pattern NAME = Pattern.compile("(staff|operator|employee|worker)?"
            + "((skills?|qualifications?|competenc(e|y|es|ies)|qualifikation(en|s)?)(matrix)?"
            + "|((cross)?training|versatility|kompetenz|schulungs)matrix)|技能(矩阵|表)?");
    private static final Pattern MARK = Pattern.compile("(?iu)x|y|yes|ja|j|true|wahr|ok|是|[√✓✔☑✅●•■]\\uFE0F?");
    private static final Pattern NO_MARK = Pattern.compile("(?iu)0|n|nein|falsch|[✗✘❌☐]");
    private static final Pattern LEVEL = Pattern.compile("[1-9]|10");
    private static final int ROWS_SEARCHED = 20;

    /** The cell in which a person meets a machine. */
    private record Mark(String person, Field cell) {}

    private final Table table;
    private final Map<String, Field> people = new LinkedHashMap<>();
    private final Map<Field, List<Mark>> byMachine = new LinkedHashMap<>();

    private boolean hasTicks;

    private SkillsMatrix(Table table) {
        this.table = table;
    }

    static boolean isNamedSo(Sheet sheet) {
        return !sheet.hidden() && NAME.matcher(Spelling.normal(sheet.name())).matches();
    }

    /** Nothing unless the sheet has machines along its top or down its first column. */
    static Optional<SkillsMatrix> of(Sheet sheet, MachineWords machines, Diagnostics diagnostics) {
        SkillsMatrix matrix = new SkillsMatrix(Table.plain(sheet, diagnostics));
        List<Row> rows = sheet.rows();
        int first = rows.stream()
                .mapToInt(row -> filled(row).findFirst().orElse(0))
                .min()
                .orElse(0);
        // Titles and notes may stand above the header, so the first machine shows where that is.
        int header = -1;
        boolean found = false;
        for (int at = 0; at < Math.min(ROWS_SEARCHED, rows.size()) && !found; at++) {
            Row row = rows.get(at);
            List<String> others = filled(row)
                    .filter(index -> index > first)
                    .mapToObj(index -> row.get(index).text())
                    .toList();
            if (header >= 0 && machines.mayHaveInAnyCase(row.get(first).text())) {
                found = true;
                matrix.read(rows.get(header), rows.subList(header + 1, rows.size()), first, false);
            } else if (others.stream().anyMatch(machines::mayHaveInAnyCase)) {
                found = true;
                matrix.read(row, rows.subList(at + 1, rows.size()), nameColumn(row, first), true);
            } else if (!others.isEmpty() && (header < 0 || !others.stream().allMatch(SkillsMatrix::isAMark))) {
                header = at;
            }
        }
        if (!found) {
            matrix.table.warn(Message.of("staff.skillsIgnored"));
        }
        return Optional.of(matrix).filter(each -> !each.people.isEmpty());
    }

    private static boolean isAMark(String text) {
        return text.length() == 1
                || Stream.of(MARK, NO_MARK, LEVEL)
                        .anyMatch(form -> form.matcher(text).matches());
    }

    private static IntStream filled(Row row) {
        return IntStream.range(0, row.width()).filter(index -> !row.get(index).isEmpty());
    }

    /** Of an id and a name, the name is what other sheets call a person by. */
    private static int nameColumn(Row header, int first) {
        return filled(header)
                .filter(index -> Spelling.normal(header.get(index).text()).matches("name|姓名"))
                .findFirst()
                .orElse(first);
    }

    private void read(Row header, List<Row> below, int nameColumn, boolean peopleInRows) {
        for (Row row : below) {
            Field side = new Field(table, row, nameColumn);
            for (int index : filled(header).filter(each -> each > nameColumn).toArray()) {
                Field above = new Field(table, header, index);
                if (!side.cell().isEmpty() && !isTotal(side, peopleInRows) && !isTotal(above, !peopleInRows)) {
                    Field person = peopleInRows ? side : above;
                    hasTicks |= MARK.matcher(row.get(index).text()).matches();
                    people.putIfAbsent(person.cell().text(), person);
                    byMachine
                            .computeIfAbsent(peopleInRows ? above : side, key -> new ArrayList<>())
                            .add(new Mark(person.cell().text(), new Field(table, row, index)));
                }
            }
        }
    }

    private static boolean isTotal(Field name, boolean isPerson) {
        return isPerson && TotalRows.isLabel(name.cell());
    }

    Map<String, Field> people() {
        return people;
    }

    /** Those who can run each machine. {@code machines} gives those that a cell names: one, a work centre's, or none. */
    Map<String, Set<String>> crews(Function<Field, Collection<String>> machines) {
        Map<String, Set<String>> crews = new LinkedHashMap<>();
        List<String> strangers = new ArrayList<>();
        byMachine.forEach((name, marks) -> {
            Collection<String> ids = machines.apply(name);
            if (ids.isEmpty()) {
                strangers.add(name.cell().text());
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
        String text = field.cell().text();
        // Among ticks this cross means no, and elsewhere it is an x.
        if (text.equals("×") && !hasTicks) {
            return true;
        }
        if (field.isNone() || NO_MARK.matcher(text).matches()) {
            return false;
        }
        if (LEVEL.matcher(text).matches()) {
            if (!text.equals("1") && table.diagnostics.isNew("skill levels")) {
                field.warn(Message.of("staff.levelsAssumed"));
            }
        } else if (!MARK.matcher(text).matches()) {
            field.wrong(Message.of("expected.skill"));
        }
        return true;
    }
}
