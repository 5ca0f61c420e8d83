package io.github.gjsp.io.guess;

import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.problemtable.JobNames;
import io.github.gjsp.io.problemtable.OperationTimes;
import io.github.gjsp.io.table.HeaderWords;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.time.TimeSum;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.message.Message;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;

/** Settles which times of a table of routings are for a piece and which for the lot, and says what is in doubt. */
final class TimeColumns {
    private final Table table;
    private final Table orders;
    private final boolean byProduct;
    private final boolean hasQuantity;

    TimeColumns(Table table, Table orders, boolean byProduct) {
        this.table = table;
        this.orders = orders;
        this.byProduct = byProduct;
        if (orders.has(Column.QUANTITY)) {
            table.get(Column.QUANTITY).release();
        }
        hasQuantity = table.has(Column.QUANTITY) || orders.has(Column.QUANTITY);
        if (byProduct && !table.has(Column.PER_PIECE)) {
            table.claiming(Column.DURATION).stream()
                    .filter(each -> !each.isStated()
                            && !each.means(Column.TIME_LIST)
                            && each.words().isRunTime())
                    .findFirst()
                    .ifPresent(this::takePerPiece);
        }
        if (table.has(Column.DURATION)
                && !table.get(Column.PER_PIECE).isStated()
                && !hasQuantity
                && !orders.isPresent()) {
            table.get(Column.PER_PIECE).release();
        }
        if (!table.has(Column.PER_PIECE)) {
            table.get(Column.BASE_QUANTITY).release();
        }
    }

    private void takePerPiece(Heading run) {
        List<Heading> others = table.where(each -> each.claim == Column.DURATION && each != run);
        run.assign(Column.PER_PIECE);
        if (!table.has(Column.DURATION) && others.size() == 1) {
            others.get(0).assign(Column.DURATION);
        }
        run.assume(Message.of("table.perPieceAssumed")
                .with("header", run.text)
                .with("option", run.option(Column.DURATION)));
    }

    /** Beside a time, pieces in an hour are a note. */
    static void settleSpeed(Table table) {
        if (table.hasAny(Column.DURATION, Column.PER_PIECE)
                && !table.get(Column.SPEED).isStated()) {
            table.get(Column.SPEED).release();
        }
        table.standIn(Column.PER_PIECE, Column.SPEED);
    }

    /** Names a rate that stands where a time should. True if it surely is one, so that no more needs saying. */
    boolean refusesRate() {
        List<Heading> times = table.all(
                Column.DURATION,
                Column.PER_PIECE,
                Column.SPEED,
                Column.MACHINE_TIME,
                Column.STEP_TIME,
                Column.ROUTE,
                Column.TIME_LIST);
        List<Heading> rates = times.isEmpty()
                ? table.where(each -> each.isUnused() && each.words().mayBeARate())
                : times.stream()
                        .filter(each -> each.words().isPiecesPerTime() && !each.means(Column.SPEED))
                        .toList();
        for (Heading rate : rates) {
            HeaderWords words = rate.words();
            String option = rate.option(Column.SPEED)
                    .english()
                    .replaceFirst("\"$", words.isPiecesPerTime() ? "\"" : " (per hour)\"");
            boolean mayBeASpeed = words.isPiecesPerTime()
                    ? words.unit() != TimeUnits.Unit.UNSTATED
                    : !rate.text.matches("(?s).*\\d.*");
            table.refuse(Message.of("table.rateColumn")
                    .with("header", rate.text)
                    .with(
                            "advice",
                            mayBeASpeed
                                    ? Message.of("table.useAsSpeed").with("option", option)
                                    : Message.of("table.addPerPiece")));
        }
        return rates.stream().anyMatch(rate -> rate.words().isPiecesPerTime());
    }

    /** Refuses a time per piece beside a column that may well be the quantity, and is not understood. */
    void requireQuantity() {
        Table source = orders.isPresent() ? orders : table;
        if (!hasQuantity
                && table.hasTimesPerPiece()
                && source.unused().stream().anyMatch(each -> each.mostly(TimeCellReader::looksLikeALength))) {
            source.require(List.of(Column.QUANTITY), "");
        }
    }

    /** Spreadsheets often work the sum out in a column of its own. Its parts must not be counted again. */
    private boolean dropsPartsOfATotal() {
        Heading perPiece = table.get(Column.PER_PIECE);
        if (!table.has(Column.DURATION)
                || !perPiece.isPresent()
                || perPiece.isStated()
                || table.get(Column.QUANTITY).isBlank()) {
            return false;
        }
        for (List<Column> parts : List.of(List.of(Column.PER_PIECE), List.of(Column.PER_PIECE, Column.SETUP))) {
            if (table.diagnostics.quietly(() -> addUpToTheDuration(parts))) {
                table.warn(Message.of("table.totalColumn")
                        .with("header", table.get(Column.DURATION).text)
                        .with("withSetup", parts.size() > 1 ? Message.of("table.setupPlus") : "")
                        .with("option", perPiece.option(Column.PER_PIECE)));
                parts.forEach(part -> table.get(part).passOver());
                table.get(Column.BASE_QUANTITY).passOver();
                return true;
            }
        }
        return false;
    }

    private boolean addUpToTheDuration(List<Column> parts) {
        TimeCellReader reader = new TimeCellReader(table.diagnostics.options);
        reader.observe(table.fields(Column.DURATION, Column.PER_PIECE, Column.SETUP, Column.QUANTITY));
        OperationTimes times = new OperationTimes(reader);
        return JobNames.filledIn(table).stream().allMatch(line -> {
            double total = seconds(times.of(line, List.of(Column.DURATION), null));
            // The total may have been rounded for show.
            return Math.abs(seconds(times.of(line, parts, null)) - total) <= total / 100;
        });
    }

    private static double seconds(TimeSum sum) {
        return sum.inSeconds(ChronoUnit.MINUTES).terms().stream()
                .mapToDouble(
                        term -> term.amount().doubleValue() / term.divisor().doubleValue())
                .sum();
    }

    void explain() {
        Heading release = table.get(Column.RELEASE);
        if (byProduct && !release.isStated() && Spelling.normal(release.name).startsWith("ready")) {
            table.warn(Message.of("table.releaseAssumed")
                    .with("header", release.text)
                    .with("option", release.option(Column.SETUP)));
        }
        Heading duration = table.get(Column.DURATION);
        if (!dropsPartsOfATotal()
                && hasQuantity
                && !table.hasTimesPerPiece()
                && !duration.isStated()
                && duration.words().basis() != HeaderWords.Basis.LOT) {
            table.warn(
                    duration.means(Column.DURATION) && !duration.text.isEmpty()
                            ? Message.of("table.lotTimeAssumed")
                                    .with("header", duration.text)
                                    .with("option", duration.option(Column.PER_PIECE))
                            : Message.of("table.lotTimes"));
        }
        if (table.hasAny(Column.SETUP, Column.PER_PIECE)) {
            List<Message> parts = Stream.of(Column.SETUP, Column.DURATION, Column.PER_PIECE)
                    .filter(table::has)
                    .map(column -> Message.of("table.timePart")
                            .with(
                                    "factor",
                                    column != Column.PER_PIECE
                                            ? ""
                                            : table.get(column).means(Column.SPEED)
                                                    ? Message.of("table.quantityOver")
                                                    : Message.of("table.timesQuantity"))
                            .with("header", table.get(column).text))
                    .toList();
            Heading base = table.get(Column.BASE_QUANTITY);
            table.diagnostics.assume(Message.of("table.timeFormula")
                    .with("parts", parts)
                    .with(
                            "perBase",
                            base.isPresent() ? Message.of("table.perBase").with("header", base.text) : "")
                    .with(
                            "machineTime",
                            table.hasAny(Column.DURATION, Column.PER_PIECE)
                                    ? ""
                                    : Message.of("table.plusMachineTime")));
        }
    }
}
