package io.github.gjsp.io.sheet;

/** Makes rows for a sheet that is put together from others. */
public final class Rows {
    private Rows() {}

    /** {@code number} is that of the row in the file which errors should name. */
    public static Row of(int number, Cell... cells) {
        return new Row(number, cells.clone());
    }
}
