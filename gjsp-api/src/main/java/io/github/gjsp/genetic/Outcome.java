package io.github.gjsp.genetic;

/**
 * How one child did, for the {@link Policy} that chose one of its operators.
 *
 * @param <T> the kind of operator
 */
public final class Outcome<T> {
    private final T choice;
    private final Individual parent;
    private final Individual mate;
    private final Individual child;

    private Outcome(T choice, Individual parent, Individual mate, Individual child) {
        this.choice = choice;
        this.parent = parent;
        this.mate = mate;
        this.child = child;
    }

    /** Makes an outcome, as the engine or a test of a policy does. */
    public static <T> Outcome<T> of(T choice, Individual parent, Individual mate, Individual child) {
        return new Outcome<>(choice, parent, mate, child);
    }

    /** The very operator that the policy returned. */
    public T choice() {
        return choice;
    }

    /** The parent whose place the child takes. A member of the first generation is its own parent and mate, as it was before the improver. */
    public Individual parent() {
        return parent;
    }

    /** The other parent. */
    public Individual mate() {
        return mate;
    }

    /** The child after all its operators, the improver included. */
    public Individual child() {
        return child;
    }

    /** By how much the child costs less than the better of its parents. It is negative for one that costs more. */
    public long gain() {
        return Math.min(parent.cost(), mate.cost()) - child.cost();
    }

    @Override
    public String toString() {
        return choice + ": " + child.cost() + " from " + parent.cost() + " and " + mate.cost();
    }
}
