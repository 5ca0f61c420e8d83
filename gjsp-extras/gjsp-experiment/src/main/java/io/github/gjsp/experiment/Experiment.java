package io.github.gjsp.experiment;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.front.FrontSolver;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.message.internal.BadState;
import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs every solver on every problem with every seed.
 *
 * <pre>{@code
 * Findings findings = new Experiment()
 *     .problem(problem)
 *     .solver("ahiga", Solvers.ahiga().build())
 *     .solver("mine", Solvers.ahiga().mutation(myMutation).build())
 *     .seeds(10)
 *     .generations(300)
 *     .log(Path.of("runs.csv"))
 *     .run();
 * System.out.println(findings.table());
 * System.out.println(findings.compare("mine", "ahiga"));
 * }</pre>
 *
 * <p>Each solver keeps its own settings, but for the seed and whatever is set here. Not safe for use by several threads.
 */
public final class Experiment {
    private final Map<String, Problem> problems = new LinkedHashMap<>();
    private final Map<String, Long> references = new HashMap<>();
    private final Map<String, List<long[]>> trueFronts = new HashMap<>();
    private final Map<String, Entrant> solvers = new LinkedHashMap<>();
    private final Map<String, String> fingerprints = new ConcurrentHashMap<>();
    private List<Long> seeds = List.of(1L);
    private Function<Settings, Settings> limits = Function.identity();
    private OptionalInt threads = OptionalInt.empty();
    private Optional<Duration> warmUp = Optional.empty();
    private final Map<List<String>, WarmUp> warmUps = new ConcurrentHashMap<>();
    private int trialsAtOnce = 1;
    private boolean stopAtReference;
    private @Nullable Path logFile;
    private Consumer<String> progress = line -> {};

    /** An experiment with one seed, and no problems or solvers yet. */
    public Experiment() {}

    /** Adds a problem, whose name must be new. */
    public Experiment problem(Problem problem) {
        putNew(problems, problem.name(), problem, "problems");
        return this;
    }

    /** Adds a problem with an objective to measure gaps against, such as the best known. */
    public Experiment problem(Problem problem, long reference) {
        problem(problem);
        references.put(problem.name(), reference);
        return this;
    }

    /** Adds a problem with its true front, which has the values of each point in the order of the solvers' criteria. */
    public Experiment problem(Problem problem, List<long[]> trueFront) {
        if (trueFront.isEmpty()) {
            throw new BadArgument(Message.of("experiment.emptyTrueFront").with("problem", problem.name()));
        }
        problem(problem);
        trueFronts.put(problem.name(), trueFront.stream().map(long[]::clone).toList());
        return this;
    }

    /** Adds a solver under a new name. A log knows a solver only by this name, so a changed solver needs another. */
    public Experiment solver(String name, Solver solver) {
        return add(name, new Entrant.ForOneObjective(requireNonNull(solver, "solver")));
    }

    /** Adds a solver for fronts under a new name. All the others must then be for fronts too, with the same criteria in the same order. */
    public Experiment frontSolver(String name, FrontSolver solver) {
        return add(name, new Entrant.ForAFront(requireNonNull(solver, "solver")));
    }

    private Experiment add(String name, Entrant solver) {
        if (!solvers.isEmpty() && !solver.criteria().equals(criteria())) {
            throw new BadArgument(Message.of("experiment.otherCriteria")
                    .with("solver", name)
                    .with("criteria", describe(solver.criteria()))
                    .with("others", describe(criteria())));
        }
        putNew(solvers, name, solver, "solvers");
        return this;
    }

    private List<String> criteria() {
        return solvers.values().iterator().next().criteria();
    }

    private static Message describe(List<String> criteria) {
        return criteria.isEmpty()
                ? Message.of("experiment.oneObjective")
                : Message.of("experiment.criteria").with("criteria", criteria);
    }

    /** Runs with the seeds 1 to {@code count}. */
    public Experiment seeds(int count) {
        return seeds(LongStream.rangeClosed(1, count).boxed().toList());
    }

    /** Runs with these seeds. */
    public Experiment seeds(List<Long> values) {
        if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
            throw new BadArgument(Message.of("experiment.badSeeds").with("seeds", values));
        }
        seeds = List.copyOf(values);
        return this;
    }

    /** Gives every run this time limit. */
    public Experiment timeLimit(Duration limit) {
        return adjust(settings -> settings.withTimeLimit(limit));
    }

    /** Gives every run this generation limit. */
    public Experiment generations(long limit) {
        return adjust(settings -> settings.withGenerationLimit(limit));
    }

    /** Gives every run this {@linkplain Settings#withEvaluationLimit limit on evaluations}. */
    public Experiment evaluations(long limit) {
        return adjust(settings -> settings.withEvaluationLimit(limit));
    }

    /**
     * Before a JVM first runs a solver on a problem against the clock, lets it solve that problem for this long and drops the result.
     * Without it, the first runs spend some of their time waiting for Java to compile them. A solver's listeners hear these solves too.
     */
    public Experiment warmUp(Duration time) {
        if (time.isNegative() || time.isZero()) {
            throw new BadArgument(Message.of("experiment.badWarmUp").with("time", time));
        }
        warmUp = Optional.of(time);
        return this;
    }

    /** Gives every run this many threads. */
    public Experiment threads(int threads) {
        this.threads = OptionalInt.of(threads);
        return this;
    }

    /**
     * Makes so many runs at the same time, in place of one. Unless {@link #threads} is set, a solver that would take a thread
     * for each processor takes its share of them. A solver of your own must then bear calls from several threads.
     */
    public Experiment trialsAtOnce(int count) {
        if (count < 1) {
            throw new BadArgument(Message.of("experiment.badParallelism").with("count", count));
        }
        trialsAtOnce = count;
        return this;
    }

    private Experiment adjust(UnaryOperator<Settings> change) {
        limits = limits.andThen(change);
        return this;
    }

    /** Ends each run once it reaches its problem's reference, which saves time and can only understate a solver. */
    public Experiment stopAtReference() {
        stopAtReference = true;
        return this;
    }

    /** Appends each finished run to a CSV file, and takes the runs that it holds already from there. */
    public Experiment log(Path file) {
        logFile = requireNonNull(file, "file");
        return this;
    }

    /** Sends a line of text after each run, as to {@code System.err::println}. */
    public Experiment progress(Consumer<String> lines) {
        progress = requireNonNull(lines, "lines");
        return this;
    }

    /**
     * Makes the runs that are still missing: all those of the first seed, then those of the next.
     *
     * @throws IOException if the log cannot be used, or holds one of these runs with other limits or another problem
     * @throws InterruptedException if the thread is interrupted; the finished runs are in the log
     */
    public Findings run() throws IOException, InterruptedException {
        Grid grid = grid(Math.max(1, Runtime.getRuntime().availableProcessors() / trialsAtOnce));
        LocalTrials.run(grid, trialsAtOnce);
        return new Findings(grid.trials(), references, criteria(), trueFronts);
    }

    /**
     * Like {@link #run}, but has the missing runs made elsewhere; the log and the progress stay here. Unless {@link #threads} is
     * set, a solver that would take a thread for each processor takes one for each core that the runner gives a trial.
     */
    public Findings runOn(TrialRunner runner) throws IOException, InterruptedException {
        Grid grid = grid(runner.coresPerTrial());
        List<PendingTrial> pending =
                grid.missing().stream().map(PendingTrial::new).toList();
        if (!pending.isEmpty()) {
            try {
                runner.run(pending, line -> {
                    try {
                        grid.finish(RunLog.fromLine(line));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        }
        return new Findings(grid.trials(), references, criteria(), trueFronts);
    }

    private Grid grid(int coresPerTrial) throws IOException {
        if (problems.isEmpty() || solvers.isEmpty()) {
            throw new BadState(Message.of("experiment.empty"));
        }
        trueFronts.forEach(this::requireFit);
        List<PlannedTrial> planned = new ArrayList<>();
        for (long seed : seeds) {
            for (String problem : problems.keySet()) {
                solvers.forEach((name, solver) ->
                        planned.add(plan(new Trial.Key(problem, name, seed), threadsOf(solver, coresPerTrial))));
            }
        }
        return new Grid(planned, RunLog.open(logFile), progress);
    }

    private void requireFit(String problem, List<long[]> trueFront) {
        for (long[] point : trueFront) {
            if (point.length != criteria().size()) {
                throw new BadState(Message.of("experiment.badTrueFrontPoint")
                        .with("problem", problem)
                        .with("point", Arrays.toString(point))
                        .with("criteria", describe(criteria())));
            }
        }
    }

    private int threadsOf(Entrant solver, int coresPerTrial) {
        int own = solver.settings().threads();
        return threads.orElse(own == Runtime.getRuntime().availableProcessors() ? coresPerTrial : own);
    }

    /** May be called from several threads. */
    PlannedTrial plan(Trial.Key key, int threadCount) {
        Problem problem = named(problems, key.problem(), "problem");
        Entrant solver = named(solvers, key.solver(), "solver");
        Settings settings = limits.apply(solver.settings()).withSeed(key.seed()).withThreads(threadCount);
        Long reference = references.get(problem.name());
        if (stopAtReference && reference != null) {
            settings = settings.withTarget(reference);
        }
        // A solver with no limit may fall back on a time.
        boolean isTimed = settings.timeLimit().isPresent() || !settings.isLimited();
        String fingerprint = fingerprints.computeIfAbsent(problem.name(), name -> Fingerprint.of(problem));
        return new PlannedTrial(
                key,
                Conditions.describe(fingerprint, settings, solver.criteria()),
                solver,
                problem,
                settings,
                warmUp.filter(time -> isTimed)
                        .map(time -> warmUps.computeIfAbsent(
                                List.of(key.problem(), key.solver()), pair -> new WarmUp(time))));
    }

    private static <T> T named(Map<String, T> named, String name, String kind) {
        T value = named.get(name);
        if (value == null) {
            throw new BadState(Message.of("experiment.copyLacks")
                    .with("kind", kind)
                    .with("name", name)
                    .with("names", named.keySet()));
        }
        return value;
    }

    private static <T> void putNew(Map<String, T> named, String name, T value, String kind) {
        if (name.isBlank()
                || name.lines().count() > 1
                || name.endsWith("\n")
                || named.putIfAbsent(name, value) != null) {
            throw new BadArgument(
                    Message.of("experiment.badName").with("name", name).with("kind", kind));
        }
    }
}
