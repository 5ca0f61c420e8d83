package io.github.gjsp.io.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** Reads the rows of one sheet after another, and spreads the cells that speak for a block. */
final class XlsxSheetReader {
    private final XlsxCells cells;
    private final RowCollector collector = new RowCollector();
    private final List<XlsxGrid.Range> uncalculatedArrays = new ArrayList<>();
    private final BitSet datedColumns = new BitSet();

    /** The first row in which each column has anything. */
    private final Map<Integer, Integer> tops = new HashMap<>();

    private long filled;

    /** The rows of the sheet that was read last. */
    List<Row> rows = List.of();

    /** The address of its first formula whose stored 0 was taken as its value; else empty. */
    String firstZero = "";

    XlsxSheetReader(XlsxCells cells) {
        this.cells = cells;
    }

    void read(XlsxPart part) throws XMLStreamException, SheetException {
        uncalculatedArrays.clear();
        datedColumns.clear();
        tops.clear();
        firstZero = "";
        List<XlsxGrid.Range> merged = XlsxGrid.walk(part, this::addRow);
        rows = collector.endSheet().stream()
                .filter(this::keepsAnythingButZeroDates)
                .toList();
        if (merged.isEmpty() && uncalculatedArrays.isEmpty()) {
            return;
        }
        NavigableMap<Integer, Row> byNumber = new TreeMap<>();
        rows.forEach(row -> byNumber.put(row.number(), row));
        // Only the first cell of an array has the formula, but the others lack their values too.
        for (XlsxGrid.Range range : uncalculatedArrays) {
            fill(byNumber, range, range.right());
        }
        // A merged cell has its value in its first row alone, but says it of all its rows. A number says it of the
        // headed columns too; a text that is merged across is a title or a group's header.
        for (XlsxGrid.Range range : merged) {
            Row first = byNumber.get(range.top());
            boolean isNumber = first != null && isNumberOrTime(first.get(range.left()));
            int last = range.left();
            while (isNumber && last < range.right() && tops.getOrDefault(last + 1, range.top()) < range.top()) {
                last++;
            }
            fill(byNumber, range, last);
        }
    }

    private static boolean isNumberOrTime(Cell cell) {
        return cell.kind() == Cell.Kind.NUMBER || cell.text().matches("\\d+:\\d\\d[\\d:.]*");
    }

    private boolean keepsAnythingButZeroDates(Row row) {
        datedColumns.stream()
                .takeWhile(column -> column < row.width())
                .filter(column -> row.get(column).equals(XlsxDates.ZERO))
                .forEach(column -> row.set(column, Cell.EMPTY));
        return IntStream.range(0, row.width())
                .anyMatch(column -> !row.get(column).isEmpty());
    }

    private void addRow(int number, int width, List<XlsxGrid.Stored> stored) throws SheetException {
        Cell[] row = new Cell[width];
        Arrays.fill(row, Cell.EMPTY);
        for (XlsxGrid.Stored cell : stored) {
            Cell read = cells.read(cell);
            row[cell.column()] = cell.isFormula() && read.equals(XlsxDates.ZERO) ? Cell.EMPTY : read;
            if (read.kind() == Cell.Kind.DATE) {
                datedColumns.set(cell.column());
            }
            if (!read.isEmpty()) {
                tops.putIfAbsent(cell.column(), number);
            }

            if (cells.isUncalculated(cell)) {
                if (cell.spill().contains(":")) {
                    uncalculatedArrays.add(XlsxGrid.Range.of(cell.spill()));
                }
            } else if (cell.isFormula() && cell.isZero() && firstZero.isEmpty()) {
                firstZero = Row.columnName(cell.column()) + number;
            }
        }
        collector.add(number, width, column -> row[column]);
    }

    private void fill(NavigableMap<Integer, Row> byNumber, XlsxGrid.Range range, int lastColumn) throws SheetException {
        Row first = byNumber.get(range.top());
        Cell value = first == null ? Cell.EMPTY : first.get(range.left());
        if (value.isEmpty()) {
            return;
        }
        for (Row row : byNumber.subMap(range.top(), true, range.bottom(), true).values()) {
            filled += Math.max(1, lastColumn - Math.min(range.left(), row.width()));
            if (filled > Sheet.MAX_CELLS) {
                throw RowCollector.tooManyCells();
            }
            for (int column = lastColumn; column >= range.left(); column--) {
                row.set(column, value);
            }
        }
    }
}
