package io.github.gjsp.io.cell;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Puts times as they are written in Chinese into the forms that the readers take. */
final class ChineseTimes {
    private static final Pattern LENGTH = Pattern.compile("(?:(\\d{1,6}) ?个?)?(半)?个?小时 ?(?:(\\d{1,2}) ?分钟?)?");
    private static final Pattern DAY = Pattern.compile("(月\\d{1,2})[日号] ?(?=.)|(月\\d{1,2})号$");

    /** Alone, 8时 is a length. */
    private static final Pattern TIME_OF_DAY =
            Pattern.compile("(?:^|(?<=[ 午]))(\\d{1,2})(?:点|(?<=[ 午]\\d{1,2})时)(?:(半)|(\\d{1,2})分?)?$");

    private ChineseTimes() {}

    static String plain(String text) {
        if (text.chars().allMatch(unit -> unit < 0x80)) {
            return text;
        }
        Matcher length = LENGTH.matcher(text);
        if (length.matches() && (length.group(1) != null || length.group(2) != null)) {
            return length.group(2) == null && length.group(3) == null
                    ? length.group(1) + " h"
                    : (60 * number(length.group(1)) + minutes(length)) + " min";
        }
        String dated = DAY.matcher(text).replaceFirst(day -> day.group(1) != null ? "$1日 " : "$2日");
        return TIME_OF_DAY
                .matcher(dated)
                .replaceFirst(time -> String.format(Locale.ROOT, "%s:%02d", time.group(1), minutes(time)));
    }

    private static int minutes(MatchResult parts) {
        return (parts.group(2) == null ? 0 : 30) + number(parts.group(3));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }
}
