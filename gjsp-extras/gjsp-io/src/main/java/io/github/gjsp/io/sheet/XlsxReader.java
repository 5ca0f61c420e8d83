package io.github.gjsp.io.sheet;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads every sheet of a workbook, with the stored values of its formulas. */
public final class XlsxReader {
    /** The largest file, which is held in memory twice while it is read. */
    public static final int MAX_BYTES = 64 << 20;

    private XlsxReader() {}

    /** The sheets, in the workbook's order. */
    public static List<Sheet> read(byte[] bytes) throws SheetException {
        try {
            XlsxSurvey survey = new XlsxSurvey(bytes);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(survey.hasStyles, true))) {
                RowCollector rows = new RowCollector();
                XlsxCells cells = new XlsxCells();
                List<Sheet> sheets = new ArrayList<>();
                for (var sheet : book.getSheets().toList()) {
                    List<CellRangeAddress> merged = survey.mergedCells(sheet.getId());
                    try (var stream = sheet.openStream()) {
                        for (var each = stream.iterator(); each.hasNext(); ) {
                            var row = each.next();
                            rows.add(row.getRowNum(), row.getCellCount(), column -> cells.read(row.getCell(column)));
                        }
                    }
                    sheets.add(new Sheet(
                            requireNonNull(sheet.getName()),
                            sheet.getVisibility() != SheetVisibility.VISIBLE,
                            '\0',
                            filledDown(rows.endSheet(), merged)));
                }
                return sheets;
            }
        } catch (SheetException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The libraries answer a damaged file with unchecked exceptions of many kinds.
            SheetException damaged = XlsxSurvey.damaged(
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
            damaged.initCause(e);
            throw damaged;
        }
    }

    /** A merged cell has its value in its first row alone, but says it of all its rows. */
    private static List<Row> filledDown(List<Row> rows, List<CellRangeAddress> merged) throws SheetException {
        NavigableMap<Integer, Row> byIndex = new TreeMap<>();
        if (!merged.isEmpty()) {
            rows.forEach(row -> byIndex.put(row.number() - 1, row));
        }
        long work = 0;
        for (CellRangeAddress range : merged) {
            Row first = byIndex.get(range.getFirstRow());
            int column = range.getFirstColumn();
            if (first != null && !first.get(column).isEmpty()) {
                for (Row row : byIndex.subMap(range.getFirstRow(), false, range.getLastRow(), true)
                        .values()) {
                    work += Math.max(1, column - row.width());
                    if (work > Sheet.MAX_CELLS) {
                        throw RowCollector.tooManyCells();
                    }
                    row.set(column, first.get(column));
                }
            }
        }
        return rows;
    }
}
