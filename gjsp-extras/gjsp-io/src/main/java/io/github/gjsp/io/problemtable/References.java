package io.github.gjsp.io.problemtable;

import io.github.gjsp.io.problemtable.PlannedJobs.Planned;
import io.github.gjsp.io.problemtable.Routes.Step;
import io.github.gjsp.io.table.Field;
import io.github.gjsp.io.table.Line;
import io.github.gjsp.io.workbook.Column;
import io.github.gjsp.message.Message;
import io.github.gjsp.problem.OperationId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the operations that a row or a cell names. An order stands for all its lots, and for all the rows that repeat it. */
final class References {
    private static final int MOST_SLASHES = 16;

    private final PlannedJobs planned;

    References(PlannedJobs planned) {
        this.planned = planned;
    }

    private List<Planned> jobsOf(String order) {
        return planned.byOrder.getOrDefault(
                order, Stream.ofNullable(planned.jobs.get(order)).toList());
    }

    /** What a row names with its order and operation. With no operation, it is the first. A member of a combined operation is of one job. */
    List<OperationId> in(Line line, boolean isMember) {
        Field order = line.get(Column.JOB);
        String id = order.requiredName(Message.of("name.orderKind")).orElse("");
        List<Planned> jobs = isMember && planned.jobs.containsKey(id) ? List.of(planned.jobs.get(id)) : jobsOf(id);
        if (jobs.isEmpty() && !id.isEmpty() && !planned.isClosed(id)) {
            order.missing(
                    Message.of("table.unknownOrder").with("job", id),
                    Message.of("table.useOneOf").with("jobs", planned.jobs.keySet()));
        } else if (isMember && jobs.size() > 1) {
            order.error(Message.of("table.memberInLots")
                    .with("job", id)
                    .with("lots", jobs.stream().map(Planned::id).toList()));
        }
        Field operation = line.get(Column.OPERATION);
        Optional<String> name = operation.text();
        List<OperationId> found = jobs.stream()
                .flatMap(job -> idsOf(
                        job,
                        name.map(each -> named(job, each)).orElse(job.ways().firsts())))
                .toList();
        if (!jobs.isEmpty() && (found.isEmpty() || (isMember && found.size() > jobs.size()))) {
            operation.error(Message.of("table.unknownOperationOfJob")
                    .with("job", id)
                    .with("operation", name.orElse(""))
                    .with(
                            "operations",
                            jobs.get(0).ways().steps.stream()
                                    .map(step -> step.id.operation())
                                    .toList()));
        }
        return found;
    }

    private static Stream<OperationId> idsOf(Planned job, List<Step> steps) {
        return steps.stream().map(step -> new OperationId(job.id(), step.id.operation()));
    }

    /** The operation of a name, or else those of a step number. */
    private static List<Step> named(Planned job, String name) {
        Step exact = job.route().byName.get(name);
        return job.ways().steps.stream()
                .filter(step -> exact != null
                        ? step.equals(exact)
                        : step.number != null
                                && step.number.value().toPlainString().equals(name))
                .toList();
    }

    Stream<OperationId> listedIn(Field field) {
        return field.name().stream()
                .flatMap(shown -> AfterColumn.read(field.value()).stream())
                .flatMap(pieces -> resolve(pieces, field).stream());
    }

    /** An id may have a slash in it, so each cut is tried. An operation's name wins over a whole job, and that over a step. */
    private List<OperationId> resolve(List<String> pieces, Field field) {
        List<List<OperationId>> found = new ArrayList<>();
        List<List<OperationId>> byStep = new ArrayList<>();
        for (int cut = 1; cut < Math.min(pieces.size(), MOST_SLASHES); cut++) {
            List<Planned> jobs = jobsOf(String.join("/", pieces.subList(0, cut)));
            String name = String.join("/", pieces.subList(cut, pieces.size()));
            List<OperationId> ids =
                    jobs.stream().flatMap(job -> idsOf(job, named(job, name))).toList();
            if (!ids.isEmpty()) {
                (jobs.get(0).route().byName.containsKey(name) ? found : byStep).add(ids);
            }
        }
        String text = String.join("/", pieces);
        if (found.isEmpty()) {
            found.addAll(
                    jobsOf(text).isEmpty()
                            ? byStep
                            : List.of(jobsOf(text).stream()
                                    .flatMap(job -> idsOf(job, job.ways().lasts()))
                                    .toList()));
        }
        if (found.isEmpty()
                && IntStream.rangeClosed(1, Math.min(pieces.size(), MOST_SLASHES))
                        .anyMatch(cut -> planned.isClosed(String.join("/", pieces.subList(0, cut))))) {
            return List.of();
        }
        if (found.isEmpty() && jobsOf(pieces.get(0)).isEmpty()) {
            field.missing(Message.of("table.noOperation").with("reference", text), Message.of("table.writeReferences"));
        } else if (found.size() != 1) {
            field.error(Message.of("table.badReference")
                    .with("reference", text)
                    .with(
                            "fault",
                            found.isEmpty() ? Message.of("table.isNoOperation") : Message.of("table.couldBeSeveral")));
        }
        return found.isEmpty() ? List.of() : found.get(0);
    }
}
