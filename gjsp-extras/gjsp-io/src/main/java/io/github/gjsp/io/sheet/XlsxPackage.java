package io.github.gjsp.io.sheet;

import io.github.gjsp.message.Message;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The zip file around a workbook. Only the parts that are asked for are unpacked, so charts and the like cost nothing. */
final class XlsxPackage implements Closeable {
    private static final long MAX_UNPACKED_BYTES = 1L << 30;
    private static final int MAX_PARTS = 10_000;

    /** What is done with a part. */
    interface Reading {
        void read(XlsxPart part) throws IOException, XMLStreamException;
    }

    /**
     * A link from one part to another.
     *
     * @param type the last word of its type, which Strict and Transitional files share
     * @param path the part that it leads to
     */
    record Link(String type, String path) {}

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new HashMap<>();
    private long unpacked;

    XlsxPackage(byte[] bytes) throws IOException {
        zip = ZipFile.builder().setByteArray(bytes).get();
        List<ZipArchiveEntry> all = Collections.list(zip.getEntries());
        if (all.size() > MAX_PARTS) {
            throw tooLarge();
        }
        all.forEach(entry -> entries.putIfAbsent(resolve("", entry.getName()), entry));
    }

    static SheetException damaged(Message cause) {
        return new SheetException(Message.of("workbook.damaged").with("cause", cause));
    }

    private static SheetException tooLarge() {
        return new SheetException(Message.of("workbook.unpacksTooLarge")
                .with("limit", MAX_UNPACKED_BYTES >> 20)
                .with("parts", MAX_PARTS));
    }

    boolean has(String path) {
        return entries.containsKey(path);
    }

    /** Counts a part towards the limit, and checks its size and checksum. It must come before {@link #read}. */
    void verify(String path) throws IOException {
        ZipArchiveEntry entry = entry(path);
        if (entry.getSize() < 0 || entry.getSize() > MAX_UNPACKED_BYTES - unpacked) {
            throw tooLarge();
        }
        unpacked += entry.getSize();
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            if (in.skip(entry.getSize()) < entry.getSize() || in.read() >= 0) {
                throw damaged(Message.of("workbook.wrongSize").with("part", path));
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw damaged(Message.of("workbook.wrongChecksum").with("part", path));
            }
        }
    }

    void read(String path, Reading reading) throws IOException, XMLStreamException {
        try (InputStream in = zip.getInputStream(entry(path))) {
            reading.read(new XlsxPart(path, in));
        }
    }

    /** Verifies and reads a part that a workbook need not have. */
    void readIfPresent(String path, Reading reading) throws IOException, XMLStreamException {
        if (has(path)) {
            verify(path);
            read(path, reading);
        }
    }

    private ZipArchiveEntry entry(String path) throws SheetException {
        ZipArchiveEntry entry = entries.get(path);
        if (entry == null) {
            throw damaged(Message.of("workbook.missingPart").with("part", path));
        }
        return entry;
    }

    /** A part's links by their ids. The empty path stands for the package itself. */
    Map<String, Link> linksOf(String path) throws IOException, XMLStreamException {
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        readIfPresent(folder + "_rels/" + path.substring(folder.length()) + ".rels", part -> {
            while (part.nextChild(XlsxPart.ROOT, "Relationship")) {
                String type = part.attribute("Type");
                links.put(
                        part.attribute("Id"),
                        new Link(type.substring(type.lastIndexOf('/') + 1), resolve(folder, part.attribute("Target"))));
                requireFewParts(links.size());
            }
        });
        return links;
    }

    static void requireFewParts(int count) throws SheetException {
        if (count > MAX_PARTS) {
            throw tooLarge();
        }
    }

    /** One spelling for each part, whose name is a URI in which case does not count. */
    private static String resolve(String folder, String target) {
        String path = decoded(target).replace('\\', '/').toLowerCase(Locale.ROOT);
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException barePercentSign) {
            return name;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
