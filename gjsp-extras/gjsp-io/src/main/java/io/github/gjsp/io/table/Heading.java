package io.github.gjsp.io.table;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Word;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One column of a table: what its header says, and what it is read as. */
public final class Heading {
    /** Why a header is thought to mean something, from the weakest reason on. */
    public enum Evidence {
        WORDS,
        NONE,
        SYNONYM,
        OWN_HEADER,
        STATED
    }

    public final Table table;
    /** The table of its own sheet, which differs if that is joined to another. */
    public final Table source;

    /** From 0, or -1 for a column that the table lacks. */
    public final int index;

    public final String text;
    /** The header without its unit. */
    public final String name;

    public final Evidence evidence;
    /** What the header says that it holds, whether or not it is read so. */
    public final @Nullable Column claim;

    public final List<Mapping.Entry> said;
    public TimeUnits.Unit unit;
    /** For a column of times, the one that has each row's unit. */
    public @Nullable Heading units;

    /** Whether the mapping adds it to the sheet. */
    private final boolean isAdded;

    private final boolean saysPerPiece;

    @Nullable
    Column meaning;

    boolean isExplained;
    boolean isAKey;

    Heading(Table table, Table source, int index, Header header) {
        this.table = table;
        this.source = source;
        this.index = index;
        text = header.text();
        name = header.name();
        evidence = header.evidence();
        claim = header.column();
        said = header.said();
        unit = header.unit();
        saysPerPiece = text.length() <= Header.LONGEST
                && Stream.concat(Stream.of(text), said.stream().map(Mapping.Entry::means))
                        .anyMatch(words -> HeaderWords.of(words).basis() == HeaderWords.Basis.PIECE);
        isAdded = !said.isEmpty() && said.get(0).addsAColumn();
    }

    public boolean isPresent() {
        return index >= 0;
    }

    public Optional<Column> meaning() {
        return Optional.ofNullable(meaning);
    }

    public boolean means(Column column) {
        return meaning == column;
    }

    /** Gives it a meaning, in place of any that it had and of any other column that had this one. */
    public void assign(Column column) {
        if (isPresent()) {
            table.get(column).release();
            add(column);
        }
    }

    /** The same for a meaning that several columns may have. */
    public void add(Column column) {
        release();
        table.choose(column, this);
    }

    /** Takes its meaning back, so that it is unused. */
    public void release() {
        table.forget(this);
    }

    /** Leaves it unread without the routine warning, which is not needed or has been given. */
    public void passOver() {
        release();
        isExplained = true;
    }

    /** Whether it is passed over, and no key or column of units. */
    public boolean isPassedOver() {
        return isExplained && !isAKey && table.first(each -> each.units == this).index < 0;
    }

    /** Whether it has no meaning yet, is not ignored, and has a header or a value. */
    public boolean isUnused() {
        return meaning == null
                && !isExplained
                && !isAKey
                && claim != Column.IGNORE
                && (!text.isEmpty() || fields().anyMatch(field -> !field.isEmpty()));
    }

    public boolean isStated() {
        return evidence == Evidence.STATED;
    }

    /** Whether the mapping gives it this meaning, which its header alone could not. */
    public boolean isStated(Column column) {
        return !said.isEmpty() && said.get(0).meaning() == column;
    }

    /** Whether the mapping gives it this meaning, or it is unused and its header may have that. */
    public boolean mayHold(Column column) {
        return isStated(column) || (said.isEmpty() && column.isCalled(plainName()) && isUnused());
    }

    /** Whether its times are multiplied by the quantity. A column that a machine heads may say so too. */
    public boolean isPerPiece() {
        return meaning == Column.PER_PIECE
                || meaning == Column.SPEED
                || (saysPerPiece
                        && meaning != null
                        && meaning.compareTo(Column.MACHINE_TIME) >= 0
                        && meaning.compareTo(Column.STEP_TIME) <= 0);
    }

    public boolean isByWords() {
        return evidence == Evidence.WORDS;
    }

    public boolean hasOwnHeader(Column column) {
        return column.isOwnHeader(plainName());
    }

    public boolean isCertainly(Column column) {
        return isStated(column) || hasOwnHeader(column);
    }

    /** The header in its normal spelling, without a remark in brackets. */
    public String plainName() {
        return Spelling.normal(text.split("[(\\[（]", 2)[0]);
    }

    public HeaderWords words() {
        return HeaderWords.of(text.length() > Header.LONGEST ? "" : text);
    }

    /** Its header, or else its letter as a mapping has it. */
    public String label() {
        return text.isEmpty() ? "#" + Row.columnName(index) : text;
    }

    /** What a mapping calls it: by its header, unless that would not tell it from others. */
    public String reference() {
        String key = Mapping.keyOf(text);
        boolean tells = !key.isEmpty()
                && !key.startsWith("#")
                && text.length() <= Header.LONGEST
                && source.where(each -> each.source == source
                                        && Mapping.keyOf(each.text).equals(key))
                                .size()
                        == 1;
        return tells || isAdded ? text : "#" + Row.columnName(index);
    }

    /** Whether a mapping would mean it by these names. */
    public boolean isCalled(String sheet, String column) {
        String key = Mapping.keyOf(column.strip());
        return (key.equals(Spelling.normal(text)) || key.equals("#" + Row.columnName(index)))
                && Mapping.names(sheet, table.diagnostics.namesOf(source.sheet));
    }

    /** The option that gives it a meaning. */
    public Word option(Column column) {
        return ColumnAdvice.option(Word.same(label()), column);
    }

    Cell cellIn(Row row) {
        return !isAdded
                ? row.get(index)
                : text.equals(Mapping.ROW)
                        ? Cell.number(row.number())
                        : new Cell(Cell.Kind.TEXT, text.substring(Mapping.VALUE.length()));
    }

    public Stream<Field> fields() {
        return isPresent() ? table.lines.stream().map(line -> line.get(this)) : Stream.empty();
    }

    public Stream<Field> filled() {
        return fields().filter(field -> !field.isNone());
    }

    public boolean isBlank() {
        return fields().allMatch(Field::isNone);
    }

    /** The different texts of its cells. */
    public Set<String> values() {
        return fields().filter(field -> !field.isEmpty())
                .map(Field::value)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether it has a value, and at least half of its values pass the test. */
    public boolean mostly(Predicate<Cell> test) {
        return !isBlank()
                && filled().mapToInt(field -> test.test(field.cell()) ? 1 : -1).sum() >= 0;
    }

    public boolean mostly(Pattern form) {
        return mostly(cell -> form.matcher(cell.text()).matches());
    }

    /** A header such as "setup" or "priority" is used for other things too, which its cells then show. */
    public void keepOnlyIf(Predicate<Cell> test) {
        if (!isStated() && !isBlank() && !mostly(test)) {
            release();
        }
    }

    public void assume(Message message) {
        table.diagnostics.assume(message);
    }
}
