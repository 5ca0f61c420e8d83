package io.github.gjsp.io.sheet;

import io.github.gjsp.message.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Walks the cells of a sheet as they are stored. Those that have only a style, as whole rows may, are passed over. */
final class XlsxGrid {
    private static final int LETTERS = 26;
    private static final int DATA = XlsxPart.ROOT + 1;
    private static final int ROW = DATA + 1;
    private static final int CELL = ROW + 1;
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Za-z]{1,3})\\$?(\\d{1,7})");

    /**
     * A cell as the file has it.
     *
     * @param column counted from 0
     * @param type its {@code t} attribute
     * @param style the index of its style
     * @param value null if none is stored
     * @param isFormula whether the value is a formula's
     * @param spill the cells that an array formula fills; else empty
     */
    record Stored(
            int column, String type, int style, @Nullable String value, boolean isFormula, String spill) {
        /** A formula whose value is empty text says that it is text. */
        boolean lacksValue() {
            return value == null || (value.isBlank() && !type.equals("str") && !type.equals("inlineStr"));
        }

        boolean isZero() {
            return !type.equals("s") && !type.equals("b") && ("0".equals(value) || "0.0".equals(value));
        }
    }

    /** A block of cells, with rows counted from 1 and columns from 0. */
    record Range(int top, int left, int bottom, int right) {
        static Range of(String text) throws SheetException {
            int colon = text.indexOf(':');
            Matcher first = address(colon < 0 ? text : text.substring(0, colon));
            Matcher last = address(text.substring(colon + 1));
            int top = Integer.parseInt(first.group(2));
            return new Range(top, columnOf(first), Math.max(top, Integer.parseInt(last.group(2))), columnOf(last));
        }
    }

    /** Takes each row that has a value or a formula. The list is reused. */
    interface Rows {
        void accept(int number, int width, List<Stored> cells) throws SheetException;
    }

    private XlsxGrid() {}

    /** Returns the merged cells that span rows. */
    static List<Range> walk(XlsxPart part, Rows rows) throws XMLStreamException, SheetException {
        List<Range> merged = new ArrayList<>();
        while (part.nextChild(XlsxPart.ROOT)) {
            if (part.name().equals("sheetData")) {
                walkRows(part, rows);
            } else if (part.name().equals("mergeCells")) {
                while (part.nextChild(DATA, "mergeCell")) {
                    addMerged(part.attribute("ref"), merged);
                }
            }
        }
        return merged;
    }

    private static void addMerged(String cells, List<Range> merged) throws SheetException {
        // Whole rows, as in 1:1, are merged only for a title.
        if (!cells.isEmpty() && !Character.isDigit(cells.charAt(0))) {
            Range range = Range.of(cells);
            if (range.bottom > range.top || range.right > range.left) {
                merged.add(range);
            }
        }
        if (merged.size() > Sheet.MAX_LINES) {
            throw new SheetException(Message.of("workbook.tooManyMerged").with("limit", Sheet.MAX_LINES));
        }
    }

    private static void walkRows(XlsxPart part, Rows rows) throws XMLStreamException, SheetException {
        List<Stored> cells = new ArrayList<>();
        int count = 0;
        int number = 0;
        while (part.nextChild(DATA)) {
            if (part.name().equals("c")) {
                throw outside();
            }
            if (part.name().equals("row")) {
                if (++count > Sheet.MAX_XLSX_ROWS) {
                    throw new SheetException(Message.of("workbook.tooManyRows").with("limit", Sheet.MAX_XLSX_ROWS));
                }
                number = wholeOr(part.attribute("r"), number + 1);
                cells.clear();
                int width = readRow(part, cells);
                if (width > 0) {
                    rows.accept(number, width, cells);
                }
            }
        }
    }

    private static int readRow(XlsxPart part, List<Stored> cells) throws XMLStreamException, SheetException {
        int column = -1;
        int width = 0;
        for (int count = 1; part.nextChild(ROW, "c"); count++) {
            // The address is optional: a cell without one follows the one before.
            String address = part.attribute("r");
            column = address.isEmpty() ? column + 1 : columnOf(address(address));
            if (column >= Sheet.MAX_COLUMNS || count > Sheet.MAX_COLUMNS) {
                throw outside();
            }
            Stored cell = readCell(part, column);
            if (cell.isFormula || !cell.lacksValue()) {
                cells.add(cell);
                width = Math.max(width, column + 1);
            }
        }
        return width;
    }

    private static Stored readCell(XlsxPart part, int column) throws XMLStreamException, SheetException {
        String type = part.attribute("t");
        int style = wholeOr(part.attribute("s"), 0);
        String value = null;
        boolean isFormula = false;
        String spill = "";
        while (part.nextChild(CELL)) {
            switch (part.name()) {
                case "v" -> value = value == null ? part.text() : value;
                case "is" -> {
                    type = "inlineStr";
                    value = part.richText();
                }
                case "f" -> {
                    isFormula = true;
                    spill = part.attribute("t").equals("array") ? part.attribute("ref") : "";
                }
                default -> {}
            }
        }
        return new Stored(column, type, style, value, isFormula, spill);
    }

    private static int wholeOr(String text, int absent) {
        return text.isEmpty() ? absent : Integer.parseInt(text.strip());
    }

    private static Matcher address(String text) throws SheetException {
        Matcher parts = ADDRESS.matcher(text);
        if (!parts.matches()) {
            throw outside();
        }
        return parts;
    }

    private static int columnOf(Matcher address) throws SheetException {
        String letters = address.group(1);
        int column = 0;
        for (int at = 0; at < letters.length(); at++) {
            column = LETTERS * column + Character.toUpperCase(letters.charAt(at)) - 'A' + 1;
        }
        if (column > Sheet.MAX_COLUMNS) {
            throw outside();
        }
        return column - 1;
    }

    private static SheetException outside() {
        return XlsxPackage.damaged(Message.of("workbook.cellOutside"));
    }
}
