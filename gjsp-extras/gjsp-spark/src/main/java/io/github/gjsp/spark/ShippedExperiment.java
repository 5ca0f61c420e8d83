package io.github.gjsp.spark;

import io.github.gjsp.experiment.Experiment;
import io.github.gjsp.message.Message;
import io.github.gjsp.message.internal.BadArgument;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The supplier on its way to the executors. It is broadcast, so the tasks of one executor share one experiment. It holds
 * bytes, since the broadcast may use Kryo, which cannot write a lambda.
 */
final class ShippedExperiment implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] supplier;

    /** Survives only in local mode, where it finds the classes that Spark's loader cannot, such as a source file's. */
    private final transient @Nullable ClassLoader driversLoader;

    private transient @Nullable Experiment built;

    ShippedExperiment(ExperimentSupplier supplier) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream stream = new ObjectOutputStream(bytes)) {
            stream.writeObject(supplier);
        } catch (NotSerializableException e) {
            throw new BadArgument(Message.of("spark.notSerializable").with("type", e.getMessage()), e);
        }
        this.supplier = bytes.toByteArray();
        driversLoader = supplier.getClass().getClassLoader();
    }

    synchronized Experiment build() throws IOException, ClassNotFoundException {
        if (built == null) {
            ClassLoader loader = driversLoader != null
                    ? driversLoader
                    : Thread.currentThread().getContextClassLoader();
            try (ObjectInputStream stream = new LoaderStream(supplier, loader)) {
                built = ((ExperimentSupplier) stream.readObject()).get();
            }
        }
        return built;
    }

    /** The user's classes may be in another loader than this one, which a plain stream would ask. */
    private static final class LoaderStream extends ObjectInputStream {
        private final ClassLoader loader;

        LoaderStream(byte[] bytes, ClassLoader loader) throws IOException {
            super(new ByteArrayInputStream(bytes));
            this.loader = loader;
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(type.getName(), false, loader);
            } catch (ClassNotFoundException primitiveOrMissing) {
                return super.resolveClass(type);
            }
        }
    }
}
