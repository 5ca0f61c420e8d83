package io.github.gjsp.message;

import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.message.internal.Word;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts a message's arguments into its text: <code>{name}</code>, <code>{name:quoted}</code>, or for a list <code>{name:SEPARATOR}</code>. */
record Template(Texts texts) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)(?::([^{}]+))?}");
    private static final String QUOTED = "quoted";
    private static final String PLAIN = "";
    private static final int QUOTED_LENGTH = 60;
    private static final int QUOTED_NAMES = 20;

    /** A code with no text shows itself, so that nothing is lost. */
    String fill(String code, Map<String, Object> arguments) {
        return texts.find(code)
                .map(text -> PLACEHOLDER
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(Optional.ofNullable(arguments.get(found.group(1)))
                                .map(value -> write(value, Objects.requireNonNullElse(found.group(2), PLAIN)))
                                .orElse(found.group()))))
                .orElseGet(() -> code + (arguments.isEmpty() ? "" : " " + arguments));
    }

    private String write(Object value, String form) {
        if (value instanceof List<?> values) {
            StringBuilder all = new StringBuilder();
            String separator = "";
            for (Object each : form.equals(QUOTED) ? Messages.first(QUOTED_NAMES, values) : values) {
                all.append(Messages.countLeftOut(each) > 0 ? write(each, PLAIN) : separator + write(each, form));
                separator = form.equals(QUOTED) || form.equals(PLAIN)
                        ? Message.of("name.comma").text(texts)
                        : form;
            }
            return all.toString();
        }
        String text = value instanceof Message message
                ? message.text(texts)
                : value instanceof Word word
                        ? word.in(Locale.forLanguageTag(
                                Message.of("name.language").text(texts)))
                        : value.toString();
        return form.equals(QUOTED)
                ? Message.of("name.quoted")
                        .with("text", text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text)
                        .text(texts)
                : text;
    }
}
