package io.github.gjsp.io.bytes;

import io.github.gjsp.message.Message;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. It never replaces a byte that it cannot read. */
public final class TextDecoder {
    private static final int SAMPLE = 512;
    private static final int BUFFER = 1 << 16;

    private final ByteSource source;
    private final Charset charset;

    private TextDecoder(ByteSource source, Charset charset) {
        this.source = source;
        this.charset = charset;
    }

    /** Finds the encoding, and makes sure that the whole source is in it. */
    static TextDecoder of(ByteSource source, @Nullable Charset stated, Consumer<Message> warnings) throws IOException {
        Charset known = marked(source);
        known = known != null ? known : stated;
        Charset charset = known != null ? known : unmarked(source.head(SAMPLE));
        long bad = firstBadByte(source, charset);
        if (bad < 0) {
            return new TextDecoder(source, charset);
        }
        Charset guess = known == null && charset.equals(StandardCharsets.UTF_8)
                ? EncodingGuesser.of(source, bad).guess()
                : null;
        if (guess == null || firstBadByte(source, guess) >= 0) {
            throw notIn(source, charset, bad);
        }
        warnings.accept(guessed(source, guess));
        return new TextDecoder(source, guess);
    }

    static Message guessed(ByteSource source, Charset guess) {
        return Message.of("file.encodingGuessed").with("file", source.name).with("encoding", guess);
    }

    /** The shape of a text that is not UTF-8 and has no mark of another encoding, or null for any other file. */
    static @Nullable EncodingGuesser shapeOf(ByteSource source) throws IOException {
        if (source.startsWith('P', 'K', 3, 4)
                || marked(source) != null
                || !unmarked(source.head(SAMPLE)).equals(StandardCharsets.UTF_8)) {
            return null;
        }
        long bad = firstBadByte(source, StandardCharsets.UTF_8);
        return bad < 0 ? null : EncodingGuesser.of(source, bad);
    }

    static long firstBadByte(ByteSource source, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer scratch = CharBuffer.allocate(2 * BUFFER);
        long passed = 0;
        try (InputStream in = source.open()) {
            for (int count = 1; count > 0; bytes.compact()) {
                count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
                bytes.position(bytes.position() + count).flip();
                boolean failed =
                        decoder.decode(bytes, scratch.clear(), count == 0).isError();
                passed += bytes.position();
                if (failed) {
                    return passed;
                }
            }
        }
        return -1;
    }

    private static BadInputException notIn(ByteSource source, Charset charset, long position) throws IOException {
        try (InputStream in = new BufferedInputStream(source.open())) {
            int line = 1;
            for (long index = 0; index < position; index++) {
                line += in.read() == '\n' ? 1 : 0;
            }
            return source.error(
                    line,
                    Message.of("file.badByte")
                            .with("hex", String.format("%02X", in.read()))
                            .with("encoding", charset));
        }
    }

    /** The text without its byte-order mark, and with a blank for the Ctrl-Z that DOS programs end a file with. */
    public Reader open() throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(source.open(), charset)) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                for (int last = offset + count - 1; last >= offset && buffer[last] == 0x1A && !ready(); last--) {
                    buffer[last] = ' ';
                }
                return count;
            }
        };
        do {
            text.mark(1);
        } while (text.read() == 0xFEFF);
        text.reset();
        return text;
    }

    /** The first characters, up to this many. */
    public String head(int most) throws IOException {
        StringBuilder text = new StringBuilder((int) Math.min(most, source.size));
        char[] buffer = new char[Math.min(most, BUFFER)];
        try (Reader in = open()) {
            for (int count = in.read(buffer); count > 0 && text.length() < most; count = in.read(buffer)) {
                text.append(buffer, 0, count);
            }
        }
        return text.toString();
    }

    private static @Nullable Charset marked(ByteSource source) throws IOException {
        if (source.startsWith(0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (source.startsWith(0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        if (source.startsWith(0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        if (source.startsWith(0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (source.startsWith(0x84, 0x31, 0x95, 0x33)) {
            return Charset.forName("GB18030");
        }
        return source.startsWith(0xEF, 0xBB, 0xBF) ? StandardCharsets.UTF_8 : null;
    }

    /** Digits and punctuation have a zero byte in UTF-16, and no other text has any. */
    private static Charset unmarked(byte[] sample) {
        int[] zeros = new int[2];
        for (int index = 0; index < sample.length; index++) {
            zeros[index % 2] += sample[index] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 8) {
            return StandardCharsets.UTF_8;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
}
