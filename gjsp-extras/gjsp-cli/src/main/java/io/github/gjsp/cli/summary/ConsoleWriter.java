package io.github.gjsp.cli.summary;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Properties;

/** Prints in the console's encoding. A character that this lacks is spelt out, so that two names never look alike. */
public final class ConsoleWriter extends FilterWriter {
    private final CharsetEncoder encoder;

    private ConsoleWriter(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    public static PrintWriter of(OutputStream stream, Charset charset) {
        return charset.equals(StandardCharsets.UTF_8)
                ? new PrintWriter(stream, true, charset)
                : new PrintWriter(new ConsoleWriter(stream, charset), true);
    }

    /** The encoding for {@code stdout} or {@code stderr}: the console's or a stated one, and UTF-8 for files and pipes. */
    public static Charset charsetOf(String stream, boolean isConsole, Properties system) {
        // Java 17 sets the first property only for a console. Java 19 sets the second always, to the platform's for a
        // pipe.
        String name = system.getProperty("sun." + stream + ".encoding");
        String later = system.getProperty(stream + ".encoding");
        if (later != null && (isConsole || !later.equals(system.getProperty("native.encoding")))) {
            name = later;
        }
        try {
            Charset charset = name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
            // ASCII is what Java reports where no locale is set, which says nothing of the terminal.
            return charset.canEncode() && !charset.equals(StandardCharsets.US_ASCII) ? charset : StandardCharsets.UTF_8;
        } catch (IllegalArgumentException unknown) {
            // Among them is cp65001, which is UTF-8 on Windows.
            return StandardCharsets.UTF_8;
        }
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        for (int point : text.substring(offset, offset + length).codePoints().toArray()) {
            String character = Character.toString(point);
            out.write(encoder.canEncode(character) ? character : Terminal.speltOut(character));
        }
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        write(new String(text, offset, length));
    }

    @Override
    public void write(int character) throws IOException {
        write(String.valueOf((char) character));
    }
}
