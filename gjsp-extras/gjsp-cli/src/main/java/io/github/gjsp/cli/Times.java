package io.github.gjsp.cli;

import io.github.gjsp.io.time.TimeZones;
import io.github.gjsp.message.Message;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.TypeConversionException;

/** Reads the times that options take. */
final class Times {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)\\s*(ms|s|m|min|h|d|)");

    private Times() {}

    /** As in {@code 2027-01-04} or {@code 2027-01-04 06:00}. */
    static LocalDateTime moment(String text) {
        try {
            return text.contains(":")
                    ? LocalDateTime.parse(text.replace(' ', 'T'))
                    : LocalDate.parse(text).atStartOfDay();
        } catch (DateTimeParseException e) {
            throw new TypeConversionException(
                    Message.of("command.badDate").with("text", text).text());
        }
    }

    /** The same, perhaps with an offset; nothing if it is no date. */
    static Optional<Temporal> momentWithOffset(String text) {
        try {
            return Optional.of(
                    text.matches(".*:.*(Z|[-+]\\d\\d:\\d\\d)")
                            ? OffsetDateTime.parse(text.replace(' ', 'T'))
                            : moment(text));
        } catch (DateTimeParseException | TypeConversionException e) {
            return Optional.empty();
        }
    }

    /** In any letter case. */
    static ZoneId zone(String text) {
        return TimeZones.named(text)
                .orElseThrow(() -> new TypeConversionException(
                        Message.of("command.badZone").with("text", text).text()));
    }

    static Duration limit(String text) {
        Duration limit = length(text);
        if (limit.isZero()) {
            throw noLength(text);
        }
        return limit;
    }

    /** A length that names its unit. */
    static Optional<Duration> withUnit(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        return parts.matches() && !parts.group(2).isEmpty() ? Optional.of(length(text)) : Optional.empty();
    }

    private static TypeConversionException noLength(String text) {
        return new TypeConversionException(
                Message.of("command.badTimeLimit").with("text", text).text());
    }

    /** As in {@code 500ms}, {@code 10s}, {@code 1.5m} or {@code 2h}. A bare number is seconds. */
    static Duration length(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw noLength(text);
        }
        double nanosPerUnit =
                switch (parts.group(2)) {
                    case "ms" -> 1e6;
                    case "m", "min" -> 60e9;
                    case "h" -> 3600e9;
                    case "d" -> 86_400e9;
                    default -> 1e9;
                };
        return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * nanosPerUnit));
    }
}
