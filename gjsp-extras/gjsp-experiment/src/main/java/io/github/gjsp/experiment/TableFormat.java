package io.github.gjsp.experiment;

/** How a table of findings is written. Names stay text in each. */
public enum TableFormat {
    /** With aligned columns, so that it also reads as plain text. */
    MARKDOWN,
    /** With commas. A name that a spreadsheet would take for a formula has an apostrophe before it. */
    CSV,
    /** A {@code tabular} that needs no package. */
    LATEX
}
