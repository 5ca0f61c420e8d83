package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.calendartable.Calendars;
import io.github.gjsp.io.calendartable.Owners;
import io.github.gjsp.io.calendartable.RosterGrid;
import io.github.gjsp.io.cell.ClockFinder;
import io.github.gjsp.io.cell.TickConverter;
import io.github.gjsp.io.cell.TimeCellReader;
import io.github.gjsp.io.resourcetable.HandoversCell;
import io.github.gjsp.io.resourcetable.NeedColumns;
import io.github.gjsp.io.resourcetable.ResourceList;
import io.github.gjsp.io.table.Diagnostics;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.MappedTables;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.table.TotalRows;
import io.github.gjsp.io.time.TimeUnits;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetColumn;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.PlantClock;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.ProblemBuilder;
import io.github.gjsp.problem.Term;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Builds a problem from tables whose sheets and columns have their meanings. It guesses none. */
public final class TableProblem {
    private static final long WEIGHT_OF_TARDINESS = 100;

    private final MappedTables tables;
    private final Diagnostics diagnostics;
    private final Table routings;
    private final SettingsSheet settings;
    private final TimeCellReader reader;

    public TableProblem(MappedTables tables) {
        this.tables = tables;
        diagnostics = tables.diagnostics;
        routings = tables.get(SheetKind.OPERATIONS);
        tables.forEach(this::check);
        settings = new SettingsSheet(tables.get(SheetKind.SETTINGS));
        reader = new TimeCellReader(diagnostics.options);
    }

    public static Map<Term, Long> defaultObjective(boolean hasDueTimes) {
        return hasDueTimes ? Map.of(Term.TARDINESS, WEIGHT_OF_TARDINESS, Term.MAKESPAN, 1L) : Map.of(Term.MAKESPAN, 1L);
    }

    private void check(SheetKind kind, Table table) {
        if (kind.hasNoHeader()) {
            return;
        }
        table.standIns();
        TotalRows.skip(table);
        warnOfDeadline(table);
        explainWait(table);
        if (kind == SheetKind.OPERATIONS) {
            RowLayout.check(table);
            table.check(requiredOfRoutings(table), Message.of("table.layouts"));
        } else if (kind == SheetKind.ROSTER || kind == SheetKind.SHIFTS) {
            RosterGrid.settle(table);
            boolean needsTimes = !table.has(Column.ON_DAY) && (kind == SheetKind.SHIFTS || !table.has(Column.SHIFT));
            table.check(
                    SheetKind.SHIFTS.required().stream()
                            .filter(column -> column == Column.MACHINE ? kind == SheetKind.ROSTER : needsTimes)
                            .toList(),
                    "");
        } else if (kind == SheetKind.TRANSPORT && !table.has(Column.TIME_TO)) {
            table.check(List.of(Column.FROM, Column.TO, Column.TRAVEL_TIME), "");
        } else {
            table.check(
                    kind != SheetKind.ORDERS || table.has(Column.PRODUCT)
                            ? kind.required()
                            : List.of(
                                    diagnostics.options.guessesNothing
                                                    && routings.get(Column.JOB).means(Column.PRODUCT)
                                            ? Column.PRODUCT
                                            : Column.JOB),
                    "");
        }
    }

    public static List<Column> requiredOfRoutings(Table table) {
        if (RowLayout.holdsRoutes(table) || table.has(Column.MACHINE_TIME)) {
            return table.has(Column.OPERATION) ? List.of(Column.JOB) : List.of();
        }
        return List.of(Column.JOB, Column.MACHINE, table.has(Column.PER_PIECE) ? Column.PER_PIECE : Column.DURATION);
    }

    /** {@code namesAreExact} is as for {@link MachineChoices}. */
    public ProblemBuilder build(boolean namesAreExact) throws BadInputException {
        if (routings.isRefused() || tables.get(SheetKind.ORDERS).isRefused()) {
            diagnostics.throwIfAny();
        }
        observeNumbersAndDates();
        Routes routes = new Routes(routings, reader.numbers);
        MachineSheets machines = new MachineSheets(tables, routes, namesAreExact);
        ResourceList resources = new ResourceList(tables, machines::inAnyCase);
        reader.observe(Stream.concat(work(routes), resources.needs.lengths()));
        PlannedJobs planned = new PlannedJobs(tables, routes, new OperationTimes(reader), reader.numbers);
        planned.requireWithinLimits(
                line -> (long) machines.choices.of(line.get(Column.MACHINE)).size()
                        * Math.max(1, resources.needs.workersIn(line).size()));
        TickConverter ticks = findClock(routes, planned, resources.needs);
        ProblemBuilder problem = Problem.builder(
                settings.get(Column.NAME).map(field -> field.text().orElse("")).orElse(diagnostics.source.stem()));
        ticks.clock.ifPresent(problem::clock);
        ticks.clock.ifPresent(clock -> explainUnits(routes, clock));
        explainOrders();
        resources.needs.handsOverAll =
                settings.get(Column.ANY_HANDOVER).flatMap(Field::truth).orElse(false);
        MetaSheet notes = new MetaSheet(tables.get(SheetKind.META));
        SharedReaders readers = new SharedReaders(machines.choices, resources.needs, ticks, notes);
        Owners owners = machines.addTo(problem, resources, readers, weekOne());
        Priorities priorities = new Priorities(planned.jobs.values(), diagnostics);
        new JobsFromRoutes(tables, planned, readers).addTo(problem, priorities);
        settings.get(Column.NOW)
                .ifPresent(field -> ticks.moment(field).ifPresent(now -> field.attempt(() -> problem.now(now))));
        setObjective(problem, planned, priorities);
        notes.apply(MetaSheet.PROBLEM, "", "", problem::meta);
        notes.reportUnused(planned::isClosed);
        ProblemBuilder whole = new FixedSheet(planned, owners, ticks).addTo(problem, tables.get(SheetKind.FIXED));
        diagnostics.throwIfAny();
        return whole;
    }

    private Optional<LocalDate> weekOne() {
        return settings.filled(Column.WEEK_ONE)
                .flatMap(field -> reader.dates.read(field, TimeCellReader.normal(field.cell())))
                .or(() -> Optional.ofNullable(settings.under(diagnostics.options, reader).origin))
                .map(LocalDateTime::toLocalDate);
    }

    /** A column deadline is the due date, as it always was. */
    public static void warnOfDeadline(Table table) {
        Heading deadline = table.first(each ->
                each.claim == Column.DUE && !each.isStated() && each.plainName().equals("deadline"));
        Heading due = table.first(each -> each.claim == Column.DUE && each != deadline);
        if (deadline.isPresent()
                && due.isPresent()
                && !deadline.isPassedOver()
                && (due.means(Column.DUE) || !due.isByWords())) {
            deadline.passOver();
            due.assign(Column.DUE);
            table.warn(Message.of("table.deadlineBesideDue")
                    .with("header", deadline.text)
                    .with("due", due.text)
                    .with("option", deadline.option(Column.HARD_DEADLINE)));
        }
    }

    /** The Chinese for a wait says neither least nor longest. */
    private static void explainWait(Table table) {
        Heading wait = table.get(Column.LAG);
        if (wait.isPresent() && !wait.isStated() && wait.plainName().equals("等待时间")) {
            wait.assume(Message.of("table.waitIsLeast")
                    .with("header", wait.text)
                    .with("option", wait.option(Column.MAX_WAIT)));
        }
    }

    private void observeNumbersAndDates() {
        reader.observe(tables.fields(SheetColumn.Type::isTime));
        reader.observe(Stream.of(Column.NOW, Column.ORIGIN).flatMap(key -> settings.get(key).stream()));
        tables.forEach((kind, table) -> reader.observe(Stream.concat(
                table.fields(Column.BASE_QUANTITY, Column.VALID_FROM, Column.VALID_TO),
                RosterGrid.linesOf(table).stream()
                        .filter(line -> table.hasAny(Column.DAYS, Column.ON_DAY))
                        .map(line -> line.get(Column.DAYS)))));
        reader.observe(routings.hasTimesPerPiece() ? quantities() : Stream.empty());
    }

    private Stream<Field> quantities() {
        return tables.all(SheetKind.OPERATIONS, SheetKind.ORDERS).stream()
                .flatMap(table -> table.fields(Column.QUANTITY));
    }

    private static Stream<Field> work(Routes routes) {
        return OperationTimes.PARTS.stream()
                .flatMap(part -> routes.lines.stream().map(line -> line.get(part)));
    }

    private TickConverter findClock(Routes routes, PlannedJobs planned, NeedColumns needs) {
        ClockFinder clock = new ClockFinder(diagnostics, reader);
        routings.all(Column.MACHINE_TIME, Column.STEP_TIME).forEach(clock::addUnit);
        planned.forEachLength(clock::addWork);
        clock.addPartsOfWork(work(routes));
        clock.addWork(Stream.concat(
                tables.fields(SheetColumn.Type.LENGTH::equals)
                        .filter(field -> !field.heading().means(Column.MAX_WAIT)),
                needs.lengths()));
        // A limit is never rounded up.
        clock.addLengths(routings.fields(Column.MAX_WAIT));
        clock.addMoments(tables.get(SheetKind.FIXED).fields(Column.HANDOVERS).flatMap(HandoversCell::timesIn), false);
        Calendars.addTo(clock, tables, reader);
        clock.addMoments(
                Stream.concat(tables.fields(SheetColumn.Type.START::equals), settings.get(Column.NOW).stream()), true);
        clock.addMoments(tables.fields(SheetColumn.Type.MOMENT::equals), false);
        return clock.find(
                settings.under(diagnostics.options, reader),
                settings.filled(Column.TIME_STEP).flatMap(field -> reader.read(field, TimeCellReader.Use.LENGTH)));
    }

    private void explainUnits(Routes routes, PlantClock clock) {
        List<Heading> parts = routings.all(Column.SETUP, Column.DURATION, Column.PER_PIECE, Column.SPEED);
        List<Heading> bare = parts.stream()
                .filter(part -> part.unit == TimeUnits.Unit.UNSTATED && part.units == null)
                .toList();
        if (bare.size() < parts.size()) {
            bare.forEach(part -> part.assume(Message.of("table.unitAssumed")
                    .with("header", part.text)
                    .with("unit", TimeUnits.name(clock.unit()))));
        }
        // To a plant that works in shifts, a day of work is a shift.
        if (Calendars.shiftsIn(tables).anyMatch(table -> !table.lines.isEmpty())
                && work(routes).anyMatch(field -> TimeCellReader.isInDays(field, clock))) {
            diagnostics.assume(Message.of("table.dayOfWork"));
        }
    }

    private void explainOrders() {
        List<Table> ofJobs = tables.all(SheetKind.OPERATIONS, SheetKind.ORDERS);
        if (routings.hasTimesPerPiece() && ofJobs.stream().noneMatch(table -> table.has(Column.QUANTITY))) {
            routings.warn(Message.of("table.noQuantity"));
        }
        for (Table table : ofJobs) {
            List<String> open = table.get(Column.STATUS)
                    .filled()
                    .filter(field -> !field.saysClosed())
                    .map(Field::value)
                    .distinct()
                    .toList();
            if (!open.isEmpty()) {
                diagnostics.assume(Message.of("table.openStatuses")
                        .with("header", table.get(Column.STATUS).text)
                        .with("values", open));
            }
        }
        if (!tables.get(SheetKind.MACHINES).get(Column.BATCH).isBlank()
                && routings.get(Column.SIZE).isBlank()
                && !quantities().allMatch(Field::isNone)) {
            diagnostics.assume(Message.of("table.lotInBatch"));
        }
    }

    private void setObjective(ProblemBuilder problem, PlannedJobs planned, Priorities priorities) {
        Optional<Field> stated = settings.filled(Column.OBJECTIVE);
        if (stated.isPresent()) {
            stated.get().attempt(() -> SettingsSheet.objectiveIn(stated.get()).ifPresent(problem::objective));
        } else if (planned.jobs.values().stream().anyMatch(job -> job.states(Column.DUE))) {
            problem.objective(defaultObjective(true));
            diagnostics.assume(Message.of("table.dueDateObjective"));
        } else if (priorities.inEffect) {
            problem.objective(Map.of(Term.FLOW_TIME, 1L, Term.MAKESPAN, 1L));
            diagnostics.assume(Message.of("table.priorityObjective"));
        }
    }
}
