package io.github.gjsp.io.resourcetable;

import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.message.internal.Word;
import io.github.gjsp.problem.Need;
import io.github.gjsp.problem.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A cell of needs, such as {@code Setter or Fitter for 20 min; 2 x Crew}. */
public final class NeedsCell {
    /** For a combined operation that has none of its members' needs. */
    private static final String NOTHING = "nothing";

    private static final Message EXAMPLE = Message.of("staff.needsExample");
    private static final Pattern SAYS_NOTHING = Pattern.compile("(?i)nothing|none|nobody|keine?|nichts|无");
    private static final Pattern NEXT = Pattern.compile("[;；\\n][;；\\s]*+");
    private static final Pattern AND = Pattern.compile("(?i)[+&和]|(?:and|und)\\s");
    private static final Pattern OR = Pattern.compile("(?i)[|/或]者?|(?:or|oder)\\s");
    private static final Pattern UNITS_BEFORE =
            Pattern.compile("(\\d{1,7})(?:\\s*+[×*名]|\\s*+[xX](?!\\p{Ll})|\\s++of\\s|\\s)");
    private static final Pattern UNITS_AFTER = Pattern.compile("[xX×*]\\s?(\\d{1,7})");
    private static final String FOR = "(?:(?:for|für)\\s++(?:(?:the\\s++)?first\\s|die\\s++ersten\\s)?|first\\s)";
    private static final Pattern LENGTH =
            Pattern.compile("(?iu)" + FOR + "((?:(?!\\s(?:and|und)\\s)[^;；\\n+&]){1,60})");

    /** A number alone in brackets could be units as well as a time, so this one must have its unit. */
    private static final Pattern LENGTH_IN_BRACKETS = Pattern.compile("(?iu)[(（]" + FOR + "?([^)）]{1,60}\\p{L})[)）]");

    private static final Pattern LENGTH_IN_CHINESE = Pattern.compile("[(（]前\\s*+([^)）]{1,60})[)）]");
    private static final Pattern HANDOVER = Pattern.compile("(?i)[(（](?:handover|可交接)[)）]|with handover");

    final List<NeedText> needs = new ArrayList<>();
    private final NameScanner scanner;
    private Message misreading = Messages.NOTHING;

    public NeedsCell(String text, ResourceNames names) {
        scanner = new NameScanner(text, names);
        if (SAYS_NOTHING.matcher(text).matches() && names.listed(text).isEmpty()) {
            return;
        }
        do {
            readClause();
        } while (misreading.equals(Messages.NOTHING) && scanner.take(NEXT).isPresent() && !scanner.atEnd());
        if (!scanner.atEnd()) {
            fail(
                    ",，、".indexOf(scanner.rest().charAt(0)) >= 0
                            ? Message.of("staff.comma")
                            : Message.of("staff.unreadableFrom")
                                    .with("rest", scanner.rest())
                                    .with("example", EXAMPLE));
        }
    }

    private void readClause() {
        int first = needs.size();
        do {
            readNeed();
        } while (misreading.equals(Messages.NOTHING) && scanner.take(AND).isPresent());
        List<NeedText> clause = needs.subList(first, needs.size());
        if (clause.size() > 1
                && clause.stream()
                        .anyMatch(need ->
                                need.oneOf().size() > 1 || !need.length().isEmpty())) {
            fail(Message.of("staff.ambiguousGroups").with("example", EXAMPLE));
        }
    }

    private void readNeed() {
        Optional<MatchResult> before = scanner.atKnownName() ? Optional.empty() : scanner.take(UNITS_BEFORE);
        List<String> oneOf = new ArrayList<>();
        do {
            oneOf.add(scanner.name());
        } while (scanner.take(OR).isPresent());
        int units = before.or(() -> oneOf.size() == 1 ? scanner.take(UNITS_AFTER) : Optional.empty())
                .map(found -> Integer.parseInt(found.group(1)))
                .orElse(1);
        boolean handover = scanner.take(HANDOVER).isPresent();
        String length = scanner.take(LENGTH)
                .or(() -> scanner.take(LENGTH_IN_CHINESE))
                .or(() -> scanner.take(LENGTH_IN_BRACKETS))
                .map(found -> found.group(1).strip())
                .orElse("");
        if (oneOf.stream().anyMatch(String::isBlank)) {
            fail(Message.of("staff.noName").with("example", EXAMPLE));
        } else if (units < 1 || units > Resource.MAX_UNITS) {
            fail(Message.of("staff.badUnits").with("units", units).with("limit", Resource.MAX_UNITS));
        } else if (!length.isEmpty() && !TimeCellReader.looksLikeALength(Cell.literal(length))) {
            fail(Message.of("staff.badTime").with("value", length).with("example", EXAMPLE));
        }
        needs.add(new NeedText(oneOf, units, length, handover));
    }

    private void fail(Message why) {
        misreading = misreading.equals(Messages.NOTHING) ? why : misreading;
    }

    List<String> unknown() {
        return scanner.unknown;
    }

    public boolean namesAny() {
        return scanner.foundAny;
    }

    /** Whether it is one person or a choice of them, for all of the task. */
    public boolean isAChoice() {
        return needs.size() < 2
                && needs.stream()
                        .allMatch(need -> need.units() == 1 && need.length().isEmpty() && !need.handover());
    }

    /** What is wrong with it, if anything. */
    public Optional<Message> fault(String text, ResourceNames names) {
        return misreading.equals(Messages.NOTHING)
                ? unknown().stream().findFirst().map(names::unknown)
                : Optional.of(misreading.at(Message.of("place.value").with("value", text)));
    }

    /** The cell for these needs, with the names in quotes if it would not read back without them. */
    public static Cell of(List<Need> needs, ResourceNames names, TimeCellWriter times) {
        if (needs.isEmpty()) {
            return Cell.EMPTY;
        }
        List<NeedText> texts = needs.stream()
                .map(need -> new NeedText(
                        need.resources(),
                        need.units(),
                        need.firstTicks().isEmpty()
                                ? ""
                                : times.lengthAnywhere(need.firstTicks().getAsLong())
                                        .text(),
                        need.handover()))
                .toList();
        String plain = written(texts, name -> name, times);
        NeedsCell readBack = new NeedsCell(plain, names);
        return Cell.literal(
                readBack.misreading.equals(Messages.NOTHING)
                                && readBack.needs.equals(texts)
                                && !SAYS_NOTHING.matcher(plain).matches()
                        ? plain
                        : written(texts, NameScanner::quoted, times));
    }

    /** The cell of a combined operation that states that it needs nothing. */
    public static Cell nothing(ResourceNames names, Locale locale) {
        return Cell.literal(Stream.of(Words.of(NOTHING).in(locale), "none", "nobody")
                .filter(word -> names.listed(word).isEmpty())
                .findFirst()
                .orElse("无"));
    }

    private static String written(List<NeedText> texts, UnaryOperator<String> spelling, TimeCellWriter times) {
        return texts.stream()
                .map(need -> need.written(spelling, Word.isChinese(times.locale)))
                .collect(Collectors.joining("; "));
    }
}
