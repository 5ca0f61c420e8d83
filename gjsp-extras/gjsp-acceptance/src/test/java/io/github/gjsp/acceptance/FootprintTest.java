package io.github.gjsp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What a user has to download. {@code ManualTest} runs the core on {@code java.base} alone. */
class FootprintTest {
    private static final String SPARK = "spark-core_2.13";

    @TempDir
    private Path folder;

    @Test
    void theCoreAndAllThatItBringsAreUnderTwoMegabytes() throws IOException, XPathExpressionException {
        assertThat(needs("gjsp-core", "[not(*[local-name()='scope']='test')]"))
                .containsExactly("commons-rng-client-api", "commons-rng-core", "gjsp-api", "jspecify");
        assertThat(Project.coreClassPath()).hasSize(5);
        long bytes = 0;
        for (String entry : Project.coreClassPath()) {
            bytes += sizeAsJar(Path.of(entry));
        }
        assertThat(bytes).isLessThan(2_000_000);
    }

    /** Before the phase "package", a module is a folder of classes. */
    private long sizeAsJar(Path entry) throws IOException {
        if (!Files.isDirectory(entry)) {
            return Files.size(entry);
        }
        Path jar = folder.resolve("module.jar");
        assertThat(ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(System.out, System.err, "-cf", jar.toString(), "-C", entry.toString(), "."))
                .isZero();
        return Files.size(jar);
    }

    /** A launcher builds its module and all that it depends on, and Maven downloads their libraries of every scope. */
    @Test
    void theLaunchersBuildWithoutSpark() throws XPathExpressionException {
        assertThat(needs("gjsp-cluster", "")).contains(SPARK);
        assertThat(needs("gjsp-cli", "")).contains("gjsp-api").noneMatch(name -> name.contains("spark"));
        assertThat(needs("gjsp-benchmarks", "")).contains("gjsp-api").noneMatch(name -> name.contains("spark"));
    }

    /** The artifacts that the project's POMs name for a module, and for the modules among them. */
    private static Set<String> needs(String module, String filter) throws XPathExpressionException {
        Set<String> all = named(Project.ROOT, filter);
        Path top = Project.ROOT.resolve(module);
        for (String name : named(Files.exists(top) ? top : Project.ROOT.resolve("gjsp-extras/" + module), filter)) {
            all.add(name);
            if (name.startsWith("gjsp-")) {
                all.addAll(needs(name, filter));
            }
        }
        return all;
    }

    private static Set<String> named(Path module, String filter) throws XPathExpressionException {
        NodeList artifacts = (NodeList) XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        "/*/*[local-name()='dependencies']/*" + filter + "/*[local-name()='artifactId']",
                        new InputSource(module.resolve("pom.xml").toUri().toString()),
                        XPathConstants.NODESET);
        Set<String> names = new TreeSet<>();
        for (int index = 0; index < artifacts.getLength(); index++) {
            names.add(artifacts.item(index).getTextContent());
        }
        return names;
    }
}
