package io.github.gjsp.message;

import io.github.gjsp.message.internal.Word;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The text of each code in one language. */
interface Texts {
    Optional<String> find(String code);

    /** The host's files, from the most specific on, and then ours, of which there is one for each first word of a code. */
    static Texts of(Locale locale) {
        ResourceBundle.Control names = ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);
        List<String> hosts = names.getCandidateLocales("", locale).stream()
                .map(each -> "/" + names.toBundleName("gjsp-messages", each))
                .toList();
        List<String> folders = Word.isChinese(locale) ? List.of("zh/", "") : List.of("");
        return code -> Stream.concat(
                        hosts.stream(),
                        folders.stream().map(folder -> folder + code.substring(0, Math.max(0, code.indexOf('.')))))
                .flatMap(name -> Stream.ofNullable(Files.read(name).getProperty(code)))
                .findFirst();
    }

    /** They are read by hand, since a module's {@code ResourceBundle} does not see those of another module. */
    final class Files {
        /** Locales may come from a host's clients, so there is no end to their names. */
        private static final int MOST_KEPT = 1000;

        private static final Map<String, Properties> READ = new ConcurrentHashMap<>();

        private Files() {}

        static Properties read(String name) {
            return READ.size() < MOST_KEPT || READ.containsKey(name)
                    ? READ.computeIfAbsent(name, Files::load)
                    : load(name);
        }

        private static Properties load(String name) {
            Properties texts = new Properties();
            String file = name + ".properties";
            try (InputStream in = name.startsWith("/")
                    ? Texts.class.getClassLoader().getResourceAsStream(file.substring(1))
                    : Texts.class.getResourceAsStream(file)) {
                if (in != null) {
                    texts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return texts;
        }
    }
}
