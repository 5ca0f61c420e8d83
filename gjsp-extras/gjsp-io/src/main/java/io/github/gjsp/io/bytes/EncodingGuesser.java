package io.github.gjsp.io.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells Chinese from western text by the shape of its bytes, where that shape leaves little doubt. */
final class EncodingGuesser {
    private static final int SAMPLE = 1 << 18;
    private static final int FIRST_HIGH_BYTE = 0x80;
    /** The common characters of GB18030 have both their bytes from here on, and the first of them up to 0xD7. */
    private static final int FIRST_COMMON = 0xA1;

    private static final int LAST_COMMON_LEAD = 0xD7;
    /** Korean has no lead bytes from here to the last common one, where a third of Chinese has. */
    private static final int FIRST_LEAD_PAST_KOREAN = 0xC9;

    private static final int ENOUGH_TO_TELL = 30;
    /** Valid UTF-8 before the first bad byte: the file is in two encodings, and no guess is right. */
    private static final Pattern MIXED = Pattern.compile(
            "(?<![\\x80-\\xFF])([\\xC2-\\xC3][\\x80-\\xBF]|([\\xE4-\\xE9][\\x80-\\xBF]{2})++)(?![\\x80-\\xFF])");

    // By name, since looking one up loads its tables.
    private static final String CHINESE = "GB18030";
    private static final String WESTERN = "windows-1252";

    private long unicodeRuns;
    private int runs;
    private int singles;
    private int longestRun;
    private int highBytes;
    private int commonPairs;
    private int pastKorean;

    private EncodingGuesser() {}

    static EncodingGuesser of(ByteSource source, long firstBadByte) throws IOException {
        byte[] sample;
        try (InputStream in = source.open()) {
            in.skipNBytes(Math.max(0, firstBadByte - SAMPLE / 4));
            sample = in.readNBytes(SAMPLE);
        }
        EncodingGuesser shape = new EncodingGuesser();
        for (int from = 0; from < sample.length; from++) {
            int to = from;
            while (to < sample.length && (sample[to] & 0xFF) >= FIRST_HIGH_BYTE) {
                to++;
            }
            shape.count(sample, from, to);
            from = to;
        }
        shape.unicodeRuns = MIXED.matcher(new String(sample, StandardCharsets.ISO_8859_1))
                .results()
                .count();
        return shape;
    }

    @Nullable
    Charset guess() {
        if (isChinese() && allows(CHINESE)) {
            return Charset.forName(CHINESE);
        }
        return longestRun <= 2 && 2 * singles >= runs && commonPairs == 0 && allows(WESTERN)
                ? Charset.forName(WESTERN)
                : null;
    }

    /** Whether nothing speaks against an encoding that there is other evidence for. */
    boolean allows(String charset) {
        return charset.equals(CHINESE)
                ? unicodeRuns * 4 <= runs && 10 * singles <= runs
                : unicodeRuns == 0 && longestRun <= 3;
    }

    private void count(byte[] bytes, int from, int to) {
        runs += to > from ? 1 : 0;
        singles += to - from == 1 ? 1 : 0;
        longestRun = Math.max(longestRun, to - from);
        highBytes += to - from;
        for (int at = from; at + 1 < to; at += 2) {
            int lead = bytes[at] & 0xFF;
            if (lead >= FIRST_COMMON && lead <= LAST_COMMON_LEAD && (bytes[at + 1] & 0xFF) >= FIRST_COMMON) {
                commonPairs++;
                pastKorean += lead >= FIRST_LEAD_PAST_KOREAN ? 1 : 0;
            }
        }
    }

    private boolean isChinese() {
        return longestRun >= 4
                && 2 * commonPairs >= 0.6 * highBytes
                && 10 * singles <= runs
                && (pastKorean > 0 || commonPairs < ENOUGH_TO_TELL);
    }
}
