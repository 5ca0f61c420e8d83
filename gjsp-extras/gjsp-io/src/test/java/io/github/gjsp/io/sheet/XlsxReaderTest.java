package io.github.gjsp.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.io.Inputs;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxReaderTest {
    private static final String HEADER =
            "<row>" + Books.texts("job", "operation", "machine", "duration", "cost") + "</row>";

    private static Books shop(String lastCells) {
        return new Books(HEADER + "<row>" + Books.texts("A", "10", "Mill") + lastCells + "</row>");
    }

    private static Books shop() {
        return shop("<c><v>5</v></c>");
    }

    private static Problem read(Books book) throws IOException {
        return Inputs.problem("shop.xlsm", book.bytes(), ReadOptions.defaults());
    }

    private static void assertIsTheShop(Books book) throws IOException {
        assertThat(read(book)).isEqualTo(Inputs.problem("shop.csv", "job,operation,machine,duration\nA,10,Mill,5"));
    }

    @Test
    void strictFilesAndPrefixesReadAlike() throws IOException {
        assertIsTheShop(shop().edit(xml -> xml.replace(Books.MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main")
                .replace(Books.LINKS, "http://purl.oclc.org/ooxml/officeDocument/relationships")));
        assertIsTheShop(shop().edit(xml ->
                xml.contains(Books.MAIN) ? xml.replaceAll("<(/?)", "<$1x:").replace("xmlns=", "xmlns:x=") : xml));
        assertIsTheShop(shop().edit(xml -> "\uFEFF<?xml version='1.0'?>\r\n" + xml.replace("><", ">\r\n  <")));
    }

    @ParameterizedTest
    @CsvSource({
        "/xl/worksheets/sheet1.xml, xl/worksheets/sheet1.xml",
        "../data/a.bin, data/a.bin",
        "./My%20Sheet.xml, xl/my sheet.xml",
        "worksheets/sheet1.xml, xl\\worksheets\\Sheet1.xml"
    })
    void aSheetIsFoundByItsLink(String target, String path) throws IOException {
        Books book = shop().edit(xml -> xml.replace("worksheets/sheet1.xml", target));
        book.parts.put(path, book.parts.remove(Books.SHEET));
        assertIsTheShop(book);
    }

    @Test
    void partsWithoutCellsAreNeverOpened() throws IOException {
        Books book = shop().sheet("Chart1", "chartsheet", "visible", "<unclosed>")
                .with(
                        "xl/externalLinks/externalLink1.xml",
                        "externalLink",
                        "<sheetData><row><c r='A0000000000'/></row></sheetData>")
                .with("xl/calcChain.xml", "calcChain", "<c r='A1'/>".repeat(20_000))
                .with("customXml/item1.xml", "DataMashup", "A".repeat(300_000))
                .append(Books.SHEET, "<extLst><ext><row>1</row><c/><f>A1</f></ext></extLst>")
                .edit(xml -> xml.replace("</sheets>", "<sheet name='Module1' state='veryHidden' r:id=''/></sheets>"));
        book.parts.put("xl/vbaProject.bin", "\0");
        assertIsTheShop(book);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"<c t='e'><v>#REF!</v></c>", "<c><f>1+1</f></c>", "<c><f>1+1</f><v>0</v></c>", "<c><v>x</v></c>"
            })
    void aCellWithNoValueMattersOnlyWhereItIsUsed(String cell) throws IOException {
        String recalculate = "<calcPr fullCalcOnLoad='true'/>";
        assertIsTheShop(shop("<c><v>5</v></c>" + cell)
                .sheet("prices", "worksheet", "visible", "<row>" + cell + "</row>")
                .append(Books.BOOK, recalculate));
        assertThatThrownBy(() -> read(shop(cell).append(Books.BOOK, recalculate)))
                .hasMessageContainingAll("row 2, column D", "spreadsheet");
    }

    @Test
    void hiddenSheetsAreMarked() throws IOException {
        Books book = shop().sheet("a", "worksheet", "hidden", HEADER).sheet("b", "worksheet", "veryHidden", HEADER);
        assertThat(XlsxReader.read(book.bytes())).extracting(Sheet::hidden).containsExactly(false, true, true);
    }

    @Test
    void cellsAndRowsWithoutAnAddressFollowTheOneBefore() throws IOException {
        Books book = new Books("<row r='4'/><row><c r='C5'><v>1</v></c><c/><c><v>2</v></c></row>");
        Row row = XlsxReader.read(book.bytes()).get(0).rows().get(0);
        assertThat(row.number()).isEqualTo(5);
        assertThat(List.of(row.get(2), row.get(3), row.get(4)))
                .containsExactly(Cell.number(1), Cell.EMPTY, Cell.number(2));
    }

    @Test
    void cellsWithOnlyAStyleDoNotCountTowardsTheLimit() throws IOException {
        assertIsTheShop(shop().edit(xml ->
                xml.replace("</sheetData>", "<row><c r='XFD3' s='1'/></row>".repeat(4_000) + "</sheetData>")));
    }

    @Test
    void aMergedCellHoldsForAllItsRows() throws IOException {
        Books book = new Books("<row>" + Books.texts("A", "1") + "</row>" + "<row><c/><c><v>2</v></c></row>".repeat(2))
                .append(Books.SHEET, "<mergeCells><mergeCell ref='A1:A2'/><mergeCell ref='D1'/></mergeCells>");
        assertThat(XlsxReader.read(book.bytes()).get(0).rows())
                .extracting(row -> row.get(0).text())
                .containsExactly("A", "A", "");
    }

    @ParameterizedTest
    @CsvSource({"content.xml, .ods", "Index/Document.iwa, Numbers", "routings.csv, zip file"})
    void otherZipFilesAreNamed(String part, String message) {
        Books book = shop();
        book.parts.clear();
        book.parts.put(part, "");
        assertThatThrownBy(() -> read(book)).hasMessageContaining(message);
    }

    @Test
    void otherOfficeFilesAndMissingPartsAreNamed() {
        assertThatThrownBy(() -> read(shop().edit(xml -> xml.replace(Books.BOOK, "xl/workbook.bin"))))
                .hasMessageContaining(".xlsb");
        assertThatThrownBy(() -> read(shop().with(Books.BOOK, "document", ""))).hasMessageContaining("no workbook");
        assertThatThrownBy(() -> read(shop().edit(xml -> xml.replace("sheet1.xml", "gone.xml"))))
                .hasMessageContainingAll("gone.xml", "missing");
    }

    @Test
    void aChangedByteIsNoticed() throws IOException {
        byte[] bytes = shop().bytes();
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002") + 16] ^= 1;
        assertThatThrownBy(() -> XlsxReader.read(bytes)).hasMessageContaining("checksum");
    }

    @Test
    void anotherReaderFindsTheSameSheetsInWhatWeWrite() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ProblemFiles.write(ProblemFiles.read(Inputs.EXAMPLES.resolve("tool-room.xlsx")), FileFormat.XLSX, out);
        try (ReadableWorkbook other = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            for (Sheet sheet : XlsxReader.read(out.toByteArray())) {
                assertThat(other.findSheet(sheet.name()).orElseThrow().read())
                        .extracting(row -> row.getCellText(0))
                        .hasSize(sheet.rows().size())
                        .startsWith(sheet.rows().get(0).get(0).text());
            }
        }
    }
}
