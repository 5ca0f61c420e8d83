package io.github.gjsp.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which of the project's packages use which, by their compiled classes. A released package may hold a facade above its
 * sub-packages and values below them; the classes that the sub-packages reach count as a package of their own.
 */
final class Dependencies {
    private static final String ROOT = "io.github.gjsp";
    private static final Pattern USE =
            Pattern.compile("(?m)^\\s+(io\\.github\\.gjsp\\S*)\\s+-> (io\\.github\\.gjsp\\S*)");

    private static final Pattern CALL = Pattern.compile("Methodref .*// io/github/gjsp/\\S*/(\\w+\\.\\w+):");

    private Dependencies() {}

    static Map<String, Set<String>> byPackage() {
        Map<String, Set<String>> uses = byClass();
        // Bytecode names a nested type's outer class with it, which is no use of the outer one.
        uses.forEach((user, used) -> used.removeIf(type -> user.startsWith(type + "$")
                || (packageOf(user).startsWith(packageOf(type) + ".")
                        && used.stream().anyMatch(other -> other.startsWith(type + "$")))));
        Set<String> values = new HashSet<>();
        uses.forEach((user, used) -> used.stream()
                .filter(type -> packageOf(user).startsWith(packageOf(type) + ".")
                        && !packageOf(type).equals(ROOT))
                .forEach(type -> reach(type, uses, values)));
        Map<String, Set<String>> packages = new TreeMap<>();
        uses.forEach((user, used) ->
                used.forEach(type -> packages.computeIfAbsent(nameOf(user, values), key -> new TreeSet<>())
                        .add(nameOf(type, values))));
        packages.forEach((user, used) -> used.remove(user));
        return packages;
    }

    /** For each class of a module, with its nested ones, the methods of the project that it calls, as {@code Type.method}. */
    static Map<String, Set<String>> callsOf(Path classes) {
        Map<String, Set<String>> calls = new TreeMap<>();
        List<String> names = Project.classNames(classes);
        // In one call, since each opens every jar of the class path.
        StringWriter all = new StringWriter();
        PrintWriter out = new PrintWriter(all, true);
        Stream<String> files = names.stream()
                .map(name -> classes.resolve(name.replace('.', '/') + ".class").toString());
        assertThat(java.util.spi.ToolProvider.findFirst("javap")
                        .orElseThrow()
                        .run(out, out, Stream.concat(Stream.of("-v"), files).toArray(String[]::new)))
                .isZero();
        String[] listings = all.toString().split("(?m)^Classfile ", -1);
        assertThat(listings).hasSize(names.size() + 1);
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            CALL.matcher(listings[index + 1])
                    .results()
                    .forEach(call -> calls.computeIfAbsent(
                                    name.substring(ROOT.length() + 1).replaceFirst("\\$.*", ""), key -> new TreeSet<>())
                            .add(call.group(1)));
        }
        return calls;
    }

    private static void reach(String type, Map<String, Set<String>> uses, Set<String> reached) {
        if (reached.add(type)) {
            uses.getOrDefault(type, Set.of()).stream()
                    .filter(next -> packageOf(next).equals(packageOf(type)))
                    .forEach(next -> reach(next, uses, reached));
        }
    }

    private static String nameOf(String type, Set<String> values) {
        String name = packageOf(type).equals(ROOT) ? "(root)" : packageOf(type).substring(ROOT.length() + 1);
        return values.contains(type) ? name + "(values)" : name;
    }

    private static String packageOf(String type) {
        return type.substring(0, type.lastIndexOf('.'));
    }

    private static Map<String, Set<String>> byClass() {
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
                            Stream.concat(Stream.of("-verbose:class", "-filter:none"), files)
                                    .toArray(String[]::new));
            assertThat(code).as(report::toString).isZero();
        }
        return USE.matcher(report.toString())
                .results()
                .collect(Collectors.groupingBy(
                        found -> found.group(1), Collectors.mapping(found -> found.group(2), Collectors.toSet())));
    }
}
