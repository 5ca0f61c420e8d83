package io.github.gjsp.io.sheet;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.words.Quotes;
import io.github.gjsp.message.Message;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;

/** Tells what a workbook's cell shows. A cell with no usable value is an error only to whoever needs that value. */
final class XlsxCells {
    /** Excel shows this many digits; any more are the noise of binary fractions. */
    static final MathContext SHOWN_DIGITS = new MathContext(15);

    private static final Cell NO_VALUE = Cell.error(Message.of("cell.noStoredValue"));
    private static final Cell STAND_IN = Cell.error(Message.of("cell.standInZero"));
    private static final Cell OUT_OF_RANGE = Cell.error(Message.of("cell.numberOutOfRange"));
    private static final int LARGEST_EXPONENT = 30;
    private static final int LONGEST_NUMBER = 400;
    private static final int LONGEST_ERROR = 40;

    /** Nobody types this many digits, so a number that has them was calculated. */
    private static final int CALCULATED_DIGITS = 13;

    private static final int ROUND_DECIMALS = 4;

    /** The difference of two dates is off by up to 7e-12 days, which is 6e-7 seconds. */
    private static final double NOISE = 1e-6;

    private static final double NOISE_AROUND_ZERO = 1e-9;

    private final List<Cell> texts = new ArrayList<>();
    private final XlsxStyles styles = new XlsxStyles();
    private final XlsxDates dates;
    private final boolean zerosStandIn;

    XlsxCells(XlsxPackage zip, XlsxWorkbook book, XlsxSurvey survey) throws IOException, XMLStreamException {
        dates = new XlsxDates(book.countsFrom1904);
        // A program that cannot calculate stores 0 for every formula, and leaves the work to the spreadsheet.
        zerosStandIn = book.asksForCalculation && !survey.hasResults;
        zip.readIfPresent(book.stylesPath, styles::read);
        zip.readIfPresent(book.textsPath, part -> {
            while (texts.size() <= survey.lastText && part.nextChild(XlsxPart.ROOT, "si")) {
                texts.add(XlsxText.read(part.richText()));
            }
        });
        if (texts.size() <= survey.lastText) {
            throw noSuchText();
        }
    }

    static int textIndex(XlsxGrid.Stored cell) throws SheetException {
        long index = Long.parseLong(requireNonNull(cell.value()).strip());
        if (index < 0 || index >= Sheet.MAX_CELLS) {
            throw noSuchText();
        }
        return (int) index;
    }

    private static SheetException noSuchText() {
        return XlsxPackage.damaged(Message.of("workbook.missingText"));
    }

    boolean isUncalculated(XlsxGrid.Stored cell) {
        return cell.isFormula() && (cell.lacksValue() || (zerosStandIn && cell.isZero()));
    }

    Cell read(XlsxGrid.Stored cell) throws SheetException {
        if (isUncalculated(cell)) {
            return cell.lacksValue() ? NO_VALUE : STAND_IN;
        }
        String value = requireNonNull(cell.value());
        return switch (cell.type()) {
            case "s" -> texts.get(textIndex(cell));
            case "str", "inlineStr" -> XlsxText.read(value);
            case "b" -> Cell.typed(String.valueOf(value.strip().equals("1") || Boolean.parseBoolean(value.strip())));
            case "e" ->
                Cell.error(Message.of("cell.errorCode")
                        .with("value", value.length() > LONGEST_ERROR ? Quotes.quote(value) : value.strip()));
            case "d" -> dates.ofIso(value.strip(), styles.of(cell.style()).look());
            default -> number(value.strip(), styles.of(cell.style()));
        };
    }

    private Cell number(String text, XlsxStyles.Format format) {
        if (text.length() > LONGEST_NUMBER) {
            return OUT_OF_RANGE;
        }
        BigDecimal number;
        try {
            number = new BigDecimal(text);
        } catch (NumberFormatException e) {
            return Cell.error(Message.of("cell.noNumber").with("value", text));
        }
        if (Math.abs((long) number.precision() - number.scale()) > LARGEST_EXPONENT) {
            return OUT_OF_RANGE;
        }
        if (format.look() != XlsxStyles.Look.NUMBER) {
            return dates.ofDays(number.doubleValue(), format.look());
        }
        Cell plain = Cell.number(withoutNoise(number));
        int missing = number.signum() < 0 ? 0 : format.width() - plain.text().length();
        Cell padded = missing > 0 ? new Cell(Cell.Kind.NUMBER, "0".repeat(missing) + plain.text()) : plain;
        String shown = (format.before() + padded.text() + format.after()).strip();
        // Nobody calculates with WO-0012, but one may with "Priority 2" or "5 pcs".
        return format.width() > 0 && format.before().chars().anyMatch(Character::isLetter)
                ? Cell.literal(shown)
                : padded.shownAs(shown);
    }

    /** A subtraction moves the noise up into the digits that are shown, as in 1.99999999988358 hours between two dates. */
    private static BigDecimal withoutNoise(BigDecimal stored) {
        BigDecimal shown = stored.round(SHOWN_DIGITS).stripTrailingZeros();
        if (shown.precision() < CALCULATED_DIGITS || shown.scale() <= ROUND_DECIMALS) {
            return shown;
        }
        BigDecimal round = shown.setScale(ROUND_DECIMALS, RoundingMode.HALF_UP);
        double allowed = Math.max(NOISE_AROUND_ZERO, NOISE * Math.min(1, Math.abs(shown.doubleValue())));
        return Math.abs(shown.subtract(round).doubleValue()) <= allowed ? round : shown;
    }
}
