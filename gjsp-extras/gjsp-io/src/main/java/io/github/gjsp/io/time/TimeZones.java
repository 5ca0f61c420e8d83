package io.github.gjsp.io.time;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;

/** The names of time zones. */
public final class TimeZones {
    public static final String EXPECTED = "an IANA time zone, such as Europe/Berlin or America/Chicago";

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
