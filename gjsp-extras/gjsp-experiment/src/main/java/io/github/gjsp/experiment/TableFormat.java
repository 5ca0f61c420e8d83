package io.github.gjsp.experiment;

import io.github.gjsp.experiment.print.TextTable;

/** How a table of findings is written. Names stay text in each. */
public enum TableFormat {
    /** With aligned columns, so that it also reads as plain text. */
    MARKDOWN,
    /** With commas. A name that a spreadsheet would take for a formula has an apostrophe before it. */
    CSV,
    /** A {@code tabular} that needs no package. */
    LATEX;

    String write(TextTable table) {
        return switch (this) {
            case MARKDOWN -> table.markdown();
            case CSV -> table.csv();
            case LATEX -> table.latex();
        };
    }
}
