package io.github.gjsp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The checkout, and the compiled classes of the modules that are published. */
final class Project {
    static final Path ROOT = Path.of(System.getProperty("gjsp.root"));

    private static final List<String> LIBRARIES = List.of(
            "gjsp-api",
            "gjsp-core",
            "gjsp-extras/gjsp-front",
            "gjsp-extras/gjsp-io",
            "gjsp-extras/gjsp-jackson3",
            "gjsp-extras/gjsp-exact",
            "gjsp-extras/gjsp-experiment",
            "gjsp-extras/gjsp-spark",
            "gjsp-extras/gjsp-testkit");

    private Project() {}

    static List<Path> libraryClasses() {
        return LIBRARIES.stream()
                .map(module -> ROOT.resolve(module).resolve("target/classes"))
                .toList();
    }

    /** Those of the libraries and of the command. */
    static List<Path> publishedSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : Stream.concat(LIBRARIES.stream(), Stream.of("gjsp-extras/gjsp-cli"))
                .toList()) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module).resolve("src/main/java"))) {
                files.filter(Files::isRegularFile).forEach(sources::add);
            }
        }
        return sources;
    }

    /** The entries of the tests' class path that {@code gjsp-core} needs at run time. */
    static List<String> coreClassPath() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.matches(".*(gjsp-api|gjsp-core|commons-rng-c|jspecify).*"))
                .toList();
    }

    /** The packages that a library exports. If it has no descriptor, they are all but those below {@code internal}. */
    static Set<String> exportedPackages(Path classes) {
        java.lang.module.ModuleFinder finder = java.lang.module.ModuleFinder.of(classes);
        return Files.exists(classes.resolve("module-info.class"))
                ? finder.findAll().iterator().next().descriptor().exports().stream()
                        .filter(export -> !export.isQualified())
                        .map(export -> export.source())
                        .collect(Collectors.toSet())
                : classNames(classes).stream()
                        .map(name -> name.substring(0, name.lastIndexOf('.')))
                        .filter(name -> !name.contains(".internal"))
                        .collect(Collectors.toSet());
    }

    static List<String> classNames(Path classes) {
        try (Stream<Path> files = Files.walk(classes)) {
            return files.map(file -> classes.relativize(file).toString())
                    .filter(name -> name.endsWith(".class") && !name.contains("-"))
                    .map(name -> name.replaceFirst("\\.class$", "").replace(File.separatorChar, '.'))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs Java in a folder, requires that it succeeds, and returns what it printed. */
    static String java(Path folder, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8"));
        command.addAll(List.of(arguments));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
