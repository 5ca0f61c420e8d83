package io.github.gjsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.cli.summary.ConsoleWriter;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleWriterTest {
    @ParameterizedTest
    @CsvSource({
        "sun.stdout.encoding, GBK, true, GBK", "sun.stdout.encoding, cp850, false, IBM850",
                "stdout.encoding, GBK, false, GBK",
        "stdout.encoding, Cp1252, true, windows-1252", "stdout.encoding, Cp1252, false, UTF-8",
                "sun.stderr.encoding, GBK, false, UTF-8",
        "sun.stdout.encoding, ANSI_X3.4-1968, true, UTF-8", "sun.stdout.encoding, cp65001, true, UTF-8"
    })
    void aConsoleGetsItsOwnEncodingAndAPipeUtf8(String property, String value, boolean isConsole, String expected) {
        Properties system = new Properties();
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, value);
        assertThat(ConsoleWriter.charsetOf("stdout", isConsole, system)).isEqualTo(Charset.forName(expected));
    }

    @Test
    void whatTheEncodingLacksIsSpeltOut() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ConsoleWriter.of(out, StandardCharsets.ISO_8859_1).println("Fräse 车床");
        assertThat(out.toString(StandardCharsets.ISO_8859_1)).isEqualToIgnoringNewLines("Fräse \\u8F66\\u5E8A");
    }
}
