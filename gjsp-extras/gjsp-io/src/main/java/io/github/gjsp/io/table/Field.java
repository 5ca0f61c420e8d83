package io.github.gjsp.io.table;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.InvalidProblemException;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** One cell of a table, which knows its place, so that every complaint about it names that. */
public record Field(Table table, Row row, int index) {
    private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "ja", "wahr", "是", "√", "✓");
    private static final Set<String> NO = Set.of("n", "0", "nein", "falsch");

    public Cell cell() {
        return row.get(index);
    }

    /** The unit of a plain number here: that of the header, or else the row's own. */
    public TimeUnits.Unit unit() {
        int unitColumn = table.unitColumnOf(index);
        if (unitColumn < 0) {
            return table.header(index).unit();
        }
        Field stated = new Field(table, row, unitColumn);
        return HeaderWords.unitIn(stated.cell())
                .or(() -> cell().text().matches("0|.*[\\p{L}:].*")
                        ? Optional.empty()
                        : stated.wrong(Message.of("expected.unit")))
                .orElse(TimeUnits.Unit.UNSTATED);
    }

    public boolean isNone() {
        return cell().isNone();
    }

    /** The cell as a name, or nothing if it is empty or says none. */
    public Optional<String> name() {
        return isNone() ? Optional.empty() : text();
    }

    /** The cell as a name, or nothing if it is empty. */
    public Optional<String> text() {
        if (cell().kind() == Cell.Kind.DATE) {
            error(Message.of("cell.dateForName").with("value", cell().text()));
        }
        return hasValue() && !cell().isEmpty() ? Optional.of(cell().shown()) : Optional.empty();
    }

    /** The cell as a name, with an error if there is none. */
    public Optional<String> requiredName(Message what) {
        requireFilled(what);
        return text();
    }

    public Field requireFilled(Message what) {
        if (cell().isEmpty()) {
            error(Message.of("cell.missing").with("what", what));
        }
        return this;
    }

    /** False, with an error, for a formula that failed. */
    public boolean hasValue() {
        if (cell().kind() == Cell.Kind.ERROR) {
            error(Message.of("cell.formulaError").with("value", cell().fault()));
        }
        return cell().kind() != Cell.Kind.ERROR;
    }

    /** Whether it says yes in a word, and not with a sign that could be a name. */
    public boolean saysYes() {
        String word = cell().text().toLowerCase(Locale.ROOT);
        return YES.contains(word) && !word.matches("[1xy]");
    }

    public Optional<Boolean> truth() {
        return name().flatMap(name -> {
            String word = cell().text().toLowerCase(Locale.ROOT);
            return YES.contains(word) || NO.contains(word)
                    ? Optional.of(YES.contains(word))
                    : wrong(Message.of("expected.yesOrNo"));
        });
    }

    public <T> Optional<T> wrong(Message expected) {
        error(Message.of("cell.unreadable").with("value", cell().text()).with("expected", expected));
        return Optional.empty();
    }

    /** Reports, at its first place only, something that one option settles for the whole file. */
    public <T> Optional<T> ask(String option, Message message) {
        if (table.diagnostics.isNew(option)) {
            error(message.at(Message.of("place.value").with("value", cell().text())));
        }
        return Optional.empty();
    }

    public void error(Message message) {
        String header = table.header(index).text();
        table.diagnostics.blame(header);
        Message place = index < 0
                ? rowPlace()
                : header.isEmpty()
                        ? Message.of("place.cell")
                                .with("table", sheetPlace())
                                .with("row", row.number())
                                .with("column", Row.columnName(index))
                        : Message.of("place.headedCell")
                                .with("table", sheetPlace())
                                .with("row", row.number())
                                .with("column", Row.columnName(index))
                                .with("header", header);
        table.diagnostics.error(table.sheet, row.number(), message.at(place));
    }

    private Message rowPlace() {
        return Message.of("place.row").with("table", sheetPlace()).with("row", row.number());
    }

    private Message sheetPlace() {
        return table.diagnostics.place(table.sheet);
    }

    /** For a name of something that the problem lacks: an error, but in a replan it may have been cancelled. */
    public void missing(Message fault, Message fix) {
        if (table.diagnostics.options.forReplan) {
            warn(Message.of("cell.unknownIgnored").with("fault", fault));
        } else {
            error(Message.of("cell.unknown").with("fault", fault).with("fix", fix));
        }
    }

    public void warn(Message message) {
        table.diagnostics.options.warnings.accept(message.at(rowPlace()));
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
