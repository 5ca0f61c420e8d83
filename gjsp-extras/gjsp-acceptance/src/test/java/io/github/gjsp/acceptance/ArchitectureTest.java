package io.github.gjsp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final Pattern DEPENDENCY =
            Pattern.compile("(?m)^\\s+(io\\.github\\.gjsp\\S*)\\s+-> (io\\.github\\.gjsp\\S*)");

    /** For each package, the project's other packages that its compiled classes use. */
    private static Map<String, Set<String>> dependencies() {
        StringWriter report = new StringWriter();
        for (Path classes : Project.libraryClasses()) {
            // Class by class, since a module's descriptor would make the tool look for the modules that it requires.
            Stream<String> files = Project.classNames(classes).stream()
                    .map(name ->
                            classes.resolve(name.replace('.', '/') + ".class").toString());
            int code = java.util.spi.ToolProvider.findFirst("jdeps")
                    .orElseThrow()
                    .run(
                            new PrintWriter(report, true),
                            new PrintWriter(report, true),
                            Stream.concat(Stream.of("-verbose:package"), files).toArray(String[]::new));
            assertThat(code).as(report::toString).isZero();
        }
        return DEPENDENCY
                .matcher(report.toString())
                .results()
                .collect(Collectors.groupingBy(
                        found -> found.group(1),
                        TreeMap::new,
                        Collectors.mapping(found -> found.group(2), Collectors.toCollection(TreeSet::new))));
    }

    @Test
    void packagesDependOneWay() {
        Map<String, Set<String>> left = dependencies();
        assertThat(left.get("io.github.gjsp.engine")).contains("io.github.gjsp.genetic");
        int before;
        do {
            before = left.size();
            left.values().removeIf(used -> used.stream().noneMatch(left::containsKey));
        } while (left.size() < before);
        assertThat(left).as("packages on or behind a cycle").isEmpty();
    }

    @Test
    void theCheckerSharesNoCodeWithTheSolver() throws IOException {
        assertThat(dependencies().get("io.github.gjsp.check"))
                .containsOnly("io.github.gjsp.problem", "io.github.gjsp.schedule");
        try (Stream<Path> sources = Files.list(Project.ROOT.resolve("gjsp-core/src/main/java/io/github/gjsp/check"))) {
            assertThat(sources)
                    .allSatisfy(source ->
                            assertThat(source).content(StandardCharsets.UTF_8).doesNotContain(".graph()"));
        }
    }
}
