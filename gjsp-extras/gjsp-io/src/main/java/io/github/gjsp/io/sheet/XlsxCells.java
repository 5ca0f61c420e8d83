package io.github.gjsp.io.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Tells what a workbook's cell shows. A date or a time is a number there, and only its format gives it away. */
final class XlsxCells {
    /** Excel shows this many digits; any more are the noise of binary fractions. */
    static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final int LARGEST_EXPONENT = 30;
    private static final long MILLIS_IN_A_DAY = 86_400_000;
    private static final int DAYS_TO_YEAR_10000 = 2_958_465;
    /** The built-in formats, with those of the Chinese and Japanese editions, which a file does not spell out. */
    private static final Set<Integer> DATE_FORMATS =
            Set.of(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58);

    private static final Set<Integer> TIME_FORMATS = Set.of(18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56);
    private static final Pattern DECORATION =
            Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]{1,2}])[^\\]\\[]*+]|general|standard");

    private enum Look {
        NUMBER,
        PADDED,
        DATE,
        TIME
    }

    private final Map<Integer, Look> looks = new HashMap<>();

    Cell read(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (cell.getType() == CellType.ERROR) {
            return new Cell(Cell.Kind.ERROR, "the error " + cell.getRawValue());
        }
        if (cell.getType() == CellType.FORMULA
                && cell.getValue() == null
                && cell.getFormula() != null
                && !"".equals(cell.getRawValue())) {
            return new Cell(Cell.Kind.ERROR, "a formula with no stored value");
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return XlsxText.read(cell.getText());
        }
        if (Math.abs((long) number.precision() - number.scale()) > LARGEST_EXPONENT) {
            return new Cell(Cell.Kind.ERROR, "a number that is out of range");
        }
        String format = Objects.toString(cell.getDataFormatString(), "");
        Look look =
                looks.computeIfAbsent(Objects.requireNonNullElse(cell.getDataFormatId(), 0), id -> lookOf(id, format));
        Cell plain = Cell.number(number.round(SHOWN_DIGITS));
        if (number.signum() < 0 || (look != Look.PADDED && number.doubleValue() > DAYS_TO_YEAR_10000)) {
            return look == Look.DATE || look == Look.TIME
                    ? new Cell(Cell.Kind.ERROR, "a date or time that is out of range")
                    : plain;
        }
        return switch (look) {
            case NUMBER -> plain;
            case PADDED ->
                new Cell(
                        Cell.Kind.NUMBER,
                        "0".repeat(Math.max(0, format.length() - plain.text().length())) + plain.text());
            case DATE -> Cell.date(cell.asDate());
            case TIME -> elapsed(Duration.ofMillis(Math.round(number.doubleValue() * MILLIS_IN_A_DAY)));
        };
    }

    private static Cell elapsed(Duration time) {
        return Cell.typed(String.format(
                Locale.ROOT,
                "%d:%02d:%02d.%03d",
                time.toHours(),
                time.toMinutesPart(),
                time.toSecondsPart(),
                time.toMillisPart()));
    }

    private static Look lookOf(int id, String format) {
        String codes = DECORATION.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (DATE_FORMATS.contains(id) || codes.contains("y") || codes.contains("d")) {
            return Look.DATE;
        }
        if (TIME_FORMATS.contains(id) || codes.contains("h") || codes.contains("s") || codes.contains("m")) {
            return Look.TIME;
        }
        return format.matches("0{2,20}") ? Look.PADDED : Look.NUMBER;
    }
}
