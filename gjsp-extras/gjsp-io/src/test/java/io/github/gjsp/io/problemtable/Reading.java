package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.Inputs;
import io.github.gjsp.io.ReadOptions;
import io.github.gjsp.problem.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A made-up problem as it was read from tables, with all that reading it said. */
record Reading(Problem problem, List<String> warnings, List<String> assumptions) {
    interface Reader {
        Problem read(ReadOptions options) throws IOException;
    }

    static Reading of(ReadOptions options, Reader reader) throws IOException {
        List<String> warnings = new ArrayList<>();
        List<String> assumptions = new ArrayList<>();
        return new Reading(
                reader.read(options.withWarnings(warnings::add).withAssumptions(assumptions::add)),
                warnings,
                assumptions);
    }

    static Reading table(String lines) throws IOException {
        return table(lines, ReadOptions.defaults());
    }

    static Reading table(String lines, ReadOptions options) throws IOException {
        return of(options, each -> Inputs.table(lines, each));
    }

    static Reading workbook(String... namesAndLines) throws IOException {
        return of(
                ReadOptions.defaults(),
                options -> Inputs.problem("shop.xlsx", Inputs.workbook(namesAndLines), options));
    }

    /** Each operation as "job/operation machine=time", with times in minutes if there is a clock. */
    String routes() {
        return problem.jobs().stream()
                .flatMap(job -> job.operations().stream()
                        .map(operation -> job.id() + "/" + operation.id() + " "
                                + new TreeMap<>(operation.durations())
                                        .entrySet().stream()
                                                .map(option -> option.getKey() + "=" + minutes(option.getValue()))
                                                .collect(Collectors.joining("+"))))
                .collect(Collectors.joining("; "));
    }

    private String minutes(long ticks) {
        return problem.clock()
                .map(clock -> BigDecimal.valueOf(
                                ticks * clock.unit().getDuration().toSeconds())
                        .divide(BigDecimal.valueOf(60 * clock.ticksPerUnit()), 4, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString())
                .orElse(Long.toString(ticks));
    }

    String said() {
        return String.join("\n", warnings) + "\n" + String.join("\n", assumptions);
    }
}
