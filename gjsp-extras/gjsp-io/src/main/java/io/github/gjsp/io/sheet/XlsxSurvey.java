package io.github.gjsp.io.sheet;

import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/**
 * A first pass over the sheets that keeps almost nothing. It refuses a workbook past the limits before that fills the
 * heap, and tells whether its formulas were ever calculated.
 */
final class XlsxSurvey {
    /** The highest index of a shared text that a cell uses. */
    int lastText = -1;

    /** Whether any formula has a stored value other than 0. */
    boolean hasResults;

    private long cells;
    private int widest;

    XlsxSurvey(XlsxPackage zip, XlsxWorkbook book) throws IOException, XMLStreamException {
        for (XlsxWorkbook.Tab tab : book.tabs) {
            widest = 0;
            zip.verify(tab.path());
            zip.read(tab.path(), part -> XlsxGrid.walk(part, (number, width, row) -> visit(width, row)));
        }
    }

    private void visit(int width, List<XlsxGrid.Stored> row) throws SheetException {
        widest = Math.max(widest, width);
        cells += widest;
        if (cells > Sheet.MAX_CELLS) {
            throw RowCollector.tooManyCells();
        }
        for (XlsxGrid.Stored cell : row) {
            if (!cell.lacksValue()) {
                hasResults |= cell.isFormula() && !cell.isZero();
                if (cell.type().equals("s")) {
                    lastText = Math.max(lastText, XlsxCells.textIndex(cell));
                }
            }
        }
    }
}
