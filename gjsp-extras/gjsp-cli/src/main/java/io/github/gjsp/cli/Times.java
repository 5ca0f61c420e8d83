package io.github.gjsp.cli;

import io.github.gjsp.io.cell.DateCellReader;
import io.github.gjsp.io.time.TimeZones;
import io.github.gjsp.message.Message;
import java.time.Duration;
import java.time.ZoneId;
import java.time.temporal.Temporal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the times that options take. */
final class Times {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)\\s*(ms|s|m|min|h|d|)");

    /** The parser keeps it as the cause of its refusal. */
    static final class BadValue extends TypeConversionException {
        private static final long serialVersionUID = 1L;

        final Message fault;

        BadValue(Message fault) {
            super(fault.text());
            this.fault = fault;
        }
    }

    private Times() {}

    /** A date in any form that a table may hold, perhaps with an offset; nothing if it is no date. */
    static Optional<Temporal> moment(String text, CommandSpec command) {
        return DateCellReader.alone(
                text.strip(), command.findOption("--date-order").getValue());
    }

    /** In any letter case. */
    static ZoneId zone(String text) {
        return TimeZones.named(text)
                .orElseThrow(() -> new BadValue(Message.of("command.badZone").with("text", text)));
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
        return new BadValue(Message.of("command.badTimeLimit").with("text", text));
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
