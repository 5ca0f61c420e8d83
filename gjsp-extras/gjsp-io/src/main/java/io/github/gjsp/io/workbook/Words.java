package io.github.gjsp.io.workbook;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.internal.Word;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The words that gjsp itself writes into tables, in both languages. */
public final class Words {
    private static final Map<String, String> CHINESE = new HashMap<>();

    static {
        try (InputStream in = requireNonNull(Words.class.getResourceAsStream("words.txt"))) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(" \\| ", -1))
                    .forEach(pair -> CHINESE.put(pair[0], pair[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        SheetKind.SCHEDULE.columns().forEach(each -> CHINESE.put(each.header(), each.chinese()));
    }

    private Words() {}

    /** One that is not ours stays as it is. */
    public static Word of(String english) {
        return new Word(english, CHINESE.getOrDefault(english, english));
    }

    /** Whether a text is this word, in either language. */
    public static boolean means(String text, String english) {
        return text.equalsIgnoreCase(english) || text.equals(CHINESE.get(english));
    }
}
