package io.github.gjsp.cli.summary;

import io.github.gjsp.front.Criterion;
import io.github.gjsp.front.Front;
import io.github.gjsp.io.overview.FrontWording;
import io.github.gjsp.io.overview.ObjectiveWording;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.Messages;
import io.github.gjsp.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code front} prints when it ends: a table of the points, and then the figures of the search. */
public final class FrontSummary {
    private static final int POINT_WIDTH = 5;

    private FrontSummary() {}

    /** {@code files} is empty if they could not be written. */
    public static void print(Lines out, Front front, FrontWording wording, List<Path> files) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(front.criteria().stream()
                .map(criterion -> out.text(heading(criterion, front.problem())))
                .toList());
        for (long[] values : front.values()) {
            rows.add(IntStream.range(0, values.length)
                    .mapToObj(criterion ->
                            wording.value(criterion, values[criterion]).in(out.locale()))
                    .toList());
        }
        int[] widths = IntStream.range(0, front.criteria().size())
                .map(column -> rows.stream()
                        .mapToInt(row -> Terminal.width(row.get(column)))
                        .max()
                        .orElseThrow())
                .toArray();
        for (int row = 0; row < rows.size(); row++) {
            StringBuilder cells = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = rows.get(row).get(column);
                cells.append(" ".repeat(2 + widths[column] - Terminal.width(cell)))
                        .append(cell);
            }
            String point = row == 0 ? out.text(Message.of("summary.point")) : Integer.toString(row);
            String file = row == 0
                    ? out.text(Message.of("summary.file"))
                    : files.isEmpty()
                            ? out.text(Message.of("summary.notWritten"))
                            : files.get(row - 1).toString();
            String line = " ".repeat(Math.max(0, POINT_WIDTH - Terminal.width(point))) + point + cells + "  " + file;
            out.print(Messages.verbatim(line));
        }
        out.writer().println();
        int points = front.points().size();
        out.print(
                points == 1
                        ? Message.of("summary.onePoint")
                        : Message.of("summary.front")
                                .with("count", points)
                                .with(
                                        "most",
                                        points == Front.MAX_POINTS
                                                ? Message.of("summary.fullFront")
                                                : Messages.NOTHING));
        SearchSummary.printQuality(out, Message.of("summary.frontUnproven"));
        Summary.printProblem(out, front.problem());
        SearchSummary.printRun(
                out,
                front.algorithm(),
                front.seed(),
                front.generations(),
                front.elapsed(),
                SearchSummary.why(front.stopReason()));
    }

    /** With weights, a count of late jobs or a sum of times is no longer what its name says. */
    private static Message heading(Criterion criterion, Problem problem) {
        Object name = criterion.term().<Object>map(ObjectiveWording::nameOf).orElse(criterion.name());
        boolean isWeighted = criterion
                .term()
                .filter(Summary.objectiveOf(problem)::isWeighted)
                .isPresent();
        return isWeighted ? Message.of("summary.weighted").with("term", name) : Messages.verbatim(name);
    }
}
