package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.resourcetable.WholeNumbers;
import io.github.gjsp.io.sheet.Cell;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.RepeatedValue;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.problem.CombinedOperation;
import io.github.gjsp.problem.CombinedOperationBuilder;
import io.github.gjsp.problem.Job;
import io.github.gjsp.problem.JobBuilder;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.MachineBuilder;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.OperationBuilder;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A column that holds one value of a job, an operation, a combined operation or a machine: how it is read, and how written.
 *
 * @param getter gives nothing for the value that an empty cell means
 */
public record Attribute<S, B, T>(
        Column column, Form<T> form, Function<S, Optional<T>> getter, BiConsumer<B, T> setter) {
    private static final Form<String> NAME =
            new Form<>((field, ticks) -> field.name(), (times, name) -> Cell.literal(name));
    private static final Form<Long> WORK = new Form<>((field, ticks) -> ticks.work(field), TimeCellWriter::length);
    private static final Form<Long> START =
            new Form<>((field, ticks) -> ticks.momentFromOrigin(field), TimeCellWriter::moment);
    private static final Form<Long> DEADLINE =
            new Form<>((field, ticks) -> ticks.deadline(field), TimeCellWriter::moment);

    private static final Form<Long> LENGTH = new Form<>((field, ticks) -> ticks.length(field), TimeCellWriter::length);
    private static final Form<Integer> PERCENT =
            new Form<>(FirstLots::percentIn, (times, percent) -> Cell.number(percent));
    private static final Form<Long> WHOLE =
            new Form<>((field, ticks) -> ticks.reader.numbers.whole(field), (times, number) -> Cell.number(number));
    private static final Form<Long> ROOM = new Form<>((field, ticks) -> WholeNumbers.room(field), WHOLE.write);
    private static final Form<Boolean> TRUTH = new Form<>(
            (field, ticks) -> field.heading().table.kind == SheetKind.COMBINED
                            || field.heading().means(Column.BLOCKING)
                    ? field.statedTruth()
                    : field.truth(),
            (times, truth) -> Cell.literal(Words.of(truth ? "yes" : "no").in(times.locale)));

    public static final List<Attribute<Job, JobBuilder, ?>> OF_JOB = List.of(
            new Attribute<>(Column.RELEASE, START, job -> unless(0L, job.release()), JobBuilder::release),
            new Attribute<>(Column.DUE, DEADLINE, job -> boxed(job.due()), JobBuilder::due),
            new Attribute<>(Column.HARD_DEADLINE, DEADLINE, job -> boxed(job.deadline()), JobBuilder::deadline),
            new Attribute<>(Column.WEIGHT, WHOLE, job -> unless(1L, job.weight()), JobBuilder::weight),
            new Attribute<>(Column.LOT_OF, NAME, Job::order, JobBuilder::order));
    public static final List<Attribute<Operation, OperationBuilder, ?>> OF_OPERATION = List.of(
            new Attribute<>(Column.FAMILY, NAME, Operation::family, OperationBuilder::family),
            new Attribute<>(Column.LAG, WORK, each -> unless(0L, each.lag()), OperationBuilder::lag),
            new Attribute<>(Column.PAUSABLE, TRUTH, each -> unless(false, each.pausable()), OperationBuilder::pausable),
            new Attribute<>(Column.MAX_WAIT, LENGTH, each -> boxed(each.maxWait()), OperationBuilder::maxWait),
            new Attribute<>(Column.NOT_BEFORE, START, each -> unless(0L, each.release()), OperationBuilder::release),
            new Attribute<>(
                    Column.FIRST_LOT,
                    PERCENT,
                    each -> each.firstLot().stream().boxed().findFirst(),
                    OperationBuilder::firstLot),
            new Attribute<>(Column.BLOCKING, TRUTH, Operation::blocking, OperationBuilder::blocking),
            new Attribute<>(Column.SIZE, ROOM, each -> unless(1L, each.size()), OperationBuilder::size));
    public static final List<Attribute<CombinedOperation, CombinedOperationBuilder, ?>> OF_COMBINED = List.of(
            new Attribute<>(Column.FAMILY, NAME, CombinedOperation::family, CombinedOperationBuilder::family),
            new Attribute<>(Column.PAUSABLE, TRUTH, CombinedOperation::pausable, CombinedOperationBuilder::pausable),
            new Attribute<>(Column.SIZE, ROOM, group -> boxed(group.size()), CombinedOperationBuilder::size));
    public static final List<Attribute<Machine, MachineBuilder, ?>> OF_MACHINE = List.of(
            new Attribute<>(
                    Column.DEFAULT_SETUP, WORK, each -> unless(0L, each.defaultSetup()), MachineBuilder::defaultSetup),
            new Attribute<>(Column.INITIAL_FAMILY, NAME, Machine::initialFamily, MachineBuilder::initialFamily),
            new Attribute<>(Column.PREPARING, NAME, Machine::preparing, MachineBuilder::preparing),
            new Attribute<>(Column.LOCATION, NAME, Machine::location, MachineBuilder::location),
            new Attribute<>(Column.BLOCKING, TRUTH, each -> unless(false, each.blocking()), MachineBuilder::blocking),
            new Attribute<>(Column.BATCH, ROOM, machine -> boxed(machine.batch()), MachineBuilder::batch));

    /** How values of one kind stand in a cell. */
    public record Form<T>(
            BiFunction<Field, TickConverter, Optional<T>> read, BiFunction<TimeCellWriter, T, Cell> write) {}

    private static <T> Optional<T> unless(T usual, T value) {
        return value.equals(usual) ? Optional.empty() : Optional.of(value);
    }

    private static Optional<Long> boxed(OptionalLong value) {
        return value.stream().boxed().findFirst();
    }

    /** The value may stand in any of the rows. */
    void read(List<Line> lines, TickConverter ticks, B builder) {
        RepeatedValue.in(lines, column, field -> form.read.apply(field, ticks))
                .ifPresent(found -> found.giveTo(value -> setter.accept(builder, value)));
    }

    public Cell cell(S source, TimeCellWriter times) {
        return getter.apply(source).map(value -> form.write.apply(times, value)).orElse(Cell.EMPTY);
    }
}
