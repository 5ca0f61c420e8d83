package io.github.gjsp.search.sequences;

import io.github.gjsp.genetic.Chromosome;
import io.github.gjsp.timetable.TimesView;
import io.github.gjsp.timetable.Timing;

/** The sequences as they stand, with any move on trial, as a user's objective sees them. */
final class SequenceTimes extends TimesView {
    private final MachineSequences sequences;
    private final Timing times;

    SequenceTimes(MachineSequences sequences, Timing times) {
        super(sequences.graph);
        this.sequences = sequences;
        this.times = times;
    }

    @Override
    public int option(int task) {
        return sequences.option[task];
    }

    @Override
    public int machine(int task) {
        return sequences.machine[task];
    }

    @Override
    public long start(int task) {
        return times.start[task];
    }

    @Override
    public long end(int task) {
        return times.end[task];
    }

    @Override
    public long load(int machine) {
        return sequences.loads[machine];
    }

    @Override
    public Chromosome toChromosome() {
        return Chromosome.of(sequences.graph, sequences.order, sequences.option);
    }

    @Override
    protected long[] jobEnds() {
        return times.end;
    }

    @Override
    public long totalSetup() {
        return sequences.totalSetup;
    }
}
