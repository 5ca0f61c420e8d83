package io.github.gjsp.io.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XlsxCellsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            14                    | 46391              | DATE   | 2027-01-04
            14                    | 46391.25           | DATE   | 2027-01-04T06:00
                        22                    | 46391.0000057      | DATE   | 2027-01-04T00:00
            "WO-"0000             | 12                 | LITERAL| WO-0012
            14                    | 59                  | DATE   | 1900-02-28
            14                    | 61                 | DATE   | 1900-03-01
            14                    | -1                 | ERROR  | a date or time that is out of range
            22                    | 46391              | DATE   | 2027-01-04T00:00
            22                    | 46391.99999999999  | DATE   | 2027-01-05T00:00
            22                    | 0.25               | TEXT   | 6:00:00.000
            20                    | 46391.2916666667   | DATE   | 2027-01-04T07:00
            20                    | 1.25               | TEXT   | 30:00:00.000
            56                    | 46391              | DATE   | 2027-01-04
            56                    | 0.5                | TEXT   | 12:00:00.000
            [h]:mm                | 2.5                | TEXT   | 60:00:00.000
            [mm]                  | 0.0625             | TEXT   | 1:30:00.000
            mm:ss.00              | 0.0625             | TEXT   | 1:30:00.000
            d "days" h:mm         | 1.5                | TEXT   | 36:00:00.000
            [$-409]h:mm AM/PM;@   | 0.75               | TEXT   | 18:00:00.000
            [$-F800]dddd, mmmm dd | 46391              | DATE   | 2027-01-04
            YYYY-MM-DD HH:MM:SS   | 46391              | DATE   | 2027-01-04T00:00
            m/d h:mm              | 46391              | DATE   | 2027-01-04T00:00
            [$-411]ggge"年"       | 46391              | DATE   | 2027-01-04
            aaa                   | 46391              | DATE   | 2027-01-04
            mmm                   | 46391              | DATE   | 2027-01-04
            0.0 "days"            | 1.5                | NUMBER | 1.5
            0.0 h                 | 1.5                | NUMBER | 1.5
            General" h"           | 1.5                | NUMBER | 1.5
            [Red]0.00E+00         | 1.5E2              | NUMBER | 150
            0000                  | 10                 | NUMBER | 0010
            General               | 0.30000000000000004| NUMBER | 0.3
            General               | 1.999999999883585  | NUMBER | 2
            General               | 90.00000000349246  | NUMBER | 90
            General               | 5.551115123125783E-17 | NUMBER | 0
            General               | 70.58823529411765  | NUMBER | 70.5882352941177
            General               | 2.0000001          | NUMBER | 2.0000001
            General               | 123456789012345    | NUMBER | 123456789012345
            General               | 1E999999999        | ERROR  | a number that is out of range
            General               | NaN                | ERROR  | "NaN" in place of a number
            """)
    void aNumberMeansWhatItsFormatShows(String format, String stored, Cell.Kind kind, String text) throws IOException {
        assertThat(Books.ofCells("<c s='1'><v>" + stored + "</v></c>")
                        .format(format)
                        .first())
                .extracting(Cell::kind, Cell::text)
                .containsExactly(kind, text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.0 "min"        | 1.5      | 1.5 min
            General" h"      | 2        | 2 h
            0\\ \\h;;         | 2        | 2 h
            0"号机"          | 3        | 3号机
            [Blue]"Line "0   | 3        | Line 3
            0.00_)           | 3        | 3
            14               | 46391.25 | 2027-01-04
            """)
    void aFormatMayShowMoreOrLessThanTheValue(String format, String stored, String shown) throws IOException {
        assertThat(Books.ofCells("<c s='1'><v>" + stored + "</v></c>")
                        .format(format)
                        .first()
                        .shown())
                .isEqualTo(shown);
    }

    @Test
    void everyBuiltInDateFormatGivesADateAndNoOtherDoes() throws IOException {
        for (int id = 1; id <= 81; id++) {
            boolean isDate = (id >= 14 && id <= 22)
                    || (id >= 27 && id <= 36)
                    || (id >= 45 && id <= 47)
                    || (id >= 50 && id <= 58)
                    || id >= 71;
            assertThat(Books.ofCells("<c s='1'><v>46391.5</v></c>")
                            .format(Integer.toString(id))
                            .first()
                            .text())
                    .as("format %d", id)
                    .isEqualTo(isDate ? "2027-01-04T12:00" : "46391.5");
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2031-01-05", "true, 2031-01-05", "false, 2027-01-04"})
    void daysMayCountFrom1904(String flag, String date) throws IOException {
        Books book = Books.ofCells("<c s='1'><v>46391</v></c>")
                .format("14")
                .append(
                        Books.BOOK,
                        "<workbookPr date1904='" + flag + "'/>"
                                + "<extLst><ext><workbookPr chartTrackingRefBase='1'/></ext></extLst>");
        assertThat(book.first().text()).isEqualTo(date);
    }

    @Test
    void aConditionalFormatsIdIsNotTheCells() throws IOException {
        Books book = Books.ofCells("<c s='1'><v>8</v></c>")
                .format("0.0")
                .append("xl/styles.xml", "<dxfs><dxf><numFmt numFmtId='164' formatCode='yyyy-mm-dd'/></dxf></dxfs>");
        assertThat(book.first()).isEqualTo(Cell.number(8));
    }

    @ParameterizedTest
    @CsvSource({
        "22, 2027-01-04T06:00:00, 2027-01-04T06:00",
        "22, 2027-01-04T06:00:00.000Z, 2027-01-04T06:00",
        "22, 2027-01-04T06:59:59.9999997, 2027-01-04T07:00",
        "14, 2027-01-04T00:00:00, 2027-01-04",
        "General, 2027-01-04, 2027-01-04",
        "22, 2027-01-04, 2027-01-04T00:00",
        "20, 06:30:00, 6:30:00.000",
        "20, 1899-12-30T06:30:00, 6:30:00.000",
        "46, PT36H, 36:00:00.000",
        "22, 2027-01-04T06:00+01:00, 2027-01-04T06:00+01:00"
    })
    void readsIsoCells(String format, String stored, String text) throws IOException {
        assertThat(Books.ofCells("<c s='1' t='d'><v>" + stored + "</v></c>")
                        .format(format)
                        .first()
                        .text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <c><f>1+1</f><v>2</v></c>                   | NUMBER | 2
            <c><f>1-1</f><v>0</v></c>                   | NUMBER | 0
            <c><f t='shared' si='7'/><v>2</v></c>       | NUMBER | 2
            <c t='str'><f>B1</f><v>Mill</v></c>         | TEXT   | Mill
            <c t='b'><f>B1</f><v>1</v></c>              | TEXT   | true
            <c t='b'><v>0</v></c>                       | TEXT   | false
            <c t='inlineStr'><v>Mill</v></c>            | TEXT   | Mill
            <c><f>1+1</f></c>                           | ERROR  | a formula with no stored value
            <c><f>1+1</f><v/></c>                       | ERROR  | a formula with no stored value
            <c t='str'><f>B1</f></c>                    | ERROR  | a formula with no stored value
            <c><f t='shared' si='0'/></c>               | ERROR  | a formula with no stored value
            <c t='e'><f>B1</f><v>#N/A</v></c>           | ERROR  | the error #N/A
            <c t='e'><f>B1</f><v>#NEW!</v></c>          | ERROR  | the error #NEW!
            <c t='str'><f>B1</f><v>#ERROR!</v></c>      | ERROR  | the error #ERROR!
            """)
    void aFormulaIsItsStoredValue(String cell, Cell.Kind kind, String text) throws IOException {
        Cell read = Books.ofCells(cell).first();
        assertThat(read.kind()).isEqualTo(kind);
        assertThat(read.text()).startsWith(text);
    }

    @Test
    void aFormulaMayGiveEmptyText() throws IOException {
        assertThat(Books.ofCells("<c t='str'><f>B1</f><v/></c><c><v>1</v></c>").first())
                .isEqualTo(Cell.EMPTY);
    }

    @Test
    void zerosStandInWhereNothingWasCalculated() throws IOException {
        Books book = Books.ofCells("<c><f t='array' ref='A1:B1'>D1:E1</f><v>0</v></c><c><v>0</v></c><c><v>0</v></c>")
                .append(Books.BOOK, "<calcPr fullCalcOnLoad='1'/>");
        Row row = XlsxReader.read(book.bytes()).get(0).rows().get(0);
        assertThat(row.get(0).text()).contains("stand-in");
        assertThat(row.get(1)).isEqualTo(row.get(0));
        assertThat(row.get(2)).isEqualTo(Cell.number(0));
    }

    @Test
    void aZeroAmongResultsIsKeptWithAWarning() throws IOException {
        Books book = Books.ofCells("<c><f>1+1</f><v>2</v></c><c><f>1-1</f><v>0</v></c>")
                .append(Books.BOOK, "<calcPr fullCalcOnLoad='1'/>");
        List<String> warnings = new ArrayList<>();
        assertThat(XlsxReader.read(book.bytes(), warning -> warnings.add(warning.text()))
                        .get(0)
                        .rows()
                        .get(0)
                        .get(1))
                .isEqualTo(Cell.number(0));
        assertThat(warnings).singleElement().asString().contains("B1", "routings", "stand-in");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<t>Mill 2</t>",
                "<t><![CDATA[Mill]]>&#32;2</t>",
                "<t>Mill 2</t><rPh sb='0' eb='1'><t>ミル</t></rPh><phoneticPr fontId='1'/>",
                "\n <r>\n <rPr><b/></rPr>\n <t>Mill</t>\n </r>\n <r><t xml:space='preserve'> </t></r><r><t>2</t></r>\n"
            })
    void aTextIsItsRunsAlone(String xml) throws IOException {
        assertThat(Books.ofCells("<c t='inlineStr'><is>" + xml + "</is></c>")
                        .first()
                        .text())
                .isEqualTo("Mill 2");
        assertThat(Books.ofCells("<c t='s'><v>1</v></c>")
                        .with("xl/sharedStrings.xml", "sst", "<si/><si>" + xml + "</si>")
                        .first()
                        .text())
                .isEqualTo("Mill 2");
    }
}
