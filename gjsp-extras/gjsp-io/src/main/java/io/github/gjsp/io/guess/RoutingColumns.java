package io.github.gjsp.io.guess;

import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.problemtable.JobNames;
import io.github.gjsp.io.problemtable.Priorities;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.message.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Settles which columns of a table of routings name its jobs, operations and machines. */
final class RoutingColumns {

    private RoutingColumns() {}

    static void settle(Table table, boolean byProduct) {
        if (table.has(Column.PRODUCT) && (byProduct || orderAddsNothing(table))) {
            table.get(Column.JOB).release();
        }
        table.standIn(Column.JOB, Column.PRODUCT);
        // Beside an order, two columns about its part say the same, so either will do.
        table.get(byProduct ? Column.JOB : Column.PRODUCT).assign(Column.PRODUCT);
        table.standIn(Column.JOB, Column.PRODUCT);
        if (!byProduct && table.get(Column.JOB).means(Column.PRODUCT)) {
            table.relabel(Column.JOB);
        }
        settleOperations(table);
        settleParts(table);
        if (table.hasAny(Column.DURATION, Column.PER_PIECE)) {
            if (table.get(Column.MACHINE).isByWords() && isByName(table.get(Column.WORK_CENTRE))) {
                table.get(Column.MACHINE).release();
            }
            table.standIn(Column.MACHINE, Column.WORK_CENTRE);
        }
        if (table.get(Column.WORK_CENTRE).isByWords() || !table.has(Column.MACHINE)) {
            table.get(Column.WORK_CENTRE).release();
        }
        table.get(Column.SETUP).keepOnlyIf(TimeCellReader::looksLikeALength);
        table.get(Column.PRIORITY).keepOnlyIf(Priorities::isOne);
        settleGroups(table.get(Column.COMBINED), byProduct);
    }

    private static void settleGroups(Heading group, boolean byProduct) {
        boolean inDoubt = !group.isStated() && Spelling.normal(group.text).equals("group");
        if (inDoubt && byProduct) {
            group.release();
        } else if (inDoubt && !group.isBlank()) {
            group.table.warn(Message.of("table.combinedColumn")
                    .with("header", group.text)
                    .with("option", group.option(Column.IGNORE)));
        }
    }

    private static boolean isByName(Heading heading) {
        return heading.evidence.compareTo(Heading.Evidence.NONE) > 0;
    }

    static boolean noneIsByWords(Table table, Column... columns) {
        return Stream.of(columns).map(table::get).noneMatch(Heading::isByWords);
    }

    /** Parts stay the jobs if a header that only may mean an order does not tell any of their rows apart. */
    private static boolean orderAddsNothing(Table table) {
        Map<Cell, Cell> orderOf = new HashMap<>();
        return table.get(Column.JOB).isByWords()
                && noneIsByWords(table, Column.PRODUCT, Column.OPERATION, Column.STEP, Column.DURATION)
                && table.lines.stream().allMatch(line -> {
                    Cell order = line.get(Column.JOB).cell();
                    return order.isEmpty()
                            || orderOf.computeIfAbsent(line.get(Column.PRODUCT).cell(), part -> order)
                                    .equals(order);
                });
    }

    /** A job with several parts is one route, unless two of them have the same operation. */
    private static void settleParts(Table table) {
        Heading part = table.get(Column.PRODUCT);
        Column name = table.has(Column.STEP) ? Column.STEP : Column.OPERATION;
        if (!part.isPresent()
                || part.isStated()
                || !table.has(name)
                || table.get(Column.JOB).evidence.compareTo(Heading.Evidence.OWN_HEADER) < 0) {
            return;
        }
        Map<List<String>, String> partOf = new HashMap<>();
        String job = "";
        String own = "";
        for (Line line : table.lines) {
            String above = job;
            job = line.get(Column.JOB).isEmpty() ? job : line.get(Column.JOB).value();
            own = !line.get(part).isNone() ? line.get(part).value() : job.equals(above) ? own : "";
            String other = partOf.putIfAbsent(List.of(job, line.get(name).value()), own);
            if (!line.get(name).isEmpty() && other != null && !other.equals(own)) {
                return;
            }
        }
        Map<String, String> first = new HashMap<>();
        if (partOf.entrySet().stream()
                .anyMatch(each -> !each.getValue().isEmpty()
                        && !first.computeIfAbsent(each.getKey().get(0), key -> each.getValue())
                                .equals(each.getValue()))) {
            table.warn(Message.of("table.partsAsOneRoute")
                    .with("header", part.text)
                    .with("option", part.option(Column.PRODUCT)));
            part.passOver();
        }
    }

    private static void settleOperations(Table table) {
        // A laboratory's test is its operation, unless the steps tell its operations apart already.
        Heading test = table.first(each -> each.plainName().matches("(试验|检测)项目") && each.isUnused());
        if (!table.has(Column.OPERATION) && (!table.has(Column.STEP) || differsWithinAStep(test))) {
            test.assign(Column.OPERATION);
        }
        if (table.get(Column.STEP).isByWords()) {
            table.get(Column.STEP).keepOnlyIf(RoutingColumns::isNumber);
        }
        List<Heading> claiming = table.claiming(Column.OPERATION);
        List<Heading> numbers = claiming.stream()
                .filter(each -> each.mostly(RoutingColumns::isNumber))
                .toList();
        List<Heading> labels =
                claiming.stream().filter(each -> each.words().isLabel()).toList();
        if (claiming.size() == 2 && numbers.size() == 1) {
            settleNumberAndName(numbers.get(0), claiming.get(1 - claiming.indexOf(numbers.get(0))));
        } else if (claiming.size() == 2 && claiming.get(0).evidence == claiming.get(1).evidence && labels.size() == 1) {
            labels.get(0).assign(Column.OPERATION);
        }
        if (table.get(Column.OPERATION).isByWords()
                && isByName(table.get(Column.STEP))
                && noneIsByWords(table, Column.JOB, Column.MACHINE, Column.DURATION)) {
            // Schedules of such a table know its operations by their steps.
            table.get(Column.OPERATION).release();
        }
        table.standIn(Column.OPERATION, Column.STEP);
    }

    private static boolean differsWithinAStep(Heading names) {
        Map<List<String>, String> first = new HashMap<>();
        return JobNames.filledIn(names.table).stream()
                .filter(line ->
                        !line.get(names).isEmpty() && !line.get(Column.STEP).isEmpty())
                .anyMatch(line -> !first.computeIfAbsent(
                                List.of(
                                        line.get(Column.JOB).value(),
                                        line.get(Column.STEP).value()),
                                key -> line.get(names).value())
                        .equals(line.get(names).value()));
    }

    /** Of "Op no" and "Operation name", the number is the step. */
    private static void settleNumberAndName(Heading number, Heading name) {
        if (number.evidence.compareTo(name.evidence) > 0 || number.isStated()) {
            return;
        }
        name.assign(Column.OPERATION);
        // An "operation id" may be the code of a kind of work, which says nothing of the order, so it must rise with
        // the rows.
        Map<Cell, Integer> last = new HashMap<>();
        if (!number.table.has(Column.STEP)
                && (!number.words().words().contains("id")
                        || number.table.lines.stream().allMatch(line -> {
                            int step = isNumber(line.get(number).cell())
                                    ? Integer.parseInt(line.get(number).value())
                                    : -1;
                            return step
                                    >= Objects.requireNonNullElse(
                                            last.put(line.get(Column.JOB).cell(), step), 0);
                        }))) {
            number.assign(Column.STEP);
            number.assume(Message.of("table.stepColumn")
                    .with("header", number.text)
                    .with("option", number.option(Column.IGNORE)));
        }
    }

    /**
     * With no column of operations, each row is one. But if another column has one value for neighbouring rows of a job,
     * and then another, it may name operations that have a choice of machines.
     */
    static boolean mayHideOperations(Heading unused) {
        List<Line> lines = unused.table.lines;
        boolean repeats = false;
        boolean changes = false;
        for (int at = 1; at < lines.size(); at++) {
            Line line = lines.get(at);
            Line above = lines.get(at - 1);
            Predicate<Column> continues = column -> line.get(column).isEmpty()
                    || line.get(column).cell().equals(above.get(column).cell());
            if (continues.test(Column.JOB)
                    && continues.test(Column.PRODUCT)
                    && !line.get(unused).isEmpty()) {
                boolean same = line.get(unused).cell().equals(above.get(unused).cell());
                repeats |= same && !continues.test(Column.MACHINE);
                changes |= !same && !above.get(unused).isEmpty();
            }
        }
        return repeats && changes && unused.claim == null;
    }

    private static boolean isNumber(Cell cell) {
        return cell.text().matches("\\d{1,9}");
    }
}
