package io.github.gjsp.io.sheet;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;

/**
 * Reads every sheet of a workbook, with the stored values of its formulas.
 *
 * <p>It stands on a zip and an XML library, and not on fastexcel's reader, which loses what a plan depends on: that a
 * formula failed or was never calculated, merged cells, ISO dates, and which number formats are the cells' own.
 */
public final class XlsxReader {
    /** The largest file, which is held in memory while it is read. */
    public static final int MAX_BYTES = 64 << 20;

    private XlsxReader() {}

    /** The sheets that have cells, in the workbook's order. */
    public static List<Sheet> read(byte[] bytes) throws SheetException {
        return read(bytes, warning -> {});
    }

    /** The same, with a warning for each sheet whose stored values are in doubt. A warning does not name the file. */
    public static List<Sheet> read(byte[] bytes, Consumer<Message> warnings) throws SheetException {
        List<Message> doubts = new ArrayList<>();
        List<Sheet> sheets;
        try (XlsxPackage zip = new XlsxPackage(bytes)) {
            sheets = sheetsOf(zip, doubts);
        } catch (SheetException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The libraries answer a damaged file with unchecked exceptions of many kinds.
            SheetException damaged = XlsxPackage.damaged(Messages.verbatim(
                    String.valueOf(e.getMessage()).lines().findFirst().orElse("")));
            damaged.initCause(e);
            throw damaged;
        }
        doubts.forEach(warnings);
        return sheets;
    }

    private static List<Sheet> sheetsOf(XlsxPackage zip, List<Message> doubts) throws IOException, XMLStreamException {
        XlsxWorkbook book = new XlsxWorkbook(zip);
        XlsxSheetReader reader = new XlsxSheetReader(new XlsxCells(zip, book, new XlsxSurvey(zip, book)));
        List<Sheet> sheets = new ArrayList<>();
        for (XlsxWorkbook.Tab tab : book.tabs) {
            zip.read(tab.path(), reader::read);
            sheets.add(new Sheet(tab.name(), tab.hidden(), '\0', reader.rows));
            if (book.asksForCalculation && !reader.firstZero.isEmpty()) {
                doubts.add(Message.of("workbook.staleFormula")
                        .with("cell", reader.firstZero)
                        .with("sheet", tab.name()));
            }
        }
        return sheets;
    }
}
