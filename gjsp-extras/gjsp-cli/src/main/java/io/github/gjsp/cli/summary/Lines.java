package io.github.gjsp.cli.summary;

import io.github.gjsp.message.Message;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/** Where the command prints, and in which language. Users' text cannot steer the terminal. */
public record Lines(PrintWriter writer, Supplier<Locale> language) {
    /** As wide as the titles of a summary. */
    private static final String INDENT = " ".repeat(11);

    public Locale locale() {
        return language.get();
    }

    public String text(Message message) {
        return Terminal.plain(message.text(locale()));
    }

    public void print(Message line) {
        writer.println(text(line));
    }

    void under(Message line) {
        writer.println(INDENT + text(line));
    }

    /** The first of some items under a title, and how many more there are. */
    public <T> void list(List<T> items, int most, Function<T, Message> words) {
        items.stream().limit(most).forEach(item -> writer.println(INDENT + "  " + text(words.apply(item))));
        if (items.size() > most) {
            writer.println(INDENT + "  " + text(Message.of("summary.more").with("count", items.size() - most)));
        }
    }
}
