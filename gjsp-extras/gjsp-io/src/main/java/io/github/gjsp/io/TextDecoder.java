package io.github.gjsp.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. It never replaces a byte that it cannot read. */
final class TextDecoder {
    private static final int SAMPLE = 512;

    private TextDecoder() {}

    static String decode(Source source, @Nullable Charset stated) throws InputException {
        Charset charset = marked(source.bytes);
        if (charset == null) {
            charset = stated != null ? stated : unmarked(source.bytes);
        }
        ByteBuffer in = ByteBuffer.wrap(source.bytes);
        CharBuffer scratch = CharBuffer.allocate(1 << 14);
        CharsetDecoder decoder = charset.newDecoder();
        CoderResult outcome;
        do {
            outcome = decoder.decode(in, scratch.clear(), true);
        } while (outcome.isOverflow());
        if (outcome.isError()) {
            int line = 1
                    + (int) new String(source.bytes, 0, in.position(), charset)
                            .chars()
                            .filter(c -> c == '\n')
                            .count();
            throw source.error(
                    line,
                    String.format(
                            "the byte 0x%02X is not %s text; save the file as UTF-8, or name its encoding, as in --encoding GB18030 or --encoding windows-1252",
                            source.bytes[in.position()], charset));
        }
        String text = new String(source.bytes, charset);
        int from = 0;
        int to = text.length();
        while (from < to && text.charAt(from) == '\uFEFF') {
            from++;
        }
        // DOS programs end a file with Ctrl-Z.
        while (to > from && text.charAt(to - 1) == '\u001A') {
            to--;
        }
        return text.substring(from, to);
    }

    private static @Nullable Charset marked(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? StandardCharsets.UTF_8 : null;
    }

    /** Digits and punctuation have a zero byte in UTF-16, and no other text has any. */
    private static Charset unmarked(byte[] bytes) {
        int[] zeros = new int[2];
        int length = Math.min(bytes.length, SAMPLE);
        for (int index = 0; index < length; index++) {
            zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= length / 8) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
    }
}
