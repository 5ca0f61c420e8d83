package io.github.gjsp.io.sheet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A made-up workbook, put together from its XML so that a test can store it as any program would. */
final class Books {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    static final String BOOK = "xl/workbook.xml";
    static final String BOOK_LINKS = "xl/_rels/workbook.xml.rels";
    static final String SHEET = "xl/worksheets/sheet1.xml";

    final Map<String, String> parts = new LinkedHashMap<>();

    Books(String rows) {
        parts.put("[Content_Types].xml", "<Types/>");
        parts.put("_rels/.rels", "<Relationships>" + link("a", "officeDocument", BOOK) + "</Relationships>");
        parts.put(BOOK, xml("workbook", "<sheets><sheet name='routings' sheetId='1' r:id='a'/></sheets>"));
        parts.put(
                BOOK_LINKS,
                "<Relationships>" + link("a", "worksheet", "worksheets/sheet1.xml") + link("b", "styles", "styles.xml")
                        + link("c", "sharedStrings", "sharedStrings.xml") + "</Relationships>");
        parts.put(SHEET, xml("worksheet", "<sheetData>" + rows + "</sheetData>"));
    }

    static Books ofCells(String cells) {
        return new Books("<row>" + cells + "</row>");
    }

    static String texts(String... texts) {
        return "<c t='inlineStr'><is><t>" + String.join("</t></is></c><c t='inlineStr'><is><t>", texts)
                + "</t></is></c>";
    }

    private static String xml(String root, String content) {
        return "<" + root + " xmlns='" + MAIN + "' xmlns:r='" + LINKS + "'>" + content + "</" + root + ">";
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='" + id + "' Type='" + LINKS + "/" + type + "' Target='" + target + "'/>";
    }

    Books with(String path, String root, String content) {
        parts.put(path, xml(root, content));
        return this;
    }

    /** Adds to the end of a part's outermost element. */
    Books append(String path, String content) {
        parts.computeIfPresent(
                path,
                (key, xml) -> new StringBuilder(xml)
                        .insert(xml.lastIndexOf("</"), content)
                        .toString());
        return this;
    }

    Books edit(UnaryOperator<String> change) {
        parts.replaceAll((path, xml) -> change.apply(xml));
        return this;
    }

    /** Gives style 1 a built-in format by its id, or any other by its code. */
    Books format(String format) {
        boolean builtIn = format.matches("[1-9]\\d*");
        return with(
                "xl/styles.xml",
                "styleSheet",
                (builtIn ? "" : "<numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>")
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='"
                        + (builtIn ? format : "164") + "'/></cellXfs>");
    }

    Books sheet(String name, String type, String state, String rows) {
        return edit(xml -> xml.replace(
                        "</sheets>", "<sheet name='" + name + "' state='" + state + "' r:id='" + name + "'/></sheets>"))
                .append(BOOK_LINKS, link(name, type, name + ".xml"))
                .with("xl/" + name + ".xml", type, "<sheetData>" + rows + "</sheetData>");
    }

    byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    Cell first() throws IOException {
        return XlsxReader.read(bytes()).get(0).rows().get(0).get(0);
    }
}
