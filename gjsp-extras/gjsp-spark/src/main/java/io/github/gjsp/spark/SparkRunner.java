package io.github.gjsp.spark;

import io.github.gjsp.experiment.PendingTrial;
import io.github.gjsp.experiment.TrialRunner;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadState;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import scala.util.Try;

/** Runs trials as one Spark job, and hands each result over as its task ends. */
final class SparkRunner implements TrialRunner {
    private static final String INTERRUPT_ON_CANCEL = "spark.job.interruptOnCancel";
    private static final Pattern MISSING_CLASS = Pattern.compile("ClassNotFoundException|NoClassDefFoundError");
    private static final Pattern OTHER_VERSION =
            Pattern.compile("NoSuchMethodError|NoSuchFieldError|ExceptionInInitializerError|InvalidClassException");

    private final JavaSparkContext spark;
    private final ShippedExperiment experiment;

    SparkRunner(JavaSparkContext spark, ShippedExperiment experiment) {
        this.spark = spark;
        this.experiment = experiment;
    }

    @Override
    public int coresPerTrial() {
        return Math.max(1, (int) spark.getConf().getDouble("spark.task.cpus", 1));
    }

    @Override
    public void run(List<PendingTrial> trials, Consumer<String> finished) throws InterruptedException {
        // Spark's scheduler must not wait for the log, so it only fills this queue. An empty entry ends it.
        BlockingQueue<Optional<String>> results = new LinkedBlockingQueue<>();
        // Spark's cleaner frees it. To unpersist it here would race with a caller who closes the context.
        Broadcast<ShippedExperiment> shipped = spark.broadcast(experiment);
        SimpleFutureAction<BoxedUnit> job = submit(trials, shipped, results);
        try {
            job.onComplete(outcome -> results.add(Optional.empty()), ExecutionContext.parasitic$.MODULE$);
            for (Optional<String> next = results.take(); next.isPresent(); next = results.take()) {
                finished.accept(next.get());
            }
            Try<BoxedUnit> outcome = job.value().get();
            if (outcome.isFailure()) {
                throw explained(outcome.failed().get());
            }
        } finally {
            if (!spark.sc().isStopped()) {
                job.cancel();
            }
        }
    }

    private SimpleFutureAction<BoxedUnit> submit(
            List<PendingTrial> trials, Broadcast<ShippedExperiment> shipped, BlockingQueue<Optional<String>> results) {
        List<Object> partitions = IntStream.range(0, trials.size())
                .<Object>mapToObj(index -> index)
                .toList();
        // Unless it is interrupted, a cancelled trial runs on to its limit.
        String before = spark.getLocalProperty(INTERRUPT_ON_CANCEL);
        spark.setLocalProperty(INTERRUPT_ON_CANCEL, "true");
        try {
            return spark.sc()
                    .submitJob(
                            spark.parallelize(trials, trials.size()).rdd(),
                            new TrialTask(shipped),
                            CollectionConverters.asScala(partitions).toList(),
                            (partition, result) -> {
                                results.add(Optional.of(result));
                                return BoxedUnit.UNIT;
                            },
                            () -> BoxedUnit.UNIT);
        } finally {
            spark.setLocalProperty(INTERRUPT_ON_CANCEL, before);
        }
    }

    private static IllegalStateException explained(Throwable failure) {
        // Spark's own message has a line that says what happened, and then a stack trace.
        Message what = failure.getCause() instanceof TrialFailure known
                ? known.fault
                : Message.of("spark.gaveUp")
                        .with(
                                "cause",
                                String.valueOf(failure.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse(""));
        if (MISSING_CLASS.matcher(what.text()).find()) {
            what = what.at(Message.of("spark.withMissingClass"));
        } else if (OTHER_VERSION.matcher(what.text()).find()) {
            what = what.at(Message.of("spark.withOtherVersion"));
        }
        return new BadState(what, failure);
    }
}
