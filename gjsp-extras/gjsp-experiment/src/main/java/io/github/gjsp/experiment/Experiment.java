package io.github.gjsp.experiment;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.problem.Problem;
import io.github.gjsp.solver.Settings;
import io.github.gjsp.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs every solver on every problem with every seed, one run at a time.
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
    private final Map<String, Solver> solvers = new LinkedHashMap<>();
    private List<Long> seeds = List.of(1L);
    private Function<Settings, Settings> limits = Function.identity();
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

    /** Adds a solver under a new name. A log knows a solver only by this name, so a changed solver needs another. */
    public Experiment solver(String name, Solver solver) {
        putNew(solvers, name, requireNonNull(solver, "solver"), "solvers");
        return this;
    }

    /** Runs with the seeds 1 to {@code count}. */
    public Experiment seeds(int count) {
        return seeds(LongStream.rangeClosed(1, count).boxed().toList());
    }

    /** Runs with these seeds. */
    public Experiment seeds(List<Long> values) {
        if (values.isEmpty() || Set.copyOf(values).size() < values.size()) {
            throw new IllegalArgumentException("the seeds are " + values + "; give one or more, each once");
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

    /** Gives every run this many threads. */
    public Experiment threads(int threads) {
        return adjust(settings -> settings.withThreads(threads));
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
        if (problems.isEmpty() || solvers.isEmpty()) {
            throw new IllegalStateException("the experiment needs a problem and a solver; add them first");
        }
        RunLog log = RunLog.open(logFile);
        List<Trial> trials = new ArrayList<>();
        int total = seeds.size() * problems.size() * solvers.size();
        for (long seed : seeds) {
            for (Problem problem : problems.values()) {
                for (Map.Entry<String, Solver> solver : solvers.entrySet()) {
                    Settings settings = settingsFor(solver.getValue(), problem, seed);
                    Trial.Key key = new Trial.Key(problem.name(), solver.getKey(), seed);
                    String conditions = Conditions.describe(problem, settings);
                    Trial trial = log.find(key, conditions);
                    if (trial == null) {
                        trial = Trial.run(key, conditions, solver.getValue(), problem, settings);
                        log.append(trial);
                        progress.accept("[" + (trials.size() + 1) + "/" + total + "] " + trial);
                    }
                    trials.add(trial);
                }
            }
        }
        return new Findings(trials, references);
    }

    private Settings settingsFor(Solver solver, Problem problem, long seed) {
        Settings settings = limits.apply(solver.settings()).withSeed(seed);
        Long reference = references.get(problem.name());
        return stopAtReference && reference != null ? settings.withTarget(reference) : settings;
    }

    private static <T> void putNew(Map<String, T> named, String name, T value, String kind) {
        if (name.isBlank()
                || name.lines().count() > 1
                || name.endsWith("\n")
                || named.putIfAbsent(name, value) != null) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" cannot name one of the " + kind + "; give each its own name of one line");
        }
    }
}
