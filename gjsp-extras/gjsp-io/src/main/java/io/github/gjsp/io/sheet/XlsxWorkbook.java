package io.github.gjsp.io.sheet;

import io.github.gjsp.message.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;

/** What a workbook says of itself: its sheets, where its texts and styles are, and how its values are to be taken. */
final class XlsxWorkbook {
    private static final Set<String> WITHOUT_CELLS =
            Set.of("chartsheet", "dialogsheet", "xlMacrosheet", "xlIntlMacrosheet");

    /** A sheet that has cells, and the part that holds them. */
    record Tab(String name, boolean hidden, String path) {}

    final List<Tab> tabs = new ArrayList<>();
    final String stylesPath;
    final String textsPath;
    boolean countsFrom1904;
    boolean asksForCalculation;

    XlsxWorkbook(XlsxPackage zip) throws IOException, XMLStreamException {
        String path = pathOf(zip.linksOf(""), "officeDocument", "xl/workbook.xml");
        requireWorkbook(zip, path);
        Map<String, XlsxPackage.Link> links = zip.linksOf(path);
        stylesPath = pathOf(links, "styles", "xl/styles.xml");
        textsPath = pathOf(links, "sharedStrings", "xl/sharedstrings.xml");
        zip.verify(path);
        zip.read(path, part -> read(part, links));
    }

    private static String pathOf(Map<String, XlsxPackage.Link> links, String type, String usual) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(XlsxPackage.Link::path)
                .findFirst()
                .orElse(usual);
    }

    private static void requireWorkbook(XlsxPackage zip, String path) throws SheetException {
        if (path.endsWith(".bin")) {
            throw otherKind(Message.of("workbook.binary"));
        }
        if (zip.has(path)) {
            return;
        }
        if (zip.has("content.xml")) {
            throw otherKind(Message.of("workbook.openDocument"));
        }
        if (zip.has("index/document.iwa")) {
            throw otherKind(Message.of("workbook.numbers"));
        }
        if (!zip.has("[content_types].xml")) {
            throw new SheetException(Message.of("workbook.zip"));
        }
    }

    private static SheetException otherKind(Message kind) {
        return new SheetException(Message.of("workbook.otherKind").with("kind", kind));
    }

    private void read(XlsxPart part, Map<String, XlsxPackage.Link> links) throws XMLStreamException, SheetException {
        if (!part.name().equals("workbook")) {
            throw new SheetException(Message.of("workbook.otherOffice"));
        }
        while (part.nextChild(XlsxPart.ROOT)) {
            switch (part.name()) {
                case "workbookPr" -> countsFrom1904 = part.isTrue("date1904");
                case "calcPr" -> asksForCalculation = part.isTrue("fullCalcOnLoad");
                case "sheets" -> readTabs(part, links);
                default -> {}
            }
        }
    }

    private void readTabs(XlsxPart part, Map<String, XlsxPackage.Link> links)
            throws XMLStreamException, SheetException {
        while (part.nextChild(XlsxPart.ROOT + 1, "sheet")) {
            boolean hidden = Set.of("hidden", "veryHidden").contains(part.attribute("state"));
            XlsxPackage.Link link = links.get(part.attribute("id"));
            // Excel lists the macro modules of a converted .xls file as hidden sheets that have no part.
            if (link == null && !(hidden && part.attribute("id").isEmpty())) {
                throw XlsxPackage.damaged(Message.of("workbook.sheetWithoutPart"));
            }
            if (link != null && !WITHOUT_CELLS.contains(link.type())) {
                tabs.add(new Tab(part.attribute("name"), hidden, link.path()));
                XlsxPackage.requireFewParts(tabs.size());
            }
        }
    }
}
