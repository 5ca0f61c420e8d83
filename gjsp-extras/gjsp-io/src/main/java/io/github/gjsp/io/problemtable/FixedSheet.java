package io.github.gjsp.io.problemtable;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.io.calendartable.Owners;
import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.problemtable.PlannedJobs.Planned;
import io.github.gjsp.io.resourcetable.HandoversCell;
import io.github.gjsp.io.resourcetable.WithColumn;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.Words;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.FixedOperation;
import io.github.gjsp.problem.Handover;
import io.github.gjsp.problem.OperationId;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.internal.Draft;
import io.github.gjsp.problem.internal.WallTimes;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** The optional sheet of fixed rows: what was reported, pinned or assumed. */
public final class FixedSheet {
    private static final Map<FixedOperation.Mark, String> MARKS = new EnumMap<>(Map.of(
            FixedOperation.Mark.NONE,
            "reported",
            FixedOperation.Mark.ASSUMED,
            "assumed",
            FixedOperation.Mark.PINNED,
            "pinned",
            FixedOperation.Mark.ASSUMED_START,
            "assumed start",
            FixedOperation.Mark.ASSUMED_END,
            "assumed end",
            FixedOperation.Mark.ASSUMED_PIN,
            "assumed pin"));

    private final PlannedJobs jobs;
    private final Owners owners;
    private final TickConverter ticks;

    FixedSheet(PlannedJobs jobs, Owners owners, TickConverter ticks) {
        this.jobs = jobs;
        this.owners = owners;
        this.ticks = ticks;
    }

    /** A mark as the sheet has it. A report has none. */
    public static String wordFor(FixedOperation.Mark mark) {
        return mark == FixedOperation.Mark.NONE ? "" : requireNonNull(MARKS.get(mark));
    }

    /** Returns the problem, on an earlier clock if a replan's rows lie before the origin. */
    ProblemBuilder addTo(ProblemBuilder problem, Table table) {
        long earliest = table.fields(Column.START, Column.END)
                .flatMap(field -> ticks.moment(field).stream())
                .reduce(0L, Math::min);
        Optional<PlantClock> moved = ticks.clock
                .filter(clock -> earliest < 0 && clock.origin().isPresent() && table.diagnostics.options.forReplan)
                .map(clock -> WallTimes.earlier(clock, -earliest));
        long lead = moved.map(
                        clock -> clock.ticks(ticks.clock.orElseThrow().origin().orElseThrow()))
                .orElse(0L);
        ProblemBuilder target = moved.map(clock -> Draft.of(problem).onClock(clock, 1, lead).toBuilder())
                .orElse(problem);
        table.lines.forEach(line -> add(line, lead, target));
        return target;
    }

    private void add(Line line, long lead, ProblemBuilder problem) {
        boolean forReplan = line.table.diagnostics.options.forReplan;
        Field place = line.get(Column.OPERATION);
        Field first = line.get(Column.START);
        Optional<String> job = line.get(Column.JOB).requiredName(Message.of("name.jobKind"));
        Optional<String> operation = place.requiredName(Message.of("name.operationKind"));
        Optional<String> machine = machineIn(line.get(Column.MACHINE));
        Optional<Long> end = ticks.moment(line.get(Column.END));
        boolean onlyEnd = forReplan && first.isNone() && end.isPresent();
        Optional<Long> start = onlyEnd ? end : ticks.moment(first.requireFilled(Message.of("name.start")));
        if (job.isEmpty() || operation.isEmpty() || machine.isEmpty() || start.isEmpty()) {
            return;
        }
        OperationId id = new OperationId(job.get(), operation.get());
        Planned planned = jobs.jobs.get(id.job());
        if (!forReplan && jobs.isClosed(id.job())) {
            return;
        }
        if (planned == null
                ? !forReplan
                : planned.ways().steps.stream()
                        .noneMatch(step -> step.id.operation().equals(id.operation()))) {
            place.error(
                    planned == null
                            ? Message.of("table.unknownOperation").with("operation", id)
                            : Message.of("table.unknownOperationOfJob")
                                    .with("job", id.job())
                                    .with("operation", id.operation())
                                    .with(
                                            "operations",
                                            planned.ways().steps.stream()
                                                    .map(step -> step.id.operation())
                                                    .toList()));
        }
        FixedOperation.Mark mark = onlyEnd ? FixedOperation.Mark.ASSUMED_START : markOf(line.get(Column.MARK));
        OptionalLong until = end.stream().mapToLong(tick -> tick + lead).findFirst();
        List<String> with = WithColumn.readKnown(line.get(Column.WITH), owners.resources());
        List<Handover> handovers = HandoversCell.read(
                line.get(Column.HANDOVERS),
                owners.resources(),
                field -> ticks.moment(field).map(tick -> tick + lead));
        place.attempt(() -> problem.fix(FixedOperation.of(id, machine.get(), start.get() + lead, until, mark)
                .withMode(line.get(Column.MODE).name())
                .with(with)
                .withHandovers(handovers)));
    }

    /** 1.0 ignored a machine's count, so its workbooks have fixed rows for a name that now stands for several. */
    private Optional<String> machineIn(Field field) {
        return field.requiredName(Message.of("name.machineKind")).map(name -> {
            String first = owners.machines().contains(name)
                    ? name
                    : owners.machinesNamed().apply(name, field).iterator().next();
            if (!first.equals(name) && field.diagnostics().isNew("fixed on " + name)) {
                field.warn(Message.of("table.fixedOnFirst").with("name", name).with("machine", first));
            }
            owners.machinesAlone().require(field, first);
            return first;
        });
    }

    private static FixedOperation.Mark markOf(Field field) {
        return field.name()
                .flatMap(word -> MARKS.entrySet().stream()
                        .filter(mark -> Words.means(word, mark.getValue()))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .or(() -> field.wrong(Message.of("expected.mark")
                                .with(
                                        "marks",
                                        MARKS.values().stream().map(Words::of).toList()))))
                .orElse(FixedOperation.Mark.NONE);
    }
}
