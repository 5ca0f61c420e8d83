package io.github.gjsp.io.workbook;

import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.message.internal.Word;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What a column can hold. Where a header could be two of these, it is the earlier. The file workbook.txt has the rest. */
public enum Column {
    PRODUCT,
    WORK_CENTRE,
    JOB,
    OPERATION,
    STEP,
    MACHINE,
    DURATION,
    COMBINED,
    RELEASE,
    DUE,
    WEIGHT,
    FAMILY,
    LAG,
    PAUSABLE,
    AFTER,
    START,
    END,
    FROM,
    TO,
    PER_PIECE,
    SPEED,
    SETUP,
    PERIOD,
    DAYS,
    DATE,
    DEFAULT_SETUP,
    INITIAL_FAMILY,
    PREPARING,
    OWNER,
    KEY,
    VALUE,
    POSITION,
    ACTUAL_START,
    ACTUAL_END,
    REMAINING,
    PINNED,
    MARK,
    QUANTITY,
    PRIORITY,
    UNIT,
    COUNT,
    BASE_QUANTITY,
    STATUS,
    DONE,
    ID,
    RESOURCE,
    CAPACITY,
    UNITS,
    ROLE,
    NEEDS,
    WORKER,
    WITH,
    BATCH,
    SIZE,
    SHIFT,
    NOT_BEFORE,
    MAX_WAIT,
    BLOCKING,
    TRANSFER_QUANTITY,
    FIRST_LOT,
    HARD_DEADLINE,
    LOCATION,
    TRAVEL_TIME,
    TIME_TO,
    HANDOVER,
    HANDOVERS,
    SETUP_NEEDS,
    LEAVES,
    SETUP_START,
    SETUP_END,
    SETUP_WITH,
    WEEK,
    VALID_FROM,
    VALID_TO,
    ON_DAY,
    ALTERNATIVE,
    ALTERNATIVE_ID,
    FOLLOWS,
    MODE,
    MODE_COST,
    SPLIT_INTO_LOTS_OF,
    NUMBER_OF_LOTS,
    LOT_OF,
    MACHINE_TIME,
    TIME_LIST,
    ROUTE,
    STEP_MACHINE,
    STEP_TIME,
    NAME,
    ORIGIN,
    ZONE,
    NOW,
    CLOCK_UNIT,
    TIME_STEP,
    TICKS_PER_UNIT,
    OBJECTIVE,
    ANY_HANDOVER,
    LANGUAGE,
    WEEK_ONE,
    IGNORE;

    /** The column that an option or a mapping means by a word. */
    public static Column named(String meaning) {
        List<Column> all = Stream.of(values())
                .filter(column -> !SheetKind.SETTINGS.has(column))
                .toList();
        String normal = Spelling.normal(meaning);
        return all.stream()
                .filter(column -> column.isOwnHeader(normal))
                .findFirst()
                .or(() -> Optional.ofNullable(Map.of(
                                "姓名",
                                RESOURCE,
                                "批容量",
                                BATCH,
                                "占用容量",
                                SIZE,
                                "order",
                                JOB,
                                "part",
                                PRODUCT,
                                "workcenter",
                                WORK_CENTRE,
                                "batch",
                                BATCH,
                                "size",
                                SIZE)
                        .get(normal)))
                .or(() -> all.stream()
                        .filter(column ->
                                Description.of(column).first().chinese().equals(normal))
                        .findFirst())
                .orElseThrow(() -> new BadArgument(Message.of("table.unknownMeaning")
                        .with("meaning", meaning)
                        .with("meanings", all.stream().map(Column::word).toList())));
    }

    /** The header that we write. */
    public String header() {
        return Description.of(this).first().header();
    }

    /** This and the next two take a header in its {@linkplain Spelling#normal normal spelling}. */
    public boolean isOwnHeader(String normal) {
        SheetColumn first = Description.of(this).first();
        return Description.of(this).own().equals(normal)
                || (first.chinese().equals(normal) && first.uses().contains("certain"));
    }

    public boolean isCalled(String normal) {
        return Description.of(this).headers().contains(normal);
    }

    /** Whether this is what is left of one of its headers without its unit, and without words such as "id" and "planned". */
    public boolean isMeantBy(String normal) {
        return !Description.of(this).words().isEmpty()
                && (isCalled(normal) || Description.of(this).words().contains(normal));
    }

    /** Whether several columns of one table may hold it. */
    public boolean isRepeatable() {
        return Description.of(this).first().uses().contains("several");
    }

    /** Whether its header may name a unit of time. */
    public boolean holdsTimes() {
        return Description.of(this).first().type().isTime();
    }

    /** Its header, for a message. */
    public Word word() {
        return Description.of(this).first().word();
    }
}
