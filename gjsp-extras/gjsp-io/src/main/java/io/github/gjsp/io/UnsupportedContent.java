package io.github.gjsp.io;

import io.github.gjsp.io.benchmark.BenchmarkTextWriter;
import io.github.gjsp.io.cell.TimeCellWriter;
import io.github.gjsp.io.problemtable.TableProblem;
import io.github.gjsp.io.tablewriter.ProblemWorkbookWriter;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.FileFault;
import io.github.gjsp.problem.Machine;
import io.github.gjsp.problem.Operation;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.problem.Term;
import io.github.gjsp.problem.internal.Routing;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What a format cannot hold of a problem: rules, which change its schedules, and labels, which do not. */
final class UnsupportedContent {
    private final Problem problem;
    private final boolean hasNesting;
    private final List<Message> rules = new ArrayList<>();
    private final List<Message> labels = new ArrayList<>();

    UnsupportedContent(Problem problem, FileFormat format) {
        this.problem = problem;
        hasNesting = format != FileFormat.JSON
                && problem.jobs().stream()
                        .map(job -> job.alternatives().stream()
                                .flatMap(each -> each.ways().stream())
                                .flatMap(List::stream)
                                .toList())
                        .anyMatch(all -> Set.copyOf(all).size() < all.size());
        if (format == FileFormat.JSON || format == FileFormat.XLSX) {
            return;
        }
        beyondOneTable();
        resources(format);
        if (format != FileFormat.CSV && format != FileFormat.TSV) {
            beyondBenchmarkText(format);
        } else {
            rule(
                    Message.of("content.otherObjective"),
                    !problem.objective().equals(TableProblem.defaultObjective(hasDueTimes())));
            rule(
                    Message.of("content.originOrFractions"),
                    problem.clock()
                            .filter(clock -> clock.origin().isPresent() || !TimeCellWriter.isDecimal(clock))
                            .isPresent());
        }
    }

    void refuse(String target, boolean keepLabels) throws IOException {
        if (hasNesting) {
            throw new FileFault(Message.of("file.cannotHoldNesting").with("file", target));
        }
        if (!rules.isEmpty()) {
            throw new FileFault(
                    Message.of("file.cannotHoldRules").with("file", target).with("rules", rules));
        }
        if (keepLabels && !labels.isEmpty()) {
            throw new FileFault(
                    Message.of("file.cannotHoldLabels").with("file", target).with("labels", labels));
        }
    }

    private void beyondOneTable() {
        List<Machine> machines = problem.machines();
        rule(
                Message.of("content.downtime"),
                machines.stream().anyMatch(machine -> !machine.downtime().isEmpty()));
        rule(
                Message.of("content.shifts"),
                machines.stream().anyMatch(machine -> machine.shifts().isPresent()));
        rule(
                Message.of("content.setups"),
                machines.stream()
                        .anyMatch(machine -> !machine.setups().isEmpty()
                                || machine.defaultSetup() > 0
                                || machine.initialFamily().isPresent()
                                || machine.preparing().isPresent()));
        rule(
                Message.of("content.transport"),
                !problem.transport().isEmpty()
                        || machines.stream()
                                .anyMatch(machine -> machine.location().isPresent()));
        rule(Message.of("content.blocking"), machines.stream().anyMatch(Machine::blocking));
        rule(
                Message.of("content.setupNeeds"),
                machines.stream().anyMatch(machine -> !machine.setupNeeds().isEmpty()));
        rule(
                Message.of("content.modesOfCombined"),
                problem.combinedOperations().stream()
                        .anyMatch(group -> !group.modes().isEmpty()));
        rule(Message.of("content.fixed"), !problem.fixed().isEmpty());
        rule(Message.of("content.now"), problem.now() > 0);
        // A table of jobs has always gone without the products and quantities of their orders.
        if (ProblemWorkbookWriter.ownNotesOf(problem, Locale.ROOT).isPresent()) {
            labels.add(Message.of("content.meta"));
        }
    }

    private void resources(FileFormat format) {
        rule(
                Message.of("content.batches"),
                problem.machines().stream().anyMatch(machine -> machine.batch().isPresent()));
        rule(
                Message.of("content.sizes"),
                anyOperation(operation -> operation.size() != 1)
                        || problem.combinedOperations().stream()
                                .anyMatch(group -> group.size().isPresent()));
        if (format != FileFormat.FJSW) {
            rule(Message.of("name.resources"), !problem.resources().isEmpty());
            return;
        }
        rule(
                Message.of("content.resourceCalendars"),
                problem.resources().stream()
                        .anyMatch(resource -> resource.capacity() > 1
                                || resource.shiftPeriod().isPresent()
                                || !resource.downtime().isEmpty()));
        rule(
                Message.of("content.needs"),
                problem.machines().stream().anyMatch(machine -> !machine.needs().isEmpty())
                        || anyOperation(operation -> !operation.needs().isEmpty()));
        rule(
                Message.of("content.durationWithoutWorker"),
                anyOperation(operation -> operation.workerDurations().size()
                        < operation.durations().size()));
    }

    private void beyondBenchmarkText(FileFormat format) {
        rule(
                Message.of("name.combinedOperations"),
                !problem.combinedOperations().isEmpty());
        rule(Message.of("content.notMakespan"), !problem.objective().equals(Map.of(Term.MAKESPAN, 1L)));
        rule(Message.of("content.dueTimes"), hasDueTimes());
        rule(
                Message.of("content.releases"),
                problem.jobs().stream().anyMatch(job -> job.release() > 0)
                        || anyOperation(operation -> operation.release() > 0));
        rule(
                Message.of("content.deadlines"),
                problem.jobs().stream().anyMatch(job -> job.deadline().isPresent()));
        rule(
                Message.of("content.maxWaits"),
                anyOperation(operation -> operation.maxWait().isPresent()));
        rule(
                Message.of("content.blocking"),
                anyOperation(operation -> operation.blocking().orElse(false)));
        rule(
                Message.of("content.lots"),
                anyOperation(operation -> operation.firstLot().isPresent()));
        rule(Message.of("content.weights"), problem.jobs().stream().anyMatch(job -> job.weight() != 1));
        rule(
                Message.of("content.assembly"),
                anyOperation(operation -> !operation.after().isEmpty()));
        rule(Message.of("content.lags"), anyOperation(operation -> operation.lag() > 0));
        rule(
                Message.of("content.families"),
                anyOperation(operation -> operation.family().isPresent()));
        rule(
                Message.of("content.modes"),
                anyOperation(operation -> !operation.modes().isEmpty()));
        rule(
                Message.of("content.orders"),
                problem.jobs().stream().anyMatch(job -> job.order().isPresent()));
        rule(Message.of("content.routes"), !Routing.of(problem).isRouted());
        rule(Message.of("content.pausable"), anyOperation(Operation::pausable));
        rule(
                Message.of("content.machineChoice"),
                format == FileFormat.JSP
                        && anyOperation(operation -> operation.durations().size() > 1));
        if (!BenchmarkTextWriter.keepsIds(problem)) {
            labels.add(Message.of("content.ids"));
        }
        problem.clock().ifPresent(clock -> labels.add(Message.of("content.clock")));
    }

    private boolean hasDueTimes() {
        return problem.jobs().stream().anyMatch(job -> job.due().isPresent());
    }

    private boolean anyOperation(Predicate<Operation> test) {
        return problem.jobs().stream().flatMap(job -> job.operations().stream()).anyMatch(test);
    }

    private void rule(Message name, boolean isThere) {
        if (isThere && !rules.contains(name)) {
            rules.add(name);
        }
    }
}
