package io.github.gjsp.io.sheet;

import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of one file within the limits. Cells that repeat, as most do, are kept once. */
final class RowCollector {
    private static final int RECENT_CELLS = 1 << 14;

    private final @Nullable Cell[] recent = new Cell[RECENT_CELLS];
    private List<Row> rows = new ArrayList<>();
    private long cellCount;
    private int widest;

    void add(int number, int width, IntFunction<Cell> cellAt) throws SheetException {
        widest = Math.max(widest, width);
        cellCount += widest;
        if (cellCount > Sheet.MAX_CELLS) {
            throw tooManyCells();
        }
        Cell[] cells = new Cell[width];
        boolean empty = true;
        for (int column = 0; column < width; column++) {
            cells[column] = shared(cellAt.apply(column));
            empty &= cells[column].isEmpty();
        }
        if (!empty) {
            rows.add(new Row(number, cells));
        }
    }

    static SheetException tooManyCells() {
        return new SheetException(Message.of("workbook.tooManyCells").with("limit", Sheet.MAX_CELLS));
    }

    private Cell shared(Cell cell) {
        int slot = cell.text().hashCode() & (RECENT_CELLS - 1);
        Cell known = recent[slot];
        if (known != null
                && known.kind() == cell.kind()
                && known.text().equals(cell.text())
                && known.shown().equals(cell.shown())) {
            return known;
        }
        recent[slot] = cell;
        return cell;
    }

    /** The rows since the last call. */
    List<Row> endSheet() {
        List<Row> ended = rows;
        rows = new ArrayList<>();
        widest = 0;
        return ended;
    }
}
