package io.github.gjsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.cli.summary.Terminal;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ScheduleFiles;
import io.github.gjsp.io.sheet.XlsxReader;
import io.github.gjsp.schedule.Assignment;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChineseTest {
    private static final String LAB = Path.of(System.getProperty("gjsp.root"), "docs", "examples", "test-lab-zh.xlsx")
            .toString();
    private static final Pattern ENGLISH_PHRASE =
            Pattern.compile("(?<![-\\w])(?!gjsp |check |min )[A-Za-z]{2,} [a-z]{2,}");

    @TempDir
    private Path folder;

    private static String gjsp(int expected, String... arguments) {
        StringWriter said = new StringWriter();
        PrintWriter out = new PrintWriter(said, true);
        assertThat(Main.run(out, out, arguments)).as("%s", said).isEqualTo(expected);
        return said.toString();
    }

    @Test
    void summariesAndErrorsAreInChinese() {
        String plan = folder.resolve("plan.xlsx").toString();
        assertThat(gjsp(Main.DONE, "solve", LAB, "--generations", "1", "--output", plan, "--lang", "zh"))
                .contains("总工期", "星期")
                .doesNotContainPattern(ENGLISH_PHRASE);
        assertThat(gjsp(Main.DONE, "--lang=zh_CN", "reschedule", LAB, plan, "--now", "30h", "--generations", "1"))
                .contains("推定已开始")
                .doesNotContainPattern(ENGLISH_PHRASE);
        assertThat(gjsp(Main.DONE, "compare", LAB, plan, plan, "--lang", "zh"))
                .contains("负荷")
                .doesNotContainPattern(ENGLISH_PHRASE);
        assertThat(gjsp(Main.BAD_INPUT, "why", LAB, plan, "无", "--lang", "zh", "--json"))
                .contains(Terminal.speltOut("没有工件“无”"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "reschedule",
                "promise",
                "move",
                "why",
                "compare",
                "front",
                "check",
                "report",
                "convert",
                "template"
            })
    void everyLineOfTheHelpIsTranslated(String command) {
        assertThat(gjsp(Main.DONE, command, "--help", "--lang", "zh"))
                .contains("用法", "示例")
                .doesNotContainPattern(ENGLISH_PHRASE);
    }

    @Test
    void theOptionWinsOverTheVariableAndAnUnknownLanguageIsRefused() {
        assertThat(Language.askedFor(List.of("solve"), "zh")).contains("zh");
        assertThat(Language.askedFor(List.of("--lang", "en"), "zh")).contains("en");
        assertThat(gjsp(Main.BAD_INPUT, "check", LAB, "--lang", "de")).contains("\"de\"", "en or zh");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void aChinesePlanIsReadBackWithItsPin(String ending) throws IOException {
        String[] files = Stream.of("first.", "moved.", "next.")
                .map(name -> folder.resolve(name + ending).toString())
                .toArray(String[]::new);
        gjsp(Main.DONE, "solve", LAB, "--generations", "1", "--output", files[0], "--lang", "zh");
        assertThat(gjsp(Main.DONE, "check", LAB, files[0])).doesNotContain("warning");
        List<Assignment> rows = ScheduleFiles.read(Path.of(files[0]), ProblemFiles.read(Path.of(LAB)))
                .assignments();
        Assignment last = rows.get(rows.size() - 1);
        gjsp(
                Main.DONE,
                "move",
                LAB,
                files[0],
                last.id().toString(),
                "--now",
                "2h",
                "--at",
                "2027-03-16 10:00",
                "--output",
                files[1],
                "--lang",
                "zh");
        assertThat(gjsp(
                        Main.DONE,
                        "reschedule",
                        LAB,
                        files[1],
                        "--now",
                        "3h",
                        "--generations",
                        "1",
                        "--output",
                        files[2],
                        "--lang",
                        "zh"))
                .contains("锁定 1 道", "2027-03-16")
                .doesNotContain("警告");
        if (ending.equals("xlsx")) {
            assertThat(XlsxReader.read(Files.readAllBytes(Path.of(files[2])), warning -> {}))
                    .flatMap(sheet -> Stream.concat(
                                    Stream.of(sheet.name()),
                                    sheet.rows().stream()
                                            .flatMap(row -> IntStream.range(0, row.width())
                                                    .mapToObj(column ->
                                                            row.get(column).text())))
                            .toList())
                    .filteredOn(text -> text.toString().matches("(?s).*(?!min)(?<![A-Za-z])[A-Za-z]{3}.*"))
                    .isEmpty();
        }
    }

    @Test
    void anOptionWinsOverTheWorkbooksLanguage() {
        String file = folder.resolve("shop.xlsx").toString();
        gjsp(Main.DONE, "template", file, "--lang", "zh");
        assertThat(gjsp(Main.DONE, "check", file)).contains("假定").doesNotContain("警告");
        assertThat(gjsp(Main.DONE, "check", file, "--lang", "en"))
                .contains("Assumed")
                .doesNotContain("假定");
    }

    @Test
    void aRefusedOptionSaysWhy() {
        assertThat(gjsp(Main.BAD_INPUT, "solve", LAB, "--threads", "0", "--lang", "zh"))
                .contains("线程");
        assertThat(gjsp(Main.BAD_INPUT, "solve", LAB, "--date-order", "年月日", "--lang", "zh"))
                .contains("ymd");
    }
}
