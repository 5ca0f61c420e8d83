package io.github.gjsp.io.table;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.InvalidProblemException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** One cell of a table, which knows its place, so that every complaint about it names that. */
public record Field(Heading heading, Row row, Cell cell) {
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "ja", "wahr", "是", "可", "可以", "√", "✓");
    private static final Set<String> NO = Set.of("n", "0", "nein", "falsch", "不可", "不可以");
    private static final Pattern CLOSED = Pattern.compile(
            "closed.*|clsd|completed?|done|finished|ended|cancel(l?ed)?|stopped|teco|erledigt|abgeschlossen|storniert|已?(完成|完工|关闭|取消|结案|作废|终止|撤单|撤销)|已(结束|发货|交付|入库|出报告)");

    public Table table() {
        return heading.source;
    }

    public Diagnostics diagnostics() {
        return heading.table.diagnostics;
    }

    /** The cell's text as it stands. */
    public String value() {
        return cell.text();
    }

    /** A part of this cell, or what it stands for, in the same place. */
    public Field with(Cell part) {
        return new Field(heading, row, part);
    }

    public boolean isEmpty() {
        return cell.isEmpty();
    }

    /** The unit of a plain number here: that of the header, or else the row's own. */
    public TimeUnits.Unit unit() {
        Heading units = heading.units;
        if (units == null) {
            return heading.unit;
        }
        Field stated = new Field(units, row, row.get(units.index));
        return HeaderWords.unitIn(stated.cell())
                .or(() -> value().matches("0|.*[\\p{L}:].*")
                        ? Optional.empty()
                        : stated.wrong(Message.of("expected.unit")))
                .orElse(TimeUnits.Unit.UNSTATED);
    }

    public boolean isNone() {
        return cell.isNone();
    }

    /** The cell as a name, or nothing if it is empty or says none. */
    public Optional<String> name() {
        return isNone() ? Optional.empty() : text();
    }

    /** The cell as a name, or nothing if it is empty. */
    public Optional<String> text() {
        if (cell.kind() == Cell.Kind.DATE) {
            error(Message.of("cell.dateForName").with("value", value()));
        }
        return hasValue() && !cell.isEmpty() ? Optional.of(cell.shown()) : Optional.empty();
    }

    /** The cell as a name, with an error if there is none. */
    public Optional<String> requiredName(Message what) {
        requireFilled(what);
        return text();
    }

    /** The cell as a name, or else that of the row above. */
    public String nameOr(String above, Message what) {
        return (above.isEmpty() ? requiredName(what) : text()).orElse(above);
    }

    public Field requireFilled(Message what) {
        if (cell.isEmpty()) {
            error(Message.of("cell.missing").with("what", what));
        }
        return this;
    }

    /** False, with an error, for a formula that failed. */
    public boolean hasValue() {
        if (cell.kind() == Cell.Kind.ERROR) {
            error(Message.of("cell.formulaError").with("value", cell.fault()));
        }
        return cell.kind() != Cell.Kind.ERROR;
    }

    /** Whether it says yes in a word, and not with a sign that could be a name. */
    public boolean saysYes() {
        String word = value().toLowerCase(Locale.ROOT);
        return YES.contains(word) && !word.matches("[1xy]");
    }

    /** Whether it is a status by which nothing is left to do. */
    public boolean saysClosed() {
        return !isEmpty() && CLOSED.matcher(Spelling.normal(value())).matches();
    }

    public Optional<Boolean> truth() {
        return name().flatMap(name -> {
            String word = value().toLowerCase(Locale.ROOT);
            return YES.contains(word) || NO.contains(word)
                    ? Optional.of(YES.contains(word))
                    : wrong(Message.of("expected.yesOrNo"));
        });
    }

    /** The same where no is a word of its own, and no empty cell. */
    public Optional<Boolean> statedTruth() {
        return value().matches("(?i)no|false|否") ? Optional.of(false) : truth();
    }

    public <T> Optional<T> wrong(Message expected) {
        error(Message.of("cell.unreadable").with("value", value()).with("expected", expected));
        return Optional.empty();
    }

    /** Reports, at its first place only, something that one option settles for the whole file. */
    public <T> Optional<T> ask(String option, Message message) {
        if (diagnostics().isNew(option)) {
            error(message.at(Message.of("place.value").with("value", value())));
        }
        return Optional.empty();
    }

    public void error(Message message) {
        diagnostics().error(heading, row.number(), message.at(heading.isPresent() ? placeOfCell() : placeOfRow()));
    }

    /** In a transposed sheet, a place is that in the file. */
    private boolean isTransposed() {
        return diagnostics().mappingOf(table().sheet).ofSheet().contains(Mapping.TRANSPOSED);
    }

    private int rowInFile() {
        return isTransposed() ? Math.max(0, heading.index) + 1 : row.number();
    }

    private Message placeOfRow() {
        return Message.of("place.row")
                .with("table", diagnostics().place(table().sheet))
                .with("row", rowInFile());
    }

    private Message placeOfCell() {
        Message sheet = diagnostics().place(table().sheet);
        String column = Row.columnName(isTransposed() ? row.number() - 1 : heading.index);
        return heading.text.isEmpty()
                ? Message.of("place.cell")
                        .with("table", sheet)
                        .with("row", rowInFile())
                        .with("column", column)
                : Message.of("place.headedCell")
                        .with("header", heading.text)
                        .with("table", sheet)
                        .with("row", rowInFile())
                        .with("column", column);
    }

    /** For a name of something that the problem lacks: an error, but in a replan it may have been cancelled. */
    public void missing(Message fault, Message fix) {
        if (diagnostics().options.forReplan) {
            warn(Message.of("cell.unknownIgnored").with("fault", fault));
        } else {
            error(Message.of("cell.unknown").with("fault", fault).with("fix", fix));
        }
    }

    public void warn(Message message) {
        diagnostics().tell(message.at(placeOfRow()));
    }

    /** The same, at the first place only where something of this kind occurs. */
    public void warnOnce(Message message) {
        if (diagnostics().isNew(message.code())) {
            warn(message);
        }
    }

    /** Gives what a builder refuses this cell's place. */
    public void attempt(Runnable building) {
        try {
            building.run();
        } catch (InvalidProblemException e) {
            e.messages().forEach(this::error);
        }
    }
}
