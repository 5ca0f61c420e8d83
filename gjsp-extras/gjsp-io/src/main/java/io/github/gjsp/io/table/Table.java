package io.github.gjsp.io.table;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.sheet.Sheet;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A sheet whose header row is found, and whose columns are known by their meaning. */
public final class Table {
    private static final Set<Column> OFTEN_TWICE =
            EnumSet.of(Column.QUANTITY, Column.PRIORITY, Column.COUNT, Column.UNIT, Column.STATUS, Column.DONE);

    /** Of two synonyms, such as "machine id" and "machine name", the code is what other sheets refer to. */
    private static final Comparator<Heading> RANK = Comparator.<Heading, Heading.Evidence>comparing(
                    each -> each.evidence)
            .thenComparing(
                    each -> each.said.stream().anyMatch(each.table.diagnostics.options.columns.entries::contains))
            .thenComparing(
                    each -> each.claim == Column.OPERATION || !each.words().isLabel());

    public final SheetKind kind;
    public final Sheet sheet;
    public final Diagnostics diagnostics;
    public final List<Line> lines = new ArrayList<>();
    public final List<Join> joins = new ArrayList<>();

    /** Whether a join has repeated some rows. */
    public boolean fansOut;

    final HeaderRows header;
    /** What is said once the table is known to count. */
    final List<Message> notes = new ArrayList<>();

    private final List<Heading> headings = new ArrayList<>();
    private final Heading absent = new Heading(this, this, -1, Header.NONE);
    private final Map<Column, Heading> chosen = new EnumMap<>(Column.class);
    /** The columns that two headers claim equally, each with the later of them. */
    private final Map<Column, Heading> rivals = new EnumMap<>(Column.class);

    private boolean isRefused;

    private Table(
            SheetKind kind, Sheet sheet, Diagnostics diagnostics, HeaderRows header, IntFunction<Header> headers) {
        this.kind = kind;
        this.sheet = sheet;
        this.diagnostics = diagnostics;
        this.header = header;
        header.below().stream().filter(row -> !header.isRepeatedIn(row)).forEach(row -> lines.add(new Line(this, row)));
        int width = header.below().stream()
                .mapToInt(Row::width)
                .reduce(header.headers().size(), Math::max);
        IntStream.range(0, width).forEach(index -> headings.add(new Heading(this, this, index, headers.apply(index))));
    }

    /** A sheet that has no header. */
    public static Table plain(SheetKind kind, Sheet sheet, Diagnostics diagnostics) {
        return new Table(kind, sheet, diagnostics, HeaderRows.none(sheet), index -> Header.NONE);
    }

    /** In place of a sheet that the file lacks. */
    public static Table none(SheetKind kind, Diagnostics diagnostics) {
        return plain(kind, new Sheet("", false, '\0', List.of()), diagnostics);
    }

    /** Each column gets the meaning that its header claims. Nothing is reported, since the sheet may turn out to be something else. */
    public static Table of(SheetKind kind, Sheet sheet, Diagnostics diagnostics) {
        return kind.hasNoHeader()
                ? plain(kind, sheet, diagnostics)
                : of(
                        kind,
                        sheet,
                        diagnostics.options.guessesNothing ? kind.meanings() : kind.knownByHeader(),
                        diagnostics);
    }

    /** The same with only these meanings. */
    public static Table of(SheetKind kind, Sheet sheet, Set<Column> allowed, Diagnostics diagnostics) {

        Mapping mapping = diagnostics.mappingOf(sheet);
        HeaderRows header = mapping.ofSheet().contains(Mapping.NO_HEADER)
                ? HeaderRows.none(sheet)
                : HeaderRows.of(kind, sheet.rows(), allowed, mapping);
        Table table = new Table(
                kind,
                sheet,
                diagnostics,
                header,
                index -> header.get(index)
                        .as(mapping.ofColumn(index), allowed)
                        .onlyIfStated(diagnostics.options.guessesNothing ? mapping : null));
        for (Mapping.Entry entry : mapping.entries) {
            if (entry.addsAColumn()) {
                table.headings.add(new Heading(
                        table,
                        table,
                        table.headings.size(),
                        Header.unknown(entry.column()).as(List.of(entry), allowed)));
            }
        }
        table.headings.forEach(table::offer);
        mapping.entries.stream().filter(Mapping.Entry::isAFilter).forEach(entry -> RowFilter.apply(table, entry));
        return table;
    }

    /** Takes in the other table's columns, with the meanings that their headers claim. */
    public void join(Join join) {
        Table side = join.side();
        UnquotedSeparators.report(this);
        UnquotedSeparators.report(side);
        List<Line> joined = join.lines();
        fansOut |= joined.size() > lines.size();
        joins.add(join);
        lines.clear();
        lines.addAll(joined);
        for (Heading each : side.headings) {
            Heading own = new Heading(
                    this,
                    side,
                    each.index,
                    new Header(each.text, each.name, each.claim, each.unit, each.evidence, each.said));
            headings.add(own);
            own.isAKey = join.sideKeys().contains(each);
            own.isExplained = each.isExplained;
            if (!each.isExplained && (!own.isAKey || (each.claim != null && !has(each.claim)))) {
                offer(own);
                diagnostics.joined.add(List.of(side.sheet, each.index));
            }
        }
        join.keys().forEach(key -> key.isAKey = true);
    }

    /** This, and the tables that are joined to it. */
    public Stream<Table> parts() {
        return Stream.concat(Stream.of(this), joins.stream().map(Join::side));
    }

    /** That of its sheet, or else of its file. */
    public String name() {
        return diagnostics.namesOf(sheet).get(0);
    }

    private void offer(Heading heading) {
        diagnostics.matched.addAll(heading.said);
        Column column = heading.claim;
        if (column == null || column == Column.IGNORE) {
            return;
        }
        int lead = has(column) ? RANK.compare(heading, get(column)) : 1;
        if (column.isRepeatable()) {
            heading.add(column);
        } else if (lead > 0) {
            heading.assign(column);
        } else if (lead == 0) {
            rivals.put(column, heading);
        }
    }

    /** Two columns that may well mean something else are both left out. Any other two with one meaning are an error. */
    public void settleRivals() {
        new EnumMap<>(rivals).forEach((column, rival) -> {
            if (rival.isByWords() || (OFTEN_TWICE.contains(column) && !rival.isStated())) {
                get(column).release();
            } else {
                new Field(rival, rival.source.header.top(), Cell.EMPTY)
                        .error(Message.of("table.rivalColumns")
                                .with("other", get(column).text)
                                .with("meaning", column.word())
                                .with("option", rival.option(rival.isStated() ? Column.IGNORE : column)));
            }
        });
        rivals.clear();
    }

    void choose(Column column, Heading heading) {
        if (heading.isPresent()) {
            heading.meaning = column;
            chosen.putIfAbsent(column, heading);
        }
    }

    void forget(Heading heading) {
        Column column = heading.meaning;
        heading.meaning = null;
        chosen.values().remove(heading);
        if (column != null && column.isRepeatable()) {
            choose(column, first(each -> each.means(column)));
        }
        rivals.entrySet().removeIf(rival -> rival.getValue() == heading || !has(rival.getKey()));
    }

    /** Lets a column be found in place of one that is missing. It keeps its own meaning. */
    public void standIn(Column missing, Column present) {
        if (!has(missing) && has(present)) {
            chosen.put(missing, requireNonNull(chosen.remove(present)));
            Optional.ofNullable(rivals.remove(present)).ifPresent(rival -> rivals.put(missing, rival));
        }
    }

    /** Gives the column that stands in for another that one's meaning. */
    public void relabel(Column column) {
        get(column).meaning = column;
    }

    /** The same for all that stand in on this kind of sheet. One that adds nothing to the column that is there is unused. */
    public void standIns() {
        kind.columns()
                .forEach(each -> each.standsFor().ifPresent(missing -> {
                    standIn(missing, each.column());
                    if (each.uses().contains("only")) {
                        get(each.column()).release();
                    }
                }));
    }

    public boolean isPresent() {
        return !sheet.rows().isEmpty();
    }

    public boolean has(Column column) {
        return chosen.containsKey(column);
    }

    public boolean hasTimesPerPiece() {
        return headings.stream().anyMatch(Heading::isPerPiece);
    }

    public boolean hasAny(Column... columns) {
        return Stream.of(columns).anyMatch(this::has);
    }

    /** A column with no cells, if the table lacks it. */
    public Heading get(Column column) {
        return chosen.getOrDefault(column, absent);
    }

    public Heading heading(int index) {
        return index >= 0 && index < headings.size() && headings.get(index).source == this
                ? headings.get(index)
                : absent;
    }

    public List<Heading> where(Predicate<Heading> test) {
        return headings.stream().filter(test).toList();
    }

    /** The first column that passes the test, or one with no cells. */
    public Heading first(Predicate<Heading> test) {
        return headings.stream().filter(test).findFirst().orElse(absent);
    }

    /** All the columns that have one of these meanings, from left to right. */
    public List<Heading> all(Column... meanings) {
        return where(heading -> heading.meaning != null && List.of(meanings).contains(heading.meaning));
    }

    /** The columns whose headers say that they hold this, whether or not they were chosen. */
    public List<Heading> claiming(Column column) {
        return where(heading -> heading.claim == column);
    }

    public List<Heading> unused() {
        return where(Heading::isUnused);
    }

    public Stream<Field> fields(Column... columns) {
        return Stream.of(columns).flatMap(column -> get(column).fields());
    }

    /** Reports the columns that are missing. {@code layouts} says what is read, for a table that no option would mend. */
    public boolean require(List<Column> columns, Object layouts) {
        List<Column> missing = columns.stream().filter(column -> !has(column)).toList();
        Map<Column, Message> advice = ColumnAdvice.forAll(this, missing);
        for (Column column : missing) {
            refuse(Message.of("table.missingColumn")
                    .with("meaning", column.word())
                    .with("advice", advice.getOrDefault(column, Messages.NOTHING))
                    .with("layouts", advice.isEmpty() && column == missing.get(missing.size() - 1) ? layouts : ""));
        }
        return missing.isEmpty();
    }

    /** Reports what is wrong with the table as a whole, and drops its rows if it lacks a column. */
    public void check(List<Column> required, Object layouts) {
        settleRivals();
        parts().forEach(part -> part.notes.forEach(diagnostics::assume));
        UnquotedSeparators.report(this);
        if (isRefused || !require(required, layouts)) {
            lines.clear();
        } else {
            UnusedColumns.warn(this);
        }
    }

    /** How many different things its headers claim to hold. */
    public long fit() {
        return headings.stream()
                .map(each -> each.claim)
                .filter(claim -> claim != null && claim != Column.IGNORE)
                .distinct()
                .count();
    }

    /** Reports an error of the table as a whole, after which its rows are not read. */
    public void refuse(Message message) {
        isRefused = true;
        new Field(absent, header.top(), Cell.EMPTY).error(message);
    }

    public boolean isRefused() {
        return isRefused;
    }

    public void warn(Message message) {
        diagnostics.warn(sheet, message);
    }
}
