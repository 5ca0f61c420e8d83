package io.github.gjsp.message.internal;

import java.io.Serializable;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A word that users also type, such as a header or a unit, in the two languages in which it is read. No bundle may change it. As an
 * argument of a message it is English text, and only a Chinese sentence has the other.
 */
public record Word(String english, String chinese) implements Serializable {
    private static final Map<ChronoUnit, Word> SYMBOLS = Map.of(
            ChronoUnit.DAYS,
            new Word("d", "天"),
            ChronoUnit.HOURS,
            new Word("h", "小时"),
            ChronoUnit.MINUTES,
            new Word("min", "分钟"),
            ChronoUnit.SECONDS,
            new Word("s", "秒"),
            ChronoUnit.MILLIS,
            new Word("ms", "毫秒"));
    private static final Map<String, String> CHINESE_SYMBOLS =
            SYMBOLS.values().stream().collect(Collectors.toMap(Word::english, Word::chinese));
    private static final Pattern SYMBOL = Pattern.compile("(?<=\\d )(d|h|min|s|ms)\\b");

    /** The symbol of a unit that a clock can have. */
    public static Word of(ChronoUnit unit) {
        return Objects.requireNonNull(SYMBOLS.get(unit));
    }

    /** A time as a clock describes it, such as 2 h 5 min. */
    public static Word ofTime(String described) {
        return new Word(
                described,
                SYMBOL.matcher(described).replaceAll(found -> CHINESE_SYMBOLS.getOrDefault(found.group(), "")));
    }

    public static boolean isChinese(Locale locale) {
        return locale.getLanguage().equals(Locale.CHINESE.getLanguage());
    }

    public String in(Locale locale) {
        return isChinese(locale) ? chinese : english;
    }

    @Override
    public String toString() {
        return english;
    }

    /** A name or a number, which no language changes. */
    public static Word same(String text) {
        return new Word(text, text);
    }
}
