package io.github.gjsp.analysis;

record ImmutableMachineUse(String machine, long busy, long setup, long idle) implements MachineUse {
    @Override
    public String toString() {
        return machine + ": busy " + busy + ", setup " + setup + ", idle " + idle;
    }
}
