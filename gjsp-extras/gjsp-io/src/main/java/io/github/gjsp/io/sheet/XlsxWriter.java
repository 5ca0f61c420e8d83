package io.github.gjsp.io.sheet;

import io.github.gjsp.message.Message;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a workbook in which text is text, numbers are numbers and dates are dates, laid out for reading and printing. */
public final class XlsxWriter {
    private static final int LONGEST_NAME = 27;
    private static final int ROWS_MEASURED = 500;
    private static final int WIDEST_COLUMN = 48;
    private static final int WIDTH_OF_A_NOTE = 22;
    private static final int POINTS_PER_LINE = 13;
    private static final String DATE_AND_TIME = "yyyy-mm-dd hh:mm";
    /** For the margins, and for the button of the filter. */
    private static final int SPARE_WIDTH = 5;

    private XlsxWriter() {}

    /** Writes the sheets, and leaves the stream open. */
    public static void write(List<OutputSheet> sheets, OutputStream out) throws IOException {
        for (OutputSheet sheet : sheets) {
            if (sheet.rows().size() + headerRow(sheet) >= Sheet.MAX_XLSX_ROWS) {
                throw new SheetException(Message.of("workbook.sheetTooLong")
                        .with("sheet", sheet.name())
                        .with("count", sheet.rows().size()));
            }
            for (List<Cell> row : sheet.rows()) {
                requireShortCells(row);
            }
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Workbook book = new Workbook(packed, "gjsp", "1.0");
        Set<String> taken = new HashSet<>(Set.of("history"));
        for (OutputSheet sheet : sheets) {
            Worksheet page = book.newWorksheet(freeName(sheet.name(), taken));
            fill(page, sheet);
            page.finish();
        }
        book.finish();
        // The library leaves out the ZIP64 field that its sizes call for, and ZipInputStream then refuses the file.
        try (ZipFile zip = ZipFile.builder().setByteArray(packed.toByteArray()).get()) {
            ZipArchiveOutputStream plain = new ZipArchiveOutputStream(out);
            zip.copyRawEntries(plain, entry -> true);
            plain.finish();
        }
    }

    static void requireShortCells(List<Cell> row) throws SheetException {
        for (Cell cell : row) {
            if (cell.text().length() >= Sheet.MAX_CELL_LENGTH) {
                throw new SheetException(Message.of("workbook.textTooLong")
                        .with("start", cell.text().substring(0, LONGEST_NAME)));
            }
        }
    }

    private static int headerRow(OutputSheet sheet) {
        return sheet.title().isEmpty() && sheet.notes().isEmpty() ? 0 : 2;
    }

    private static String freeName(String wanted, Set<String> taken) {
        String stem = wanted.codePoints()
                .limit(LONGEST_NAME)
                .map(point -> Character.isBmpCodePoint(point) && (Character.isLetterOrDigit(point) || point == '-')
                        ? point
                        : ' ')
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .strip();
        String name = stem;
        for (int copy = 2; name.isEmpty() || !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = (stem + " " + copy).strip();
        }
        return name;
    }

    private static void fill(Worksheet page, OutputSheet sheet) throws IOException {
        int top = headerRow(sheet);
        int columns = sheet.header().size();
        if (top > 0) {
            page.value(0, 0, XlsxText.escaped(sheet.title()));
            page.style(0, 0).bold().set();
        }
        for (int column = 0; column < columns; column++) {
            page.value(top, column, sheet.header().get(column));
            page.width(column, widthOf(sheet, column));
        }
        page.range(top, 0, top, columns - 1).style().bold().fillColor("E4E9F0").set();
        addNotes(page, sheet, top - 1);
        page.setAutoFilter(top, 0, top + sheet.rows().size(), columns - 1);
        page.freezePane(0, top + 1);
        page.pageOrientation("landscape");
        page.setFitToPage(true);
        page.fitToWidth((short) 1);
        page.fitToHeight((short) 0);
        page.repeatRows(top);
        int index = top;
        for (List<Cell> row : sheet.rows()) {
            index++;
            for (int column = 0; column < row.size(); column++) {
                if (row.get(column).isEmpty() && takesDates(sheet, column)) {
                    page.style(index, column).format(DATE_AND_TIME).set();
                } else {
                    put(page, index, column, row.get(column));
                }
            }
        }
    }

    /** In a row of their own, since a cell's comment shows only under the pointer and is not printed. */
    private static void addNotes(Worksheet page, OutputSheet sheet, int row) {
        int lines = 0;
        for (int column = 0; column < sheet.notes().size(); column++) {
            String note = sheet.notes().get(column);
            page.value(row, column, XlsxText.escaped(note));
            page.style(row, column)
                    .wrapText(true)
                    .verticalAlignment("top")
                    .fontSize(9)
                    .fontColor("5B6573")
                    .fillColor("FFF9E5")
                    .set();
            lines = Math.max(lines, 2 + note.length() / widthOf(sheet, column));
        }
        if (lines > 0) {
            page.rowHeight(row, (double) POINTS_PER_LINE * lines);
        }
    }

    private static int widthOf(OutputSheet sheet, int column) {
        // A Chinese character is as wide as two letters.
        int widest = sheet.rows().stream()
                .limit(ROWS_MEASURED)
                .mapToInt(row -> row.get(column)
                        .text()
                        .chars()
                        .map(character -> character < 0x2E80 ? 1 : 2)
                        .sum())
                .max()
                .orElse(0);
        // A date that is wider than its column shows as ####.
        int typed = takesDates(sheet, column) ? DATE_AND_TIME.length() : 0;
        int needed = SPARE_WIDTH
                + Math.max(Math.max(widest, typed), sheet.header().get(column).length());
        return Math.min(WIDEST_COLUMN, Math.max(needed, sheet.notes().isEmpty() ? 0 : WIDTH_OF_A_NOTE));
    }

    private static void put(Worksheet page, int row, int column, Cell cell) {
        if (cell.kind() == Cell.Kind.DATE && !cell.text().contains("T")) {
            page.value(row, column, LocalDate.parse(cell.text()));
            page.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell.kind() == Cell.Kind.DATE) {
            LocalDateTime time = LocalDateTime.parse(cell.text());
            page.value(row, column, time);
            page.style(row, column)
                    .format(time.getSecond() == 0 ? DATE_AND_TIME : "yyyy-mm-dd hh:mm:ss")
                    .set();
        } else if (cell.kind() == Cell.Kind.NUMBER && cell.text().length() <= XlsxCells.SHOWN_DIGITS.getPrecision()) {
            page.value(row, column, new BigDecimal(cell.text()));
        } else if (!cell.isEmpty()) {
            page.value(row, column, XlsxText.escaped(cell.text()));
        }
    }

    private static boolean takesDates(OutputSheet sheet, int column) {
        return sheet.dateColumns().contains(sheet.header().get(column));
    }
}
