package io.github.gjsp.io.scheduletable;

import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.content.Tasks;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.sheet.OutputSheet;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.problem.Job;
import io.github.gjsp.schedule.Schedule;
import java.util.List;

/** Each job's start, end, due date and lateness. */
record JobsSheet(Schedule schedule, TimeCellWriter times) {
    OutputSheet sheet() {
        List<List<Cell>> rows = schedule.problem().jobs().stream()
                .map(job -> List.of(
                        Cell.literal(job.id()),
                        times.moment(schedule.route(job.id()).get(0).start()),
                        times.moment(Tasks.completion(schedule, job)),
                        job.due().isEmpty()
                                ? Cell.EMPTY
                                : times.moment(job.due().getAsLong()),
                        lateness(job)))
                .toList();
        List<String> header = List.of(
                Words.of("job").in(times.locale),
                times.momentHeader(Words.of("start")),
                times.momentHeader(Words.of("end")),
                times.momentHeader(Words.of("due")),
                times.header(Words.of("late by")));
        return new OutputSheet(Words.of("jobs").in(times.locale), "", header, rows).withoutEmptyColumns(3);
    }

    Cell lateness(Job job) {
        long end = Tasks.completion(schedule, job);
        return end > job.due().orElse(end) ? times.length(end - job.due().getAsLong()) : Cell.EMPTY;
    }
}
