package io.github.gjsp.io.guess;

import io.github.gjsp.io.resourcetable.WholeNumbers;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.message.Message;
import java.util.List;
import java.util.regex.Pattern;

/** Settles which columns hold the room in a batch machine and the room that a task takes. Their headers often mean a lot's size or number. */
final class BatchColumns {
    private static final Pattern CAPACITY = Pattern.compile(
            "(max|load|furnace|oven)?(capacity|load)|loadsize|room|places|slots|kapazität|fassungsvermögen|容量");

    private BatchColumns() {}

    /** {@code tasks} has the routings first. */
    static void settle(Table machines, List<Table> tasks) {
        boolean hasSizes = tasks.get(0)
                .first(each -> each.mayHold(Column.SIZE) && !each.isBlank() && holdsNumbers(each))
                .isPresent();
        for (Heading heading : machines.where(each -> each.mayHold(Column.BATCH))) {
            boolean isCertain = heading.isCertainly(Column.BATCH);
            if (!machines.has(Column.BATCH) && (isCertain || isRoom(heading, hasSizes))) {
                heading.assign(Column.BATCH);
                if (!isCertain && !heading.isBlank()) {
                    heading.assume(Message.of("staff.batchColumn")
                            .with("header", heading.text)
                            .with("option", heading.option(Column.IGNORE)));
                }
            } else if (holdsNumbers(heading)) {
                leaveOut(heading, Message.of("staff.mayBeLotSize"));
            }
        }
        if (machines.get(Column.BATCH).isBlank()) {
            machines.where(each -> each.isUnused() && mayBeRoom(each))
                    .forEach(each -> leaveOut(each, Message.of("staff.mayBeOutput")));
        }
        tasks.forEach(table -> table.first(each -> each.mayHold(Column.SIZE)
                        && (each.isCertainly(Column.SIZE) || (machines.has(Column.BATCH) && holdsNumbers(each))))
                .assign(Column.SIZE));
    }

    /** Lot sizes and lot numbers stand beside every machine, while few machines run batches. */
    private static boolean isRoom(Heading heading, boolean hasSizes) {
        boolean onAll = heading.table.lines.size() > 1
                && heading.fields()
                        .allMatch(field -> !field.isNone()
                                && WholeNumbers.in(field.value()).orElse(2L) > 1);
        return holdsNumbers(heading) && (hasSizes || (heading.plainName().matches("batch|批容量") && !onAll));
    }

    private static boolean mayBeRoom(Heading heading) {
        return CAPACITY.matcher(heading.plainName()).matches()
                && heading.fields()
                        .anyMatch(field -> WholeNumbers.in(field.value()).orElse(0L) > 1);
    }

    private static boolean holdsNumbers(Heading heading) {
        return heading.isBlank()
                || heading.mostly(cell -> cell.text().matches("-?[\\d.,]+")
                        || WholeNumbers.in(cell.text()).isPresent());
    }

    private static void leaveOut(Heading heading, Message doubt) {
        heading.table.warn(Message.of("staff.batchColumnIgnored")
                .with("header", heading.text)
                .with("doubt", doubt)
                .with("meaning", Column.BATCH.word())
                .with("option", heading.option(Column.BATCH)));
        heading.passOver();
    }
}
