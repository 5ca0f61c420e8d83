package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.sheet.Row;
import io.github.gjsp.io.table.Column;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.RepeatedValue;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.words.Quotes;
import io.github.gjsp.problem.OperationId;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of a table of routings into jobs and operations. A job or an operation that is left blank is that of the row above. */
final class RoutingRows {
    static final class JobRows {
        final Field first;
        final Map<String, OperationRows> operations = new LinkedHashMap<>(4);
        final RepeatedValue<Long> release = new RepeatedValue<>();
        final RepeatedValue<Long> due = new RepeatedValue<>();
        final RepeatedValue<Long> weight = new RepeatedValue<>();
        /** The first row that comes back to it after another job, or to one of its operations after another. */
        @Nullable
        Field resumed;

        JobRows(Field first) {
            this.first = first;
        }
    }

    static final class OperationRows {
        final OperationId id;
        final Field first;
        final Map<String, Long> durations = new LinkedHashMap<>(2);
        final RepeatedValue<BigDecimal> step;
        final RepeatedValue<String> combined;
        final RepeatedValue<String> family;
        final RepeatedValue<Long> lag;
        final RepeatedValue<Boolean> pausable;
        final RepeatedValue<String> after;
        /** Whether a row tried to give a duration, so that its being wrong is not told twice. */
        boolean triedDurations;

        OperationRows(OperationId id, Field first) {
            this.id = id;
            this.first = first;
            step = RepeatedValue.in(first.table(), Column.STEP);
            combined = RepeatedValue.in(first.table(), Column.COMBINED);
            family = RepeatedValue.in(first.table(), Column.FAMILY);
            lag = RepeatedValue.in(first.table(), Column.LAG);
            pausable = RepeatedValue.in(first.table(), Column.PAUSABLE);
            after = RepeatedValue.in(first.table(), Column.AFTER);
        }
    }

    final Map<String, JobRows> jobs = new LinkedHashMap<>();
    /** Each machine with the first cell that names it. */
    final Map<String, Field> machines = new LinkedHashMap<>();

    private final DurationColumns durationColumns;
    private final Table table;
    private final TickConverter ticks;
    private String job = "";
    private String operation = "";

    RoutingRows(DurationColumns durationColumns, TickConverter ticks) {
        this.durationColumns = durationColumns;
        this.table = durationColumns.table;
        this.ticks = ticks;
        table.rows.forEach(this::add);
    }

    boolean has(String jobId, String operationId) {
        JobRows rows = jobs.get(jobId);
        return rows != null && rows.operations.containsKey(operationId);
    }

    private void add(Row row) {
        Field jobField = table.field(row, Column.JOB);
        Field operationField = table.field(row, Column.OPERATION);
        if (!durationColumns.isWide()
                && job.isEmpty()
                && jobField.cell().isEmpty()
                && operationField.cell().isEmpty()
                && table.field(row, Column.DURATION).isNone()) {
            // Above the first job, a machine alone is one that nothing uses.
            Field machine = table.field(row, Column.MACHINE);
            machine.name().ifPresent(id -> machines.putIfAbsent(id, machine));
            return;
        }
        String jobId = jobField.text().orElse(job);
        String operationId =
                operationField.text().orElse(jobId.equals(job) && !durationColumns.isWide() ? operation : "");
        if (jobId.isEmpty() || operationId.isEmpty()) {
            (jobId.isEmpty() ? jobField : operationField).requireFilled(jobId.isEmpty() ? "job" : "operation");
            return;
        }
        noteRow(jobId, operationId, jobField, operationField);
    }

    private void noteRow(String jobId, String operationId, Field jobField, Field operationField) {
        Row row = jobField.row();
        if (operationField.cell().isEmpty()) {
            table.diagnostics.assume("a row with no operation gives another machine for the operation above it");
        }
        JobRows rows = jobs.computeIfAbsent(jobId, id -> new JobRows(jobField));
        boolean resumes = jobId.equals(job)
                ? !operationId.equals(operation) && rows.operations.containsKey(operationId)
                : !rows.operations.isEmpty();
        if (resumes && rows.resumed == null) {
            rows.resumed = jobField;
        }
        job = jobId;
        operation = operationId;
        offer(rows.release, row, Column.RELEASE, ticks::momentFromOrigin);
        offer(rows.due, row, Column.DUE, ticks::deadline);
        offer(rows.weight, row, Column.WEIGHT, ticks.reader.numbers::whole);
        describe(
                rows.operations.computeIfAbsent(
                        operationId, id -> new OperationRows(new OperationId(jobId, id), operationField)),
                row);
    }

    private void describe(OperationRows rows, Row row) {
        offer(
                rows.step,
                row,
                Column.STEP,
                field -> ticks.reader.numbers.read(field).map(BigDecimal::stripTrailingZeros));
        offer(rows.combined, row, Column.COMBINED, Field::name);
        offer(rows.family, row, Column.FAMILY, Field::name);
        offer(rows.lag, row, Column.LAG, ticks::length);
        offer(rows.pausable, row, Column.PAUSABLE, Field::truth);
        offer(rows.after, row, Column.AFTER, Field::name);
        for (int index : durationColumns.machineColumns) {
            Field duration = new Field(table, row, index);
            machines.putIfAbsent(table.header(index).name(), duration);
            if (!duration.isNone()) {
                addOption(rows, table.header(index).name(), duration, duration);
            }
        }
        Field machine = table.field(row, Column.MACHINE);
        Field duration = table.field(row, Column.DURATION);
        if (machine.isNone() != duration.isNone()
                && !(duration.isNone() && !duration.cell().isEmpty())) {
            rows.triedDurations = true;
            (machine.isNone() ? machine : duration).error("a row needs both a machine and a duration; fill this in");
        }
        machine.name().ifPresent(id -> {
            machines.putIfAbsent(id, machine);
            if (!duration.isNone()) {
                addOption(rows, id, machine, duration);
            }
        });
    }

    private <T> void offer(RepeatedValue<T> agreed, Row row, Column column, Function<Field, Optional<T>> reader) {
        if (!row.get(table.indexOf(column)).isEmpty()) {
            Field field = table.field(row, column);
            agreed.offer(field, reader.apply(field));
        }
    }

    private void addOption(OperationRows rows, String id, Field machine, Field duration) {
        rows.triedDurations = true;
        long length = ticks.length(duration).orElse(0L);
        if (length < 0) {
            duration.wrong("a duration of 0 or more");
        }
        if (rows.durations.put(id, Math.max(0, length)) != null) {
            machine.error("operation " + rows.id + " has a duration on " + Quotes.quote(id)
                    + " already; delete one row, or give a second visit to the machine an operation name of its own");
        }
    }
}
