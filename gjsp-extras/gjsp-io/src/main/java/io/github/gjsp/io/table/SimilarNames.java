package io.github.gjsp.io.table;

import io.github.gjsp.io.words.Quotes;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Warns of two names that a person would read as one, and that count as two. */
public final class SimilarNames {
    private final String kind;
    private final Map<String, String> byLook = new HashMap<>();

    /** {@code kind} is what the names are of, in the plural. */
    public SimilarNames(String kind) {
        this.kind = kind;
    }

    public void add(String name, Field place) {
        String other = byLook.putIfAbsent(lookOf(name), name);

        if (other != null && !other.equals(name) && place.table().diagnostics.isNew("look-alike " + kind)) {
            place.warn(Quotes.quote(name) + " and " + Quotes.quote(other) + " count as two " + kind
                    + "; if they are one, spell them alike");
        }
    }

    private static String lookOf(String name) {
        String look = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace(" ", "");
        return look.endsWith(".") ? look.substring(0, look.length() - 1) : look;
    }
}
