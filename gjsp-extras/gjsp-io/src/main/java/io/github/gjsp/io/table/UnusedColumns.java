package io.github.gjsp.io.table;

import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetColumn;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Warns of the columns that are not read. Where one looks as if it should change the plan, it says what the plan assumes. */
final class UnusedColumns {
    private static final String DONE = "(completed?|done|produced|finished|delivered|open|remaining|已?完成|已?完工|剩余)";
    private static final String QUANTITY = "(quantity|qty|pieces|数量)";
    private static final String VALIDITY =
            "(valid|effective|gültig)(from|to|until|start|end|ab|bis)(date)?|validity|(生效|失效)日期|有效期";
    private static final String PREDECESSORS =
            "(immediate)?(predecessor|successor)s?(ids?)?|dependson|dependenc(y|ies)|vorgänger|紧[前后]工序";

    private UnusedColumns() {}

    static void warn(Table table) {
        Map<Table, List<String>> others = new LinkedHashMap<>();
        for (Heading heading : table.where(each -> each.source != table
                || !table.diagnostics.joined.contains(List.of(table.sheet, each.index))
                || table.kind == SheetKind.OPERATIONS)) {
            Mapping.Entry said = heading.said.stream()
                    .findFirst()
                    .filter(entry -> !entry.sheet().equals(Mapping.ANY_SHEET)
                            && entry.meaning() != Column.IGNORE
                            && !table.kind.has(entry.meaning()))
                    .orElse(null);
            if (said != null && !heading.isExplained) {
                heading.source.warn(Message.of("mapping.meaningUnfit")
                        .with("kind", table.kind.word())
                        .with("meaning", said.meaning().word())
                        .with("source", said.source())
                        .with(
                                "meanings",
                                table.kind.meanings().stream().map(Column::word).toList()));
            } else if (heading.isUnused()) {
                assumptionWithout(heading)
                        .filter(found -> !heading.isBlank())
                        .ifPresentOrElse(
                                heading.source::warn,
                                () -> others.computeIfAbsent(heading.source, key -> new ArrayList<>())
                                        .add(heading.text.isEmpty() ? Row.columnName(heading.index) : heading.text));
            }
        }
        others.forEach((source, headers) ->
                source.warn(Message.of("table.columnsIgnored").with("headers", headers)));
    }

    private static Optional<Message> assumptionWithout(Heading heading) {
        String name = heading.plainName();
        String header = heading.text;
        if (name.matches(".*(status|state|状态)")) {
            return heading.fields()
                    .filter(Field::saysClosed)
                    .findFirst()
                    .map(field -> Message.of("table.statusIgnored")
                            .with("header", header)
                            .with("value", field.value())
                            .with("row", field.row().number())
                            .with(
                                    "advice",
                                    heading.table.kind.has(Column.STATUS)
                                            ? Message.of("table.readClosed")
                                                    .with("option", heading.option(Column.STATUS))
                                            : Message.of("table.deleteClosed")));
        } else if (heading.claim == Column.COUNT && !heading.table.has(Column.COUNT)) {
            return Optional.of(
                    Message.of("table.countIgnored").with("header", header).with("limit", Problem.MAX_MACHINES));
        } else if (name.matches(QUANTITY + DONE + "|" + DONE + QUANTITY)) {
            return Optional.of(Message.of("table.progressIgnored").with("header", header));
        } else if (name.matches(VALIDITY)) {
            return Optional.of(Message.of("table.validityIgnored").with("header", header));
        }
        return name.matches(PREDECESSORS)
                ? Optional.of(Message.of("table.predecessorsIgnored").with("header", header))
                : lacking(heading);
    }

    /** Dates, lengths of time and yes or no are seldom notes, so the warning names what the table lacks of their type. */
    private static Optional<Message> lacking(Heading heading) {
        Set<SheetColumn.Type> types = heading.mostly(ColumnAdvice.DATE)
                ? Set.of(SheetColumn.Type.START, SheetColumn.Type.MOMENT)
                : heading.unit != TimeUnits.Unit.UNSTATED
                        ? Set.of(SheetColumn.Type.WORK, SheetColumn.Type.LENGTH)
                        : heading.filled().anyMatch(Field::saysYes) ? Set.of(SheetColumn.Type.YES_OR_NO) : Set.of();
        List<Word> lacking = heading.table.kind.columns().stream()
                .filter(each -> types.contains(each.type())
                        && !heading.table.has(each.column())
                        && !each.uses().contains("mapped")
                        && each.standsFor().isEmpty())
                .map(SheetColumn::word)
                .toList();
        return Optional.of(Message.of("table.typeIgnored")
                        .with("header", heading.label())
                        .with("meanings", lacking))
                .filter(found -> !lacking.isEmpty());
    }
}
