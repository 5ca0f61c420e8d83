package io.github.gjsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.io.sheet.XlsxReader;
import io.github.gjsp.problem.Term;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All that a planner reads in a week has no English but commands, options, files and JSON keys. */
class ChineseWeekTest {
    private static final Pattern NO_PROSE = Pattern.compile(
            "gjsp( [a-z]+)?|--[a-z-]+|\\.(xlsx|csv|html|svg)|point-\\d+\\.json|500ms|memetic|SO-|\\bzh\\b|\\ben\\b|Asia/Shanghai|JavaScript|Esc|Ctrl|Enter|product|quantity|"
                    + Stream.of(Term.values()).map(Term::key).collect(Collectors.joining("|")));

    @TempDir
    private Path folder;

    private final StringWriter said = new StringWriter();

    private void gjsp(int expected, String line) {
        PrintWriter out = new PrintWriter(said, true);
        assertThat(Main.run(
                        out,
                        out,
                        Stream.of(line.split(" ", -1))
                                .map(word -> word.replace("~", folder + File.separator))
                                .toArray(String[]::new)))
                .as("%s", said)
                .isEqualTo(expected);
    }

    private static List<String> englishIn(String text) {
        return Pattern.compile("[A-Za-z]{2,}.{0,20}")
                .matcher(NO_PROSE.matcher(text).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    private static String textOf(Path file) throws IOException {
        if (!file.toString().endsWith(".xlsx")) {
            return Files.readString(file)
                    .replaceAll("(?s)<(script|style).*?</\\1>", "")
                    .replaceAll("<[^>]*>|&\\w+;", " ");
        }
        return XlsxReader.read(Files.readAllBytes(file), warning -> {}).stream()
                .flatMap(sheet -> Stream.concat(
                        Stream.of(sheet.name()),
                        sheet.rows().stream()
                                .flatMap(row -> IntStream.range(0, row.width())
                                        .mapToObj(column -> row.get(column).text()))))
                .collect(Collectors.joining("\n"));
    }

    /** The template states its language, so its week needs no option. */
    @ParameterizedTest
    @CsvSource({
        "template.xlsx, 2027-01-04T12:00, 轴, SO-104, 总装, 2027-01-07T09:00, ''",
        "lab.xlsx, 2027-03-02T08:00, 阀体, 样品10, 出具报告, 2027-03-23T10:00, ' --lang zh'"
    })
    void fromTheTemplateToTheReports(
            String name, String now, String product, String job, String operation, String later, String language)
            throws IOException {
        gjsp(Main.DONE, "template ~template.xlsx --lang zh");
        Path lab = Files.copy(
                Path.of(System.getProperty("gjsp.root"), "docs", "examples", "test-lab-zh.xlsx"),
                folder.resolve("lab.xlsx"));
        String shop = " ~" + name + language;
        String running = shop + " ~2.xlsx --now " + now;
        gjsp(Main.DONE, "solve" + shop + " --generations 1 --output ~1.xlsx --report ~1.html");
        gjsp(
                Main.DONE,
                "reschedule" + shop + " ~1.xlsx --now " + now
                        + " --generations 1 --output ~2.xlsx --report ~2.svg --save-problem ~3.xlsx");
        gjsp(Main.DONE, "check ~3.xlsx ~2.xlsx");
        gjsp(Main.DONE, "promise" + running + " --product " + product + " --output ~4.csv --report ~4.html");
        gjsp(
                Main.DONE,
                "move" + running + " " + job + "/" + operation + " --at " + later
                        + " --output ~5.xlsx --report ~5.svg");
        gjsp(Main.BAD_INPUT, "move" + running + " " + job + "/" + operation + " --at " + now);
        gjsp(Main.DONE, "why" + running + " " + job + " --generations 1 --report ~6.html");
        gjsp(Main.DONE, "compare" + shop + " ~1.xlsx ~2.xlsx --report ~7.html");
        gjsp(Main.DONE, "front" + shop + " --terms makespan,flowTime --generations 1 --output ~8 --report ~8.html");
        gjsp(Main.BAD_INPUT, "solve ~3.xlsx --time-limit 久 --lang zh");
        gjsp(Main.BAD_INPUT, "--lang zh");

        assertThat(englishIn(said.toString()
                        .replace(folder.toString(), "")
                        .replaceAll("(template|lab)\\.|solve \\|.*", ".")
                        .replace(".xlsx", "")))
                .isEmpty();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> Files.isRegularFile(each) && !each.equals(lab))
                    .toList()) {
                assertThat(englishIn(textOf(file))).as("%s", file.getFileName()).isEmpty();
            }
        }
    }
}
