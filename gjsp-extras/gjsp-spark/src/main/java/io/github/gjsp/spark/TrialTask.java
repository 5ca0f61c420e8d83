package io.github.gjsp.spark;

import io.github.gjsp.experiment.Experiment;
import io.github.gjsp.experiment.PendingTrial;
import io.github.gjsp.message.Message;
import java.io.IOException;
import java.io.Serializable;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.broadcast.Broadcast;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** What an executor does with a partition, which holds one trial. */
final class TrialTask extends AbstractFunction1<Iterator<PendingTrial>, String> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<ShippedExperiment> shipped;

    TrialTask(Broadcast<ShippedExperiment> shipped) {
        this.shipped = shipped;
    }

    @Override
    public String apply(Iterator<PendingTrial> partition) {
        PendingTrial trial = partition.next();
        Experiment experiment = experiment();
        try {
            return trial.runIn(experiment);
        } catch (InterruptedException e) {
            // Spark runs a killed task again without counting it, so a trial that interrupts itself would never end.
            if (TaskContext.get().isInterrupted()) {
                throw new TaskKilledException(e.getMessage());
            }
            throw new TrialFailure(
                    Message.of("spark.interrupted").with("trial", trial).with("executor", executor()), e);
        } catch (RuntimeException | LinkageError e) {
            throw new TrialFailure(
                    Message.of("spark.trialFailed")
                            .with("trial", trial)
                            .with("executor", executor())
                            .with("cause", e),
                    e);
        }
    }

    private Experiment experiment() {
        // Outside the try, so that a fault of the network stays Spark's own.
        ShippedExperiment supplier = shipped.value();
        try {
            return supplier.build();
        } catch (IOException | ClassNotFoundException | RuntimeException | LinkageError e) {
            throw new TrialFailure(
                    Message.of("spark.notBuilt").with("executor", executor()).with("cause", e), e);
        }
    }

    private static Message executor() {
        SparkEnv spark = SparkEnv.get();
        return Message.of("spark.executor")
                .with("id", spark.executorId())
                .with("host", spark.blockManager().blockManagerId().host());
    }
}
