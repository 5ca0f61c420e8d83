package io.github.gjsp.io.time;

import io.github.gjsp.message.Message;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;

/** The names of time zones. */
public final class TimeZones {
    public static final Message EXPECTED = Message.of("expected.zone");

    private TimeZones() {}

    /** In any case, and with a blank for an underscore. */
    public static Optional<ZoneId> named(String name) {
        String id = name.strip().replace(' ', '_');
        try {
            return Optional.of(ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(id::equalsIgnoreCase)
                    .findFirst()
                    .orElse(id)));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }
}
