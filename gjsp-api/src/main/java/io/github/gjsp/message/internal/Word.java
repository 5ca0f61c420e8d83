package io.github.gjsp.message.internal;

import java.io.Serializable;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A word that users also type, such as a header or a unit, in the two languages in which it is read. No bundle may change it. As an
 * argument of a message it is English text, and only a Chinese sentence has the other.
 */
public record Word(String english, String chinese) implements Serializable {
    private static final Map<String, String> UNITS = Map.of("d", "天", "h", "小时", "min", "分钟", "s", "秒", "ms", "毫秒");
    private static final Pattern SYMBOL = Pattern.compile("(?<=\\d )(d|h|min|s|ms)\\b");

    /** A time as a clock describes it, such as 2 h 5 min. */
    public static Word ofTime(String described) {
        return new Word(
                described, SYMBOL.matcher(described).replaceAll(found -> UNITS.getOrDefault(found.group(), "")));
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
