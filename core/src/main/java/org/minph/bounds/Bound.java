package org.minph.bounds;

/**
 * A proved least order.
 *
 * @param argument a clause that can follow "because"; where no order suffices, the whole verdict as a sentence
 */
public record Bound(int order, String argument) {
    public static final Bound TRIVIAL = new Bound(1, "some mass lies after time zero");

    private static final int NEVER = Integer.MAX_VALUE;

    /** Rounds up, except across the last digits of a bound that holds with equality. An overflow proves nothing. */
    static Bound atLeast(double order, String argument) {
        return order > 1 && Double.isFinite(order)
                ? new Bound((int) Math.min(1e9, Math.ceil(order * (1 - 1e-10))), argument)
                : TRIVIAL;
    }

    static Bound noDistribution(String witness) {
        return new Bound(NEVER, "This is not a distribution: " + witness + ".");
    }

    static Bound notPhaseType(String witness) {
        return new Bound(NEVER, "This is not phase-type: " + witness + ".");
    }

    public boolean refutes() {
        return order == NEVER;
    }

    /** Returns the stronger bound, and this one of two equals. */
    public Bound max(Bound other) {
        return other.order > order ? other : this;
    }
}
