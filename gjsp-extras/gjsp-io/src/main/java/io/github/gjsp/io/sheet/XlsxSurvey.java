package io.github.gjsp.io.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/**
 * A first pass over a workbook that keeps almost nothing. It refuses what would make the reading library allocate
 * without end, and notes the merged cells, which that library does not report.
 */
final class XlsxSurvey {
    static final long MAX_UNPACKED_BYTES = 1L << 30;

    private static final int MAX_PARTS = 10_000;
    private static final int LETTERS = 26;
    private static final int MAX_NESTING = 32;

    /** A cell's characters, were each of them escaped. */
    private static final int LONGEST_TEXT = 7 * Sheet.MAX_CELL_LENGTH;

    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    boolean hasStyles;

    private final XMLInputFactory xml = new InputFactoryImpl();
    private final Map<String, String> partOfSheet = new HashMap<>();
    private final Map<String, List<CellRangeAddress>> mergedInPart = new HashMap<>();
    private long sharedStrings;
    private long lastStringUsed = -1;
    private String part = "";
    private int rows;
    private int widest;
    private int rowWidth;
    private long cells;
    private boolean inSharedCell;

    XlsxSurvey(byte[] bytes) throws IOException, XMLStreamException {
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() > MAX_PARTS
                    || entries.stream()
                                    .mapToDouble(entry -> (double) Math.abs(entry.getSize()))
                                    .sum()
                            > MAX_UNPACKED_BYTES) {
                throw new SheetException("a workbook may unpack to " + (MAX_UNPACKED_BYTES >> 20) + " MB in "
                        + MAX_PARTS + " parts; remove the sheets that are not needed, or use CSV");
            }
            for (ZipArchiveEntry entry : entries) {
                // The size that an entry states has passed the limit, so no more than that may come out of it.
                try (InputStream in = zip.getInputStream(entry)) {
                    if (in.skip(entry.getSize()) < entry.getSize() || in.read() >= 0) {
                        throw damaged(entry.getName() + " is not of the size that it states");
                    }
                }
                part = baseName(entry.getName());
                if (part.endsWith(".xml") || part.endsWith(".rels")) {
                    try (InputStream in = zip.getInputStream(entry)) {
                        scan(xml.createXMLStreamReader(in));
                    }
                }
            }
        }
        if (lastStringUsed >= sharedStrings) {
            throw damaged("a cell refers to text that is not there");
        }
    }

    static SheetException damaged(String cause) {
        return new SheetException(
                "this is no sound xlsx workbook (" + cause + "); open it in a spreadsheet, and save it again as xlsx");
    }

    /** The merged cells of the sheet with this relationship id. */
    List<CellRangeAddress> mergedCells(String sheetId) throws SheetException {
        String name = partOfSheet.getOrDefault(sheetId, "");
        if (!name.endsWith(".xml")) {
            throw damaged("a sheet has no XML part");
        }
        return mergedInPart.getOrDefault(name, List.of());
    }

    private static String baseName(String path) {
        return path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT);
    }

    private void scan(XMLStreamReader reader) throws XMLStreamException, SheetException {
        int depth = 0;
        long length = 0;
        rows = 0;
        widest = 0;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                length = 0;
                if (++depth > MAX_NESTING) {
                    throw damaged("its XML nests more than " + MAX_NESTING + " deep");
                }
                visit(reader);
            }
            if (reader.isEndElement()) {
                depth--;
            } else if (reader.hasText() && (length += reader.getTextLength()) > LONGEST_TEXT) {
                throw new SheetException(
                        "a cell may have " + Sheet.MAX_CELL_LENGTH + " characters; shorten the one in " + part);
            }
        }
    }

    private void visit(XMLStreamReader element) throws XMLStreamException, SheetException {
        switch (element.getLocalName()) {
            case "c" -> visitCell(element);
            case "v" -> {
                String index = inSharedCell ? element.getElementText() : "";
                lastStringUsed = Math.max(lastStringUsed, index.isEmpty() ? -1 : Long.parseLong(index));
            }
            case "row" -> {
                if (++rows > Sheet.MAX_XLSX_ROWS) {
                    throw new SheetException("a sheet may have " + Sheet.MAX_XLSX_ROWS + " rows; use CSV");
                }
                rowWidth = 0;
                cells += widest;
                if (cells > Sheet.MAX_CELLS) {
                    throw RowCollector.tooManyCells();
                }
            }
            case "si" -> sharedStrings += part.contains("strings") ? 1 : 0;
            case "styleSheet" -> hasStyles = true;
            case "mergeCell" ->
                mergedInPart
                        .computeIfAbsent(part, key -> new ArrayList<>())
                        .add(CellRangeAddress.valueOf(element.getAttributeValue(null, "ref")));
            case "Relationship" -> {
                if (part.startsWith("workbook")) {
                    partOfSheet.put(
                            element.getAttributeValue(null, "Id"), baseName(element.getAttributeValue(null, "Target")));
                }
            }
            default -> {}
        }
    }

    private void visitCell(XMLStreamReader cell) throws SheetException {
        inSharedCell = "s".equals(cell.getAttributeValue(null, "t"));
        String address = cell.getAttributeValue(null, "r");
        if (address != null && !ADDRESS.matcher(address).matches()) {
            throw damaged("a cell lies outside the sheet");
        }
        int column = 0;
        for (int at = 0; address != null && address.charAt(at) >= 'A'; at++) {
            column = LETTERS * column + address.charAt(at) - 'A' + 1;
        }
        // The address is optional: a cell without one follows the one before.
        rowWidth = Math.max(rowWidth + 1, column);
        if (rowWidth > Sheet.MAX_COLUMNS) {
            throw damaged("a cell lies outside the sheet");
        }
        widest = Math.max(widest, rowWidth);
    }
}
