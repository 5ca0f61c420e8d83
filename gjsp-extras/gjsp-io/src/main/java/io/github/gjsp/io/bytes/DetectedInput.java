package io.github.gjsp.io.bytes;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.FileFormat;
import io.github.gjsp.message.Message;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A source whose format is known. The content tells it, and the ending only where the content could be several. */
public record DetectedInput(
        ByteSource source, FileFormat format, @Nullable TextDecoder decoder, boolean formatIsCertain) {
    private static final int SAMPLE = 1 << 14;
    private static final Pattern NUMBERS_ALONE = Pattern.compile("\\d++[\\s\\h]++\\d++(?:[\\s\\h#].*)?");

    public static DetectedInput of(
            ByteSource source, @Nullable FileFormat stated, @Nullable Charset encoding, Consumer<Message> warnings)
            throws IOException {
        if (source.startsWith(0xD0, 0xCF, 0x11, 0xE0)) {
            throw source.error(Message.of("file.oldWorkbook"));
        }
        if (source.startsWith(0x1F, 0x8B)) {
            throw source.error(Message.of("file.gzip"));
        }
        if (stated == FileFormat.XLSX || (source.startsWith('P', 'K', 3, 4) && stated == null)) {
            return new DetectedInput(source, FileFormat.XLSX, null, true);
        }
        TextDecoder text = TextDecoder.of(source, encoding, warnings);
        String head = text.head(SAMPLE).strip();
        if (head.isEmpty() && source.size < SAMPLE) {
            throw source.error(Message.of("file.empty"));
        }
        FileFormat format = stated != null ? stated : formatOfText(source, head);
        return new DetectedInput(
                source, format, text, stated != null || source.endsWith(".fjs") || source.endsWith(".jsp"));
    }

    private static FileFormat formatOfText(ByteSource source, String head) {
        FileFormat named = FileFormat.ofEnding(source.name).orElse(FileFormat.XLSX);
        if (head.startsWith("{") || (head.startsWith("[") && named == FileFormat.XLSX)) {
            return FileFormat.JSON;
        }
        if (named != FileFormat.XLSX) {
            return named;
        }
        String first = head.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .findFirst()
                .orElse("");
        return !NUMBERS_ALONE.matcher(first).matches()
                        && !BenchmarkMarks.occurIn(head)
                        && head.chars().anyMatch(character -> ",;\t|".indexOf(character) >= 0)
                ? FileFormat.CSV
                : FileFormat.FJS;
    }

    public TextDecoder text() {
        return requireNonNull(decoder);
    }
}
