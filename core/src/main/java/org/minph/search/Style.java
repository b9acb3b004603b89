package org.minph.search;

/** How a refinement measures and moves. Each style solves problems on which the others stall. */
public enum Style {
    /** The quickest on random and on stiff chains of the degree. */
    RELATIVE(true, 1e-4, Unknowns.Scale.LOGARITHM),
    /** The surest on sparse chains of the degree, whose solutions have many zeros. */
    ABSOLUTE(true, 1, Unknowns.Scale.ROOT),
    /** For any order, and for a match that is only meant to be within the tolerance. */
    FREE(false, 1, Unknowns.Scale.LOGARITHM);

    /** Whether the eigenvalues are drawn to the poles. */
    final boolean pinned;

    /** Differences of the transform count relative to |L|, down to this. */
    final double floor;

    final Unknowns.Scale scale;

    Style(boolean pinned, double floor, Unknowns.Scale scale) {
        this.pinned = pinned;
        this.floor = floor;
        this.scale = scale;
    }
}
