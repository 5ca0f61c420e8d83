package io.github.gjsp.io.words;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells when two spellings are one word, and what a misspelt word was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 40;
    private static final Pattern NO_PART_OF_A_NAME = Pattern.compile("[\\s\\h_.:*#/\\-\\uFEFF\\u200B]+");

    private Spelling() {}

    /** A header or a name without what differs between spellings of the same word. */
    public static String normal(String word) {
        return NO_PART_OF_A_NAME
                .matcher(Normalizer.normalize(word, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public static String unknownKey(String key, Collection<String> known) {
        return "has the unknown key " + Quotes.quote(key) + "; did you mean \"" + nearest(key, known)
                + "\"? The keys here are " + String.join(", ", known);
    }

    public static String nearest(String word, Collection<String> known) {
        String typed =
                word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
        return Collections.min(
                known, Comparator.comparingInt(each -> editDistance(typed, each.toLowerCase(Locale.ROOT))));
    }

    private static int editDistance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= to.length(); j++) {
                int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[to.length()];
    }
}
