package io.github.gjsp.io.sheet;

import java.util.Arrays;

/** One row of a grid. */
public final class Row {
    private static final int LETTERS = 26;

    private final int number;
    private Cell[] cells;

    Row(int number, Cell[] cells) {
        this.number = number;
        this.cells = cells;
    }

    /** The letters by which a spreadsheet knows a column, counted from 0. */
    public static String columnName(int column) {
        return (column < LETTERS ? "" : columnName(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    /** Its number in the file, from 1. */
    public int number() {
        return number;
    }

    /** The number of cells that the file has for it, empty ones too. */
    public int width() {
        return cells.length;
    }

    /** A cell, which is empty for a column that the row does not have. */
    public Cell get(int column) {
        return column >= 0 && column < cells.length ? cells[column] : Cell.EMPTY;
    }

    void set(int column, Cell cell) {
        int width = cells.length;
        if (column >= width) {
            cells = Arrays.copyOf(cells, column + 1);
            Arrays.fill(cells, width, column, Cell.EMPTY);
        }
        cells[column] = cell;
    }
}
