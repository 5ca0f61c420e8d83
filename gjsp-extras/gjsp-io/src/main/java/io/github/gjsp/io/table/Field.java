package io.github.gjsp.io.table;

import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.words.Quotes;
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
                        : stated.wrong("seconds, minutes, hours or days"))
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
            error("this is the date " + cell().text()
                    + ", where a name should be; format the cell as text, and type the name again");
        }
        return hasValue() && !cell().isEmpty() ? Optional.of(cell().text()) : Optional.empty();
    }

    /** The cell as a name, with an error if there is none. */
    public Optional<String> requiredName(String what) {
        requireFilled(what);
        return text();
    }

    public Field requireFilled(String what) {
        if (cell().isEmpty()) {
            error("the " + what + " is missing; fill it in, or delete the row");
        }
        return this;
    }

    /** False, with an error, for a formula that failed. */
    public boolean hasValue() {
        if (cell().kind() == Cell.Kind.ERROR) {
            error("the cell holds " + cell().text() + "; correct it in a spreadsheet, and save the file there");
        }
        return cell().kind() != Cell.Kind.ERROR;
    }

    /** Whether it says yes in a word, and not with a sign that could be a name. */
    public boolean saysYes() {
        String word = cell().text().toLowerCase(Locale.ROOT);
        return YES.contains(word) && !word.matches("[1xy]");
    }

    public Optional<Boolean> truth() {
        return name().flatMap(text -> {
            String word = text.toLowerCase(Locale.ROOT);
            return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : wrong("yes or no");
        });
    }

    public <T> Optional<T> wrong(String expected) {
        error(Quotes.quote(cell().text()) + " cannot be read; use " + expected);
        return Optional.empty();
    }

    /** Reports, at its first place only, something that one option settles for the whole file. */
    public <T> Optional<T> ask(String option, String message) {
        if (table.diagnostics.isNew(option)) {
            error(Quotes.quote(cell().text()) + " " + message);
        }
        return Optional.empty();
    }

    public void error(String message) {
        String header = table.header(index).text();
        table.diagnostics.blame(header);
        table.diagnostics.error(
                table.sheet,
                row.number(),
                index < 0 ? "" : ", column " + Row.columnName(index) + (header.isEmpty() ? "" : " (" + header + ")"),
                message);
    }

    /** For a name of something that the problem lacks: an error, but in a replan it may have been cancelled. */
    public void missing(String fault, String fix) {
        if (table.diagnostics.options.forReplan) {
            warn(fault + ", so this is ignored");
        } else {
            error(fault + "; " + fix);
        }
    }

    public void warn(String message) {
        table.diagnostics.warn(table.diagnostics.place(table.sheet) + ", row " + row.number(), message);
    }

    /** Gives what a builder refuses this cell's place. */
    public void attempt(Runnable building) {
        try {
            building.run();
        } catch (InvalidProblemException e) {
            error(String.valueOf(e.getMessage()));
        }
    }
}
