package io.github.gjsp.io.sheet;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import io.github.gjsp.message.Message;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the XML of one part of a workbook, within the limits. It goes by local names, which are the same in Strict and
 * Transitional files and under any prefix.
 */
final class XlsxPart {
    /** The depth of the outermost element. */
    static final int ROOT = 1;

    private static final int MAX_NESTING = 32;

    /** A cell's characters, were each of them escaped. */
    private static final int LONGEST_TEXT = 7 * Sheet.MAX_CELL_LENGTH;

    private final String path;
    private final XMLStreamReader xml;
    private int depth;
    private long textLength;

    /** Starts at the outermost element. */
    XlsxPart(String path, InputStream in) throws XMLStreamException, SheetException {
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        this.path = path;
        this.xml = factory.createXMLStreamReader(in);
        while (depth < ROOT) {
            advance();
        }
    }

    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** An attribute of the current element, in any namespace; empty if it has none. */
    String attribute(String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name)) {
                return Objects.toString(xml.getAttributeValue(index), "");
            }
        }
        return "";
    }

    boolean isTrue(String attribute) {
        String value = attribute(attribute).strip();
        return value.equals("1") || value.equalsIgnoreCase("true");
    }

    /** Moves to the next child of the open element at this depth. False when that element has ended. */
    boolean nextChild(int parent) throws XMLStreamException, SheetException {
        while (depth >= parent) {
            advance();
            if (xml.isStartElement() && depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next child that has this name. */
    boolean nextChild(int parent, String name) throws XMLStreamException, SheetException {
        while (nextChild(parent)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The text of the current element, which it reads to its end. */
    String text() throws XMLStreamException, SheetException {
        int own = depth;
        StringBuilder text = new StringBuilder();
        while (depth >= own) {
            advance();
            if (xml.isCharacters() || xml.isWhiteSpace() || xml.getEventType() == XMLStreamReader.CDATA) {
                requireShort(text.append(xml.getText()).length());
            }
        }
        return text.toString();
    }

    /** The text of a shared or inline string: its runs, less phonetic guides and the blanks that indent the XML. */
    String richText() throws XMLStreamException, SheetException {
        int own = depth;
        StringBuilder text = new StringBuilder();
        while (nextChild(own)) {
            if (name().equals("t") || (name().equals("r") && nextChild(own + 1, "t"))) {
                requireShort(text.append(text()).length());
            }
        }
        return text.toString();
    }

    private void advance() throws XMLStreamException, SheetException {
        xml.next();
        if (xml.isStartElement()) {
            textLength = 0;
            if (++depth > MAX_NESTING) {
                throw XlsxPackage.damaged(Message.of("workbook.nestsTooDeep").with("limit", MAX_NESTING));
            }
        } else if (xml.isEndElement()) {
            depth--;
        } else if (xml.isCharacters() && !xml.isWhiteSpace()) {
            textLength += xml.getTextLength();
            requireShort(textLength);
        }
    }

    private void requireShort(long length) throws SheetException {
        if (length > LONGEST_TEXT) {
            throw new SheetException(Message.of("workbook.cellTooLong")
                    .with("limit", Sheet.MAX_CELL_LENGTH)
                    .with("part", path));
        }
    }
}
