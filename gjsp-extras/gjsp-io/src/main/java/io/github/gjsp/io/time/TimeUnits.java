package io.github.gjsp.io.time;

import io.github.gjsp.io.words.Spelling;
import io.github.gjsp.message.internal.Word;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words for units of time. */
public final class TimeUnits {
    public static final String TICKS = "ticks";

    /** What a number in a table counts: the clock's own units, ticks, or one of these. */
    public enum Unit {
        UNSTATED(null, ""),
        TICKS(null, "ticks?|刻度"),
        SECONDS(ChronoUnit.SECONDS, "s|secs?|seconds?|秒"),
        MINUTES(ChronoUnit.MINUTES, "m|mins?|minutes?|分|分钟"),
        HOURS(ChronoUnit.HOURS, "h|hrs?|hours?|时|小时"),
        DAYS(ChronoUnit.DAYS, "d|days?|天");

        public final @Nullable ChronoUnit length;
        private final Pattern words;

        Unit(@Nullable ChronoUnit length, String words) {
            this.length = length;
            this.words = Pattern.compile("(?:in)?(?:" + words + ")");
        }
    }

    private TimeUnits() {}

    public static Optional<Unit> named(String word) {
        String normal = Spelling.normal(word);
        return Stream.of(Unit.values())
                .skip(1)
                .filter(unit -> unit.words.matcher(normal).matches())
                .findFirst();
    }

    /** What is written for a unit. */
    public static Word name(ChronoUnit unit) {
        return new Word(unit.name().toLowerCase(Locale.ROOT), Word.of(unit).chinese());
    }
}
