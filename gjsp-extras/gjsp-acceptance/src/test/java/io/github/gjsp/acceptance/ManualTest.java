package io.github.gjsp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs all the Java of the manual as a user would, each page and each program in a JVM of its own. */
@Timeout(180)
class ManualTest {
    private static final Path EXAMPLES = Project.ROOT.resolve("docs/examples");
    private static final String WITH_SPARK = System.getProperty("java.class.path");

    /** Spark's large jars would add a second to each compilation. */
    private static final String CLASS_PATH = Stream.of(WITH_SPARK.split(File.pathSeparator))
            .filter(entry ->
                    !new File(entry).getName().matches("(spark|hadoop|scala|netty|jersey|log4j|icu4j).*\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));

    private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

    @TempDir
    private Path folder;

    static Stream<Path> pages() throws IOException {
        return Stream.concat(
                Stream.of(Project.ROOT.resolve("README.md")),
                Files.list(Project.ROOT.resolve("docs"))
                        .filter(page -> page.toString().endsWith(".md"))
                        .sorted());
    }

    static Stream<Path> pagesWithJava() throws IOException {
        return pages().filter(page -> !snippets(page).isEmpty());
    }

    private static String snippets(Path page) {
        try {
            return SNIPPET.matcher(Files.readString(page))
                    .results()
                    .map(found -> found.group(1))
                    .collect(Collectors.joining());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A page's snippets continue one another, and have no imports but those that the page shows. */
    @ParameterizedTest
    @MethodSource("pagesWithJava")
    void theSnippetsOfAPageRun(Path page) throws IOException, InterruptedException {
        Map<Boolean, String> isImport = snippets(page)
                .lines()
                .collect(Collectors.partitioningBy(line -> line.startsWith("import "), Collectors.joining("\n")));
        Files.writeString(
                folder.resolve("Page.java"),
                isImport.get(true) + "\nclass Page { public static void main(String[] arguments) throws Exception {\n"
                        + isImport.get(false) + "\n}}");
        Path examples = Files.createDirectories(folder.resolve("docs/examples"));
        for (File example : EXAMPLES.toFile().listFiles()) {
            Files.copy(example.toPath(), examples.resolve(example.getName()));
        }
        String classPath = snippets(page).contains("org.apache.spark") ? WITH_SPARK : CLASS_PATH;
        assertThat(Project.java(folder, "-cp", classPath, "Page.java")).isNotBlank();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksOfAPageLeadSomewhere(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results())
                .map(link -> page.resolveSibling(link.group(1)))
                .allMatch(Files::exists);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void aLinkToASectionFindsItsHeading(Path page) throws IOException {
        for (MatchResult link : Pattern.compile("]\\((?!https?:)([^)#]*)#([^)]+)\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
            assertThat(Files.readAllLines(link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1))))
                    .as(link.group())
                    .filteredOn(line -> line.startsWith("#"))
                    .map(line -> line.toLowerCase(Locale.ROOT)
                            .replaceAll("^#+ |[^\\p{L}\\d -]", "")
                            .replace(' ', '-'))
                    .contains(link.group(2));
        }
    }

    @Test
    void theRecipesRun() throws IOException, InterruptedException {
        Files.copy(
                EXAMPLES.resolve("test-lab.json"),
                Files.createDirectories(folder.resolve("docs/examples")).resolve("test-lab.json"));
        assertThat(Project.java(
                        folder,
                        "-cp",
                        CLASS_PATH,
                        EXAMPLES.resolve("Recipes.java").toString()))
                .contains("energy", "walk");
        assertThat(folder.resolve("energy.svg")).exists();
    }

    @Test
    void theWeekIsPlannedAgain() throws IOException, InterruptedException {
        assertThat(Project.java(
                        folder,
                        "-cp",
                        CLASS_PATH,
                        EXAMPLES.resolve("PlanAWeek.java").toString()))
                .contains("1 new");
    }

    @Test
    void theThreeVariantsAreComparedWithAhiga() throws IOException, InterruptedException {
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                CLASS_PATH,
                                "-sourcepath",
                                EXAMPLES.toString(),
                                "-d",
                                folder.toString(),
                                EXAMPLES.resolve("CompareVariants.java").toString()))
                .isZero();
        Project.java(
                folder,
                "-cp",
                CLASS_PATH + File.pathSeparator + ".",
                "CompareVariants",
                "out",
                "1000",
                EXAMPLES.resolve("test-lab.json").toString(),
                EXAMPLES.resolve("tool-room.xlsx").toString());
        assertThat(List.of("table.md", "table.tex", "ranks.csv", "plot.svg"))
                .allSatisfy(name -> assertThat(folder.resolve("out").resolve(name))
                        .content()
                        .contains("ahiga", "two-string GA", "Q-learning", "iterated greedy"));
        assertThat(Files.readAllLines(folder.resolve("out/runs.csv")).stream()
                        .skip(1)
                        .map(run -> Long.parseLong(run.substring(run.lastIndexOf(',') + 1))))
                .hasSize(80)
                .allMatch(evaluations -> evaluations >= 1000 && evaluations < 1200);
    }

    /** {@code gjsp-cluster} runs a program like it on a cluster. */
    @Test
    void theProgramForSparkSubmitCompiles() {
        String source = EXAMPLES.resolve("SparkStudy.java").toString();
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", WITH_SPARK, "-d", folder.toString(), source))
                .isZero();
    }

    @Test
    void theCoreNeedsOnlyItsOwnJarsAndTheBaseModule() throws IOException, InterruptedException {
        String core = String.join(File.pathSeparator, Project.coreClassPath());
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-cp",
                                core,
                                "-d",
                                folder.toString(),
                                EXAMPLES.resolve("Mould.java").toString()))
                .isZero();
        assertThat(Project.java(
                        folder, "--limit-modules", "java.base", "-cp", core + File.pathSeparator + ".", "Mould"))
                .contains("Insert B/20 on Mill [45, 195)");
    }
}
