package io.github.gjsp.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** The language of what the command prints. It is English unless it is asked for, whatever the system's locale. */
final class Language {
    static final List<String> KNOWN = List.of("en", "zh");

    private Language() {}

    /** It is looked for before the parsing, whose errors are in that language too. */
    static Optional<String> askedFor(List<String> arguments, @Nullable String variable) {
        String asked = variable == null || variable.isBlank() ? null : variable;
        for (int place = 0; place < arguments.size() && !arguments.get(place).equals("--"); place++) {
            if (arguments.get(place).startsWith("--lang=")) {
                asked = arguments.get(place).substring("--lang=".length());
            } else if (arguments.get(place).equals("--lang") && place + 1 < arguments.size()) {
                asked = arguments.get(place + 1);
            }
        }
        return Optional.ofNullable(asked);
    }

    /** A region or an encoding may follow, as in zh_CN.UTF-8. */
    static Optional<Locale> named(String name) {
        return Optional.of(name.strip().toLowerCase(Locale.ROOT).replaceFirst("(?s)[-_.].*", ""))
                .filter(KNOWN::contains)
                .map(code -> code.equals(KNOWN.get(0)) ? Locale.ROOT : Locale.forLanguageTag(code));
    }

    /** The English help stands with the options themselves. */
    static void translateHelp(CommandLine command, Locale locale) {
        if (!locale.equals(Locale.ROOT)) {
            command.setResourceBundle(ResourceBundle.getBundle("io.github.gjsp.cli.help", locale));
        }
    }
}
