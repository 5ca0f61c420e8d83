package io.github.gjsp.solver;

import static java.util.Objects.requireNonNull;

import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import io.github.gjsp.schedule.Assignment;
import io.github.gjsp.schedule.Schedule;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * What may change from one solve to the next: the seed, the threads, the limits and the listeners.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().withSeed(7).withTimeLimit(Duration.ofSeconds(10)).withStagnationLimit(50);
 * }</pre>
 *
 * <p>Immutable. The first limit that is reached ends the run. With no limit, or only a target, each solver falls back
 * on its own default.
 */
public final class Settings {
    /** The most threads for one solve. */
    public static final int MAX_THREADS = 1024;

    private static final Duration LONGEST_TIME_LIMIT = Duration.ofDays(36_500);
    private static final BooleanSupplier NO_SIGNAL = () -> false;

    /** Written only before it is assigned to this final field, which publishes it safely. */
    private final Values values;

    private static final class Values {
        long seed;
        OptionalInt threads = OptionalInt.empty();
        Optional<Duration> timeLimit = Optional.empty();
        OptionalLong generationLimit = OptionalLong.empty();
        OptionalLong evaluationLimit = OptionalLong.empty();
        OptionalLong stagnationLimit = OptionalLong.empty();
        OptionalLong target = OptionalLong.empty();
        Optional<Termination> termination = Optional.empty();
        Optional<List<Assignment>> start = Optional.empty();
        OptionalDouble tolerance = OptionalDouble.empty();
        Optional<Executor> executor = Optional.empty();
        BooleanSupplier stopSignal = NO_SIGNAL;
        List<Listener> generationListeners = List.of();
        List<Listener> improvementListeners = List.of();
    }

    private Settings(Values values) {
        this.values = values;
    }

    /** Seed 0, a thread for each processor, no limits and no listeners. */
    public static Settings defaults() {
        return new Settings(new Values());
    }

    private Settings with(Consumer<Values> change) {
        Values copy = new Values();
        copy.seed = values.seed;
        copy.threads = values.threads;
        copy.timeLimit = values.timeLimit;
        copy.generationLimit = values.generationLimit;
        copy.evaluationLimit = values.evaluationLimit;
        copy.stagnationLimit = values.stagnationLimit;
        copy.target = values.target;
        copy.termination = values.termination;
        copy.generationListeners = values.generationListeners;
        copy.improvementListeners = values.improvementListeners;
        copy.start = values.start;
        copy.tolerance = values.tolerance;
        copy.executor = values.executor;
        copy.stopSignal = values.stopSignal;
        change.accept(copy);
        return new Settings(copy);
    }

    /** Sets the seed. With no time limit it fixes a genetic solver's schedule, at any thread count and in any JVM. */
    public Settings withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Sets the number of threads that search, the caller's included. */
    public Settings withThreads(int threads) {
        require(
                threads >= 1 && threads <= MAX_THREADS,
                Message.of("settings.threadCount"),
                threads,
                Message.of("settings.fromOneTo").with("limit", MAX_THREADS));
        return with(copy -> copy.threads = OptionalInt.of(threads));
    }

    /** Ends the run after this much wall-clock time. */
    public Settings withTimeLimit(Duration limit) {
        require(
                limit.compareTo(Duration.ZERO) > 0 && limit.compareTo(LONGEST_TIME_LIMIT) <= 0,
                Message.of("settings.timeLimit"),
                limit,
                Message.of("settings.atMostACentury"));
        return with(copy -> copy.timeLimit = Optional.of(limit));
    }

    /** Ends the run after this many generations; 0 leaves only the initial population. */
    public Settings withGenerationLimit(long generations) {
        require(
                generations >= 0,
                Message.of("settings.generationLimit"),
                generations,
                Message.of("settings.zeroOrMore"));
        return with(copy -> copy.generationLimit = OptionalLong.of(generations));
    }

    /** Ends the run with the generation in which it has made this many {@linkplain Result#evaluations() evaluations}. */
    public Settings withEvaluationLimit(long evaluations) {
        require(
                evaluations >= 1,
                Message.of("settings.evaluationLimit"),
                evaluations,
                Message.of("settings.oneOrMore"));
        return with(copy -> copy.evaluationLimit = OptionalLong.of(evaluations));
    }

    /** Ends the run after this many generations in a row that find no better schedule. */
    public Settings withStagnationLimit(long generations) {
        require(
                generations >= 1,
                Message.of("settings.stagnationLimit"),
                generations,
                Message.of("settings.oneOrMore"));
        return with(copy -> copy.stagnationLimit = OptionalLong.of(generations));
    }

    /** Ends the run as soon as the objective is at or below this value. */
    public Settings withTarget(long objective) {
        return with(copy -> copy.target = OptionalLong.of(objective));
    }

    /** Adds a rule of your own for when to stop. */
    public Settings withTermination(Termination rule) {
        requireNonNull(rule, "rule");
        return with(copy -> copy.termination =
                Optional.of(copy.termination.map(earlier -> earlier.or(rule)).orElse(rule)));
    }

    /** Adds a listener for the initial population and each generation after it. It runs on the caller's thread. */
    public Settings withGenerationListener(Listener listener) {
        return with(copy -> copy.generationListeners = append(copy.generationListeners, listener));
    }

    /** Adds a listener for each new best schedule. It runs on one of the solve's threads, one call at a time and in order. Under a time limit, one that takes more than a tenth of the time skips to the newest schedule. It always gets the last before the solve returns. */
    public Settings withImprovementListener(Listener listener) {
        return with(copy -> copy.improvementListeners = append(copy.improvementListeners, listener));
    }

    /**
     * Starts from an earlier schedule, which need not fit any more: operations are matched by id. If it is still
     * feasible, the result is never worse, and is that very schedule unless something better is found. Among equally
     * good schedules, one that moves little is preferred.
     */
    public Settings withStart(Schedule earlier) {
        return withStart(earlier.assignments());
    }

    /** Starts from the rows of an earlier schedule; see {@link #withStart(Schedule)}. */
    public Settings withStart(List<Assignment> earlier) {
        return with(copy -> copy.start = Optional.of(List.copyOf(earlier)));
    }

    /**
     * Trades objective for few changes from the {@linkplain #withStart start}: of the schedules within this many percent of the
     * best objective found, the result has the fewest. With infinity there is no search: the start keeps its machines and
     * its order, nothing starts earlier than it did, and new work goes where it does least harm.
     */
    public Settings withTolerance(double percent) {
        require(percent >= 0, Message.of("settings.tolerance"), percent, Message.of("settings.zeroPercentOrMore"));
        return with(copy -> copy.tolerance = OptionalDouble.of(percent));
    }

    /** Takes all threads beyond the caller's from this executor, and starts none. A solve never waits for the executor,
     * so one that is busy or has a single thread only makes it slower. Exact solvers still start their native threads.
     */
    public Settings withExecutor(Executor executor) {
        return with(copy -> copy.executor = Optional.of(executor));
    }

    /** Adds a signal that ends the run promptly with its best schedule. It is polled often and from many threads. */
    public Settings withStopSignal(BooleanSupplier signal) {
        BooleanSupplier earlier = values.stopSignal;
        requireNonNull(signal, "signal");
        return with(copy -> copy.stopSignal = () -> earlier.getAsBoolean() || signal.getAsBoolean());
    }

    /** The rows to start from, if any. */
    public Optional<List<Assignment>> start() {
        return values.start;
    }

    /** The percent of the objective that may be given up for few changes, if any. */
    public OptionalDouble tolerance() {
        return values.tolerance;
    }

    /** The caller's executor, if any. */
    public Optional<Executor> executor() {
        return values.executor;
    }

    /** Whether the caller wants the run ended. */
    public BooleanSupplier stopSignal() {
        return values.stopSignal;
    }

    /** The seed. */
    public long seed() {
        return values.seed;
    }

    /** The number of threads. */
    public int threads() {
        return values.threads.orElseGet(Runtime.getRuntime()::availableProcessors);
    }

    /** The time limit, if any. */
    public Optional<Duration> timeLimit() {
        return values.timeLimit;
    }

    /** The generation limit, if any. */
    public OptionalLong generationLimit() {
        return values.generationLimit;
    }

    /** The evaluation limit, if any. */
    public OptionalLong evaluationLimit() {
        return values.evaluationLimit;
    }

    /** The stagnation limit, if any. */
    public OptionalLong stagnationLimit() {
        return values.stagnationLimit;
    }

    /** The objective that is good enough, if any. */
    public OptionalLong target() {
        return values.target;
    }

    /** The caller's own rule for when to stop, if any. */
    public Optional<Termination> termination() {
        return values.termination;
    }

    /** The listeners for generations. */
    public List<Listener> generationListeners() {
        return values.generationListeners;
    }

    /** The listeners for new best schedules. */
    public List<Listener> improvementListeners() {
        return values.improvementListeners;
    }

    /** Whether there is a limit other than a target, which a run might never reach. */
    public boolean isLimited() {
        return timeLimit().isPresent()
                || generationLimit().isPresent()
                || evaluationLimit().isPresent()
                || stagnationLimit().isPresent()
                || termination().isPresent();
    }

    /** The seed, the threads, and whatever else is set. */
    @Override
    public String toString() {
        StringJoiner text =
                new StringJoiner(", ", "Settings[", "]").add("seed " + seed()).add("threads " + threads());
        timeLimit().ifPresent(limit -> text.add("time limit " + limit));
        generationLimit().ifPresent(limit -> text.add("generation limit " + limit));
        evaluationLimit().ifPresent(limit -> text.add("evaluation limit " + limit));
        stagnationLimit().ifPresent(limit -> text.add("stagnation limit " + limit));
        target().ifPresent(objective -> text.add("target " + objective));
        termination().ifPresent(rule -> text.add("own termination"));
        start().ifPresent(rows -> text.add("start of " + rows.size() + " rows"));
        tolerance().ifPresent(percent -> text.add("tolerance " + percent + "%"));
        executor().ifPresent(given -> text.add("own executor"));
        if (!NO_SIGNAL.equals(stopSignal())) {
            text.add("stop signal");
        }
        if (!generationListeners().isEmpty()) {
            text.add("generation listeners " + generationListeners().size());
        }
        if (!improvementListeners().isEmpty()) {
            text.add("improvement listeners " + improvementListeners().size());
        }
        return text.toString();
    }

    private static List<Listener> append(List<Listener> listeners, Listener listener) {
        return Stream.concat(listeners.stream(), Stream.of(requireNonNull(listener, "listener")))
                .toList();
    }

    private static void require(boolean valid, Message what, Object value, Message range) {
        if (!valid) {
            throw new BadArgument(Message.of("settings.outOfRange")
                    .with("what", what)
                    .with("value", value)
                    .with("range", range));
        }
    }
}
