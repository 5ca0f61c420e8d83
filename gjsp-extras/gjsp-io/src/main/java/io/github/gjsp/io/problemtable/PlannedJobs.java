package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.bytes.BadInputException;
import io.github.gjsp.io.cell.NumberCellReader;
import io.github.gjsp.io.content.OrderNotes;
import io.github.gjsp.io.problemtable.Routes.Route;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Heading;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.table.MappedTables;
import io.github.gjsp.io.table.ReadSettings;
import io.github.gjsp.io.table.SimilarNames;
import io.github.gjsp.io.table.Table;
import io.github.gjsp.io.time.TimeSum;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.io.workbook.SheetKind;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.JobBuilder;
import io.github.gjsp.problem.Problem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jobs to be made: one for each open order, and one for each route that belongs to no product. */
final class PlannedJobs {
    /** The most pairs of an operation and a machine that orders and work centres may multiply to. */
    private static final long MAX_OPTIONS = 20_000_000;

    /** {@code order} has the row of its order, if there is one. */
    record Planned(
            String id,
            Route route,
            RouteWays ways,
            Field place,
            List<Line> order,
            @Nullable BigDecimal quantity,
            Optional<String> lotOf) {
        Planned asLot(String lot, BigDecimal pieces) {
            return new Planned(lot, route, ways, place, order, pieces, Optional.of(id));
        }

        /** The rows that may say something of the job as a whole. */
        List<Line> lines() {
            return Stream.of(route.closed.stream(), route.lines(), order.stream())
                    .flatMap(some -> some)
                    .toList();
        }

        boolean states(Column column) {
            return lines().stream().anyMatch(line -> !line.get(column).isNone());
        }
    }

    final Map<String, Planned> jobs = new LinkedHashMap<>();
    /** By an order's name, its lots and the rows that repeat it, where it has any. */
    final Map<String, List<Planned>> byOrder = new HashMap<>();

    /** By the id of a row that repeats an order, that order. */
    private final Map<String, String> repeats = new HashMap<>();

    private final MappedTables tables;
    private final Table orders;
    private final Routes routes;
    private final OperationTimes times;
    private final boolean byProduct;
    private final boolean quantityCounts;
    private final Set<Route> ordered = new HashSet<>();
    private final Set<String> closed = new LinkedHashSet<>();

    PlannedJobs(MappedTables tables, Routes routes, OperationTimes times, NumberCellReader numbers) {
        this.tables = tables;
        this.routes = routes;
        this.times = times;
        orders = tables.get(SheetKind.ORDERS);
        Table routings = tables.get(SheetKind.OPERATIONS);
        byProduct = orders.has(Column.PRODUCT) && routings.get(Column.JOB).means(Column.PRODUCT);
        quantityCounts = orders.has(Column.QUANTITY) && routings.hasTimesPerPiece();
        for (Heading link : byProduct ? routings.all(Column.COMBINED, Column.AFTER) : List.<Heading>of()) {
            link.filled()
                    .findFirst()
                    .ifPresent(field -> field.error(Message.of("table.linkInRouting")
                            .with("text", link.meaning().orElseThrow().word())
                            .with("meaning", link.option(Column.IGNORE))));
        }
        readOrders();
        if (!closed.isEmpty()) {
            tables.diagnostics.assume(Message.of("table.closedOrders").with("jobs", closed));
        }
        SimilarNames names = new SimilarNames(byProduct ? Message.of("name.products") : Message.of("name.jobs"));
        List<String> idle = new ArrayList<>();
        routes.byName.forEach((name, route) -> {
            names.add(name, route.first);
            if (!ordered.contains(route)) {
                idle.add(name);
            }
            // Without products the routings give the order of the jobs.
            Planned job = byProduct ? null : ordered.contains(route) ? jobs.remove(name) : unlisted(name, route);
            if (job != null) {
                jobs.put(name, job);
            }
        });
        ReadSettings.Enquiry enquiry = tables.diagnostics.options.enquiry;
        Optional<String> asked = Optional.ofNullable(enquiry).flatMap(this::add);
        split(new OrderSplits(times, numbers));
        if (enquiry != null) {
            asked.ifPresent(id -> jobs.values().stream()
                    .filter(job -> job.lotOf.orElse(job.id).equals(id))
                    .map(Planned::id)
                    .forEach(enquiry.jobs()));
        }
        if (byProduct) {
            tables.diagnostics.assume(Message.of("table.ordersAssumed")
                    .with(
                            "unmade",
                            idle.isEmpty()
                                    ? ""
                                    : Message.of("table.productsWithoutOrder").with("products", idle)));
        } else if (orders.isPresent()) {
            tables.diagnostics.assume(Message.of("table.sheetAddsColumns").with("sheet", orders.sheet.name()));
        }
    }

    private Optional<String> add(ReadSettings.Enquiry enquiry) {
        Route route = routes.byName.get(enquiry.product());
        if (!byProduct) {
            return Optional.empty();
        }
        if (route == null) {
            orders.refuse(Message.of("table.unknownProduct")
                    .with("product", enquiry.product())
                    .with("products", routes.byName.keySet()));
            return Optional.empty();
        }
        String id = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? enquiry.order() : enquiry.order() + " " + number)
                .filter(name -> !jobs.containsKey(name) && !closed.contains(name))
                .findFirst()
                .orElseThrow();
        if (enquiry.quantity().compareTo(BigDecimal.ONE) != 0
                && !tables.get(SheetKind.OPERATIONS).hasTimesPerPiece()) {
            orders.warn(Message.of("table.quantityDoesNotCount"));
        }
        jobs.put(id, new Planned(id, route, route.ways, route.first, List.of(), enquiry.quantity(), Optional.empty()));
        return Optional.of(id);
    }

    /** Its product and its quantity, for the lists of the floor. */
    void addNotes(Planned job, JobBuilder builder) {
        if (byProduct) {
            builder.meta(OrderNotes.PRODUCT, job.ways.steps.get(0).id.job());
        }
        Optional.ofNullable(job.quantity)
                .map(number -> number.stripTrailingZeros().toPlainString())
                .or(() -> job.lines().stream()
                        .map(line -> line.get(Column.QUANTITY))
                        .filter(field -> !field.isNone()
                                && (byProduct
                                        || tables.get(SheetKind.OPERATIONS).hasTimesPerPiece()))
                        .map(Field::value)
                        .findFirst())
                .ifPresent(text -> builder.meta(OrderNotes.QUANTITY, text));
    }

    private void split(OrderSplits splits) {
        boolean maySplit = tables.all(SheetKind.OPERATIONS, SheetKind.ORDERS).stream()
                .anyMatch(table -> table.hasAny(Column.SPLIT_INTO_LOTS_OF, Column.NUMBER_OF_LOTS));
        List<Planned> whole = maySplit || !repeats.isEmpty() ? List.copyOf(jobs.values()) : List.of();
        whole.forEach(job -> jobs.remove(job.id));
        for (Planned job : whole) {
            // Past the limit, one more lot for each order is enough to be refused.
            for (Planned lot : maySplit && jobs.size() <= Problem.MAX_OPERATIONS ? splits.lotsOf(job) : List.of(job)) {
                if (jobs.put(lot.id, lot) != null) {
                    job.place.error(Message.of("table.jobTwice").with("job", lot.id));
                }
                Stream.of(job.id, repeats.getOrDefault(job.id, job.id))
                        .distinct()
                        .forEach(order -> byOrder.computeIfAbsent(order, key -> new ArrayList<>())
                                .add(lot));
            }
        }
    }

    private Planned unlisted(String name, Route route) {
        if (quantityCounts) {
            orders.warn(Message.of("table.unlistedJob").with("job", name));
        }
        return new Planned(name, route, route.ways, route.first, List.of(), null, Optional.empty());
    }

    private void readOrders() {
        List<String> numbers = new ArrayList<>();
        List<String> products = new ArrayList<>();
        String number = "";
        for (Line line : orders.lines) {
            number = line.get(orders.has(Column.JOB) ? Column.JOB : Column.PRODUCT)
                    .nameOr(byProduct ? number : "", Message.of("name.orderKind"));
            numbers.add(number);
            Field product = line.get(Column.PRODUCT);
            products.add((byProduct ? product.requiredName(Message.of("name.product")) : product.name()).orElse(""));
        }
        List<String> ids = JobNames.ofPairs(numbers, products);
        Map<String, Integer> seen = new HashMap<>();
        for (int index = 0; index < ids.size(); index++) {
            String id = ids.get(index);
            String route = byProduct ? products.get(index) : id;
            if (!route.isEmpty() && !id.isEmpty()) {
                read(orders.lines.get(index), id, seen.merge(id, 1, Integer::sum), route);
            }
        }
        if (orders.isPresent() && ids.isEmpty() && !orders.isRefused()) {
            orders.warn(Message.of("table.noOrders"));
        }
    }

    private void read(Line line, String id, int count, String name) {
        Field place = line.get(byProduct ? Column.PRODUCT : Column.JOB);
        Route route = routes.byName.get(name);
        String own = count == 1 ? id : id + " (" + count + ")";
        if (route == null) {
            reportUnknown(id, place, name);
        } else if (count > 1 && !byProduct) {
            place.warn(Message.of("table.orderIgnored").with("job", id));
        } else {
            if (count > 1 && orders.has(Column.JOB)) {
                place.warnOnce(Message.of("table.orderRepeated").with("job", id).with("example", own));
            }
            ordered.add(route);
            if (count > 1 && orders.has(Column.JOB)) {
                repeats.put(own, id);
            }
            add(line, own, route, place);
        }
    }

    private void reportUnknown(String id, Field place, String route) {
        Object advice =
                routes.byName.isEmpty() ? "" : Message.of("table.orUseOneOf").with("products", routes.byName.keySet());
        if (!byProduct) {
            place.warn(Message.of("table.orderWithoutOperations").with("job", route));
        } else if (tables.isFolder) {
            place.error(Message.of("table.productWithoutRouting")
                    .with("product", route)
                    .with("advice", advice));
        } else {
            // 1.0 ignored a workbook's orders, so one without a routing must not close the file.
            place.warn(Message.of("table.orderWithoutRouting")
                    .with("job", id)
                    .with("product", route)
                    .with("advice", advice));
        }
    }

    private void add(Line line, String id, Route route, Field place) {
        Field field = line.get(Column.QUANTITY);
        Field done = line.get(Column.DONE);
        Field way = line.get(Column.ALTERNATIVE);
        boolean isClosed = line.get(Column.STATUS).saysClosed();
        Optional<BigDecimal> open =
                !isClosed && (quantityCounts || !done.isNone()) ? times.quantity(field) : Optional.empty();
        if (!isClosed && !done.isNone()) {
            done.heading()
                    .assume(Message.of("table.openQuantity")
                            .with("header", done.heading().text)
                            .with("option", done.heading().option(Column.IGNORE)));
            open = open.flatMap(whole -> times.quantity(done).map(whole::subtract));
        }
        boolean isEmpty = open.filter(rest -> rest.signum() <= 0).isPresent();
        if (isClosed || (isEmpty && !done.isNone())) {
            closed.add(id);
        } else if (quantityCounts && field.isNone()) {
            field.error(Message.of("table.orderQuantityMissing"));
        } else if (isEmpty) {
            field.warn(Message.of("table.zeroQuantity").with("job", id));
        } else if (jobs.put(
                        id,
                        new Planned(
                                id,
                                route,
                                way.isNone() ? route.ways : route.ways.picked(way),
                                place,
                                List.of(line),
                                quantityCounts ? open.orElse(null) : null,
                                Optional.empty()))
                != null) {
            place.error(Message.of("table.jobTwice").with("job", id));
        }
    }

    /** Counts before anything is multiplied out, so that too large a problem is refused at once. */
    void requireWithinLimits(ToLongFunction<Line> optionsIn) throws BadInputException {
        Map<Route, Long> counted = new HashMap<>();
        long operations = 0;
        long options = 0;
        for (Planned job : jobs.values()) {
            operations += job.ways.steps.size();
            options += counted.computeIfAbsent(
                    job.route, route -> route.lines().mapToLong(optionsIn).sum());
        }
        if (operations > Problem.MAX_OPERATIONS || options > MAX_OPTIONS) {
            throw tables.diagnostics.source.error(
                    operations > Problem.MAX_OPERATIONS
                            ? Message.of("table.tooManyOperations")
                                    .with("operations", operations)
                                    .with("limit", Problem.MAX_OPERATIONS)
                            : Message.of("table.tooManyOptions")
                                    .with("options", options)
                                    .with("limit", MAX_OPTIONS));
        }
    }

    /** Hands over every length that an operation will have. */
    void forEachLength(Consumer<TimeSum> use) {
        Set<List<Object>> seen = new HashSet<>();
        jobs.values().stream()
                .filter(job -> !byProduct || seen.add(List.of(job.route, String.valueOf(job.quantity))))
                .forEach(job -> job.route
                        .lines()
                        .forEach(line -> use.accept(times.of(line, OperationTimes.PARTS, job.quantity))));
    }

    /** Whether a name on another sheet is that of an order which is no longer planned. */
    boolean isClosed(String order) {
        boolean isGone = closed.contains(order) && !jobs.containsKey(order) && !byOrder.containsKey(order);
        if (isGone) {
            tables.diagnostics.assume(Message.of("table.closedLinks"));
        }
        return isGone;
    }
}
