package io.github.gjsp.io.content;

import io.github.gjsp.problem.OperationId;
import io.github.gjsp.schedule.Assignment;
import java.util.List;
import java.util.Map;

/**
 * What a reader finds in a schedule's file.
 *
 * @param rows the assignments, in the problem's ticks
 * @param figures what the file says of them
 * @param tableRows the number of each operation's row, if the file is a table
 */
public record ScheduleContent(List<Assignment> rows, StatedFigures figures, Map<OperationId, Integer> tableRows) {}
