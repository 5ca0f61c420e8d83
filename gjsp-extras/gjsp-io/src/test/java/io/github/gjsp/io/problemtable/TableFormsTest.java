package io.github.gjsp.io.problemtable;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.io.InputException;
import io.github.gjsp.io.Inputs;
import io.github.gjsp.io.Meaning;
import io.github.gjsp.io.ProblemFiles;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.io.content.CombinedOperations;
import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Span;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The test lab, saved in the ways that people save tables, is always the same shop. */
class TableFormsTest {
    private static final String CHINESE = "工件,工序号,工序,机器,作业时间,组合工序";

    private static Problem lab;
    private static String csv;
    private static String body;

    @BeforeAll
    static void load() throws IOException {
        lab = ProblemFiles.read(Inputs.EXAMPLES.resolve("test-lab.json"));
        csv = Files.readString(Inputs.EXAMPLES.resolve("test-lab.csv"));
        body = csv.substring(csv.indexOf('\n'));
    }

    private static String eachRow(UnaryOperator<List<String>> change) {
        return csv.lines()
                .map(line -> String.join(",", change.apply(new ArrayList<>(List.of(line.split(",", -1))))) + "\n")
                .collect(Collectors.joining());
    }

    private static String durations(String replacement) {
        return csv.replaceAll("(?m),(\\d+)(,[^,\n]*)$", "," + replacement + "$2");
    }

    static Stream<Arguments> forms() {
        List<String> shuffled = new ArrayList<>(body.strip().lines().toList());
        Collections.shuffle(shuffled, new java.util.Random(1));
        Map<String, String> forms = new LinkedHashMap<>();
        forms.put("clean", csv);
        forms.put("semicolons", "sep=;\n" + csv.replace(',', ';'));
        forms.put("tabs", csv.replace(',', '\t'));
        forms.put("CRLF and Ctrl-Z", csv.replace("\n", "\r\n") + "\u001A");
        forms.put("CR", csv.replace('\n', '\r'));
        forms.put("no last line end", csv.strip());
        forms.put("titles", "Routings; week 1, job by job\n\n,,,,,\n" + csv + ",,,,,\n\n");
        forms.put("synonyms", " Part No. ,SEQ,Op_Name,Work Centre,Processing Time,GROUP" + body);
        forms.put("Chinese", CHINESE + body);
        forms.put("both languages", "Job (工件),Step,工序 Operation,设备,加工时间,组合工序" + body);
        forms.put(
                "columns reversed",
                eachRow(cells -> IntStream.range(0, 6)
                        .mapToObj(index -> cells.get(5 - index))
                        .toList()));
        forms.put(
                "quotes and blanks",
                eachRow(cells ->
                        cells.stream().map(cell -> " \"" + cell + "\u00A0\" ").toList()));
        forms.put(
                "no step",
                eachRow(cells -> List.of(cells.get(0), cells.get(2), cells.get(3), cells.get(4), cells.get(5))));
        forms.put("rows shuffled", CHINESE + "\n" + String.join("\n", shuffled));
        forms.put(
                "header on every page",
                csv.replace(
                        "Phone 1,1,Inspection,Bench 1",
                        csv.lines().findFirst().orElseThrow() + "\nPhone 1,1,Inspection,Bench 1"));
        forms.put("names once", namesOnce());
        forms.put("decimal points", durations("$1.0"));
        forms.put("decimal commas", durations("\"$1,00\""));
        forms.put("hours and minutes", durations("$1:00").replace("duration", "duration (h)"));
        forms.put("units in cells", durations("$1 h").replace("duration", "加工时间（小时）"));
        forms.put("a column for each machine", wide("job,operation,combined,%s", "-"));
        forms.put("the paper's two header rows", wide("工件,工序,组合工序,作业时间\n,,,%s", "—"));
        return forms.entrySet().stream().map(form -> Arguments.of(form.getKey(), form.getValue()));
    }

    private static String namesOnce() {
        Set<String> seen = new HashSet<>();
        return eachRow(cells -> {
            cells.set(2, seen.add(cells.get(0) + cells.get(2)) ? cells.get(2) : "");
            cells.set(0, seen.add(cells.get(0)) ? cells.get(0) : "");
            return cells;
        });
    }

    private static String wide(String header, String dash) {
        Map<OperationId, CombinedOperation> groups = CombinedOperations.byMember(lab);
        StringBuilder table = new StringBuilder(
                header.formatted(lab.machines().stream().map(Machine::id).collect(Collectors.joining(","))));
        for (Job job : lab.jobs()) {
            for (Operation operation : job.operations()) {
                CombinedOperation group = groups.get(new OperationId(job.id(), operation.id()));
                table.append("\n" + job.id() + "," + operation.id() + "," + (group == null ? dash : group.id()));
                lab.machines()
                        .forEach(machine -> table.append(
                                "," + Objects.toString(operation.durations().get(machine.id()), dash)));
            }
        }
        return table.toString();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void everyFormIsTheSameShop(String form, String text) throws IOException {
        assertThat(Meaning.of(Inputs.problem("export.txt", text))).isEqualTo(Meaning.of(lab));
    }

    @Test
    void theCleanTableIsTheVeryProblemOfItsJson() throws IOException {
        assertThat(ProblemFiles.read(Inputs.EXAMPLES.resolve("test-lab.csv")))
                .usingRecursiveComparison()
                .comparingOnlyFields(
                        "definition.machines", "definition.jobs", "definition.combined", "definition.objective")
                .isEqualTo(lab);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, 钻",
        "UTF-16LE, true, 钻",
        "UTF-16BE, true, 钻",
        "UTF-16LE, false, 钻",
        "GB18030, false, 钻",
        "GB18030, true, 钻",
        "windows-1252, false, Gerät"
    })
    void everyEncodingIsTheSameShop(String encoding, boolean marked, String word) throws IOException {
        String text = (word.length() == 1 ? CHINESE + body : csv).replace("Drone", word);
        List<String> warnings = new ArrayList<>();
        assertThat(Inputs.problem(
                        "lab.csv",
                        ((marked ? "\uFEFF" : "") + text).getBytes(encoding),
                        ReadOptions.defaults().withWarnings(warnings::add)))
                .isEqualTo(Inputs.problem("lab.csv", text));
        assertThat(warnings)
                .hasSize(marked || encoding.startsWith("UTF") ? 0 : 1)
                .allMatch(warning -> warning.contains(encoding));
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Деталь", "Shift_JIS, ドローン", "EUC-KR, 드론", "windows-1252, Größe"})
    void anyOtherEncodingIsAskedForOrAnnounced(String encoding, String word) throws IOException {
        byte[] bytes = csv.replace("Drone", word).getBytes(encoding);
        List<String> told = new ArrayList<>();
        try {
            Inputs.problem("lab.csv", bytes, ReadOptions.defaults().withWarnings(told::add));
        } catch (InputException e) {
            told.add(e.getMessage());
        }
        assertThat(told).singleElement().asString().contains("--encoding");
        assertThat(Inputs.problem("lab.csv", bytes, ReadOptions.defaults().withEncoding(Charset.forName(encoding)))
                        .jobs()
                        .get(0)
                        .id())
                .isEqualTo(word + " 1");
    }

    /** Saved by LibreOffice 7, with a cover sheet, a title, Chinese headers, merged cells, formulas and a column of errors. */
    @Test
    void aWorkbookFromLibreOfficeIsTheSameShop() throws IOException {
        List<String> warnings = new ArrayList<>();
        Problem read = ProblemFiles.read(
                Path.of("src/test/resources/tables/test-lab.xlsx"),
                ReadOptions.defaults().withWarnings(warnings::add));
        assertThat(Meaning.of(read)).isEqualTo(Meaning.of(lab));
        assertThat(String.join("\n", warnings)).contains("备注", "Cover");
    }

    @Test
    void theToolRoomHasItsDatesShiftsAndSetups() throws IOException {
        Problem room = ProblemFiles.read(Inputs.EXAMPLES.resolve("tool-room.xlsx"));
        assertThat(room.clock())
                .contains(PlantClock.of(ChronoUnit.HOURS, 2).startingAt(LocalDateTime.of(2027, 1, 4, 6, 0)));
        assertThat(room.jobs().get(0).due()).hasValue(2 * 56);
        Machine mill = room.machines().get(1);
        assertThat(mill.defaultSetup()).isEqualTo(2);
        assertThat(mill.downtime()).containsExactly(new Span(56, 64));
        assertThat(mill.shifts().orElseThrow().open()).hasSize(5).contains(new Span(0, 32), new Span(192, 224));
    }
}
