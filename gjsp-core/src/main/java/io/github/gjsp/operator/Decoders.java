package io.github.gjsp.operator;

import io.github.gjsp.genetic.Decoder;

/** The built-in decoders. A worker's instance allocates nothing in a decode. */
public final class Decoders {
    private Decoders() {}

    /** The paper's decoder: left to right, each task starts when its jobs and its machine are free. Fills no gaps. */
    public static Decoder sequential() {
        return Decoder.perWorker(
                "sequential decoder",
                graph -> PackedSequentialDecoder.fits(graph)
                        ? new PackedSequentialDecoder(graph)
                        : new SequentialDecoder(graph));
    }

    /** Left to right, each task takes the earliest gap that fits it. No task starts later than in a sequential decode. */
    public static Decoder gapFilling() {
        return Decoder.perWorker("gap-filling decoder", GapFillingDecoder::new);
    }
}
