package io.github.gjsp.io;

import static io.github.gjsp.problem.Option.on;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The entry point for Jazzer. Whatever the bytes, a parser returns or throws {@link InputException}, and what it returns can be used. */
public final class FuzzTarget {
    private static final Problem SHOP = Problem.builder("shop")
            .clock(PlantClock.of(ChronoUnit.HOURS, 2).startingAt(LocalDateTime.of(2027, 1, 4, 6, 0)))
            .job("A", job -> job.due(9).operation("1", on("M", 3)).operation("2", on("M", 2), on("N", 1)))
            .build();
    private static final List<ReadOptions> OPTIONS = List.of(
            ReadOptions.defaults(),
            ReadOptions.defaults().withUnit(ChronoUnit.HOURS).withOrigin(LocalDateTime.of(2027, 1, 4, 6, 0)));

    private FuzzTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        feed(System.getProperty("gjsp.parser"), bytes);
    }

    /** Returns how many readings took the input. */
    static int feed(String parser, byte[] bytes) throws IOException {
        if (parser.equals("mapping")) {
            return feedMapping(bytes);
        }
        byte[] file = parser.equals("xlsx") ? asWorkbook(bytes) : bytes;
        String name = "input." + parser;
        ReadOptions options = OPTIONS.get(bytes.length % 2);
        int taken = 0;
        try {
            ProblemFiles.write(Inputs.problem(name, file, options), FileFormat.JSON, OutputStream.nullOutputStream());
            taken++;
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith(name);
        }
        try {
            if (!parser.equals("txt")) {
                ScheduleFiles.read(new ByteArrayInputStream(file), name, SHOP, options)
                        .faults();
                taken++;
            }
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith(name);
        }
        return taken;
    }

    /** A change to packed bytes breaks little but the packing, so an input may also be a sheet's XML, or the cells of several. */
    private static byte[] asWorkbook(byte[] bytes) throws IOException {
        if (bytes.length > 0 && bytes[0] == '<') {
            return Inputs.withParts(Template.BYTES, Map.of("xl/worksheets/sheet1.xml", bytes));
        }
        if (bytes.length > 0 && bytes[0] == 'P') {
            return bytes;
        }
        String[] sheets = new String(bytes, StandardCharsets.UTF_8).split("\n");
        return Inputs.workbook(IntStream.range(0, Math.min(sheets.length, 8))
                .mapToObj(index -> Stream.of(SheetKind.values()[index].sheetName(), sheets[index]))
                .flatMap(pair -> pair)
                .toArray(String[]::new));
    }

    private static final class Template {
        static final byte[] BYTES = read();

        private static byte[] read() {
            try {
                return Files.readAllBytes(Inputs.EXAMPLES.resolve("tool-room.xlsx"));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The bytes are a mapping, which is read and then used on an export. */
    private static int feedMapping(byte[] bytes) throws IOException {
        try {
            TableMapping mapping = TableMapping.read(new ByteArrayInputStream(bytes), "input.csv");
            Inputs.problem(
                    "input.xlsx", Export.BYTES, OPTIONS.get(bytes.length % 2).withMapping(mapping));
            return 1;
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageStartingWith("input.");
            return 0;
        }
    }

    /** A made-up export whose times stand on a sheet of their own. */
    private static final class Export {
        static final byte[] BYTES = write();

        private static byte[] write() {
            try {
                return Inputs.workbook(
                        "Heads",
                        "Nr,Part,Lot,State,When / A,P,5,Open,2027-01-08 / B,Q,2,Hold,",
                        "Plans",
                        "Part,Pos,Recipe / P,10,R1 / P,20,R2 / Q,10,R1",
                        "Times",
                        "Recipe,Unit,Value,UoM / R1,Saw,3,min / R1,Mill,0.5,h / R2,Mill,4,min",
                        "Hours",
                        "Who,Day,A,B / Saw,Mon-Fri,06:00,14:00");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
