package org.minph.bounds;

import org.minph.model.Time;

/**
 * No m states vary less than Erlang's: m ≥ mean²/variance (Aldous and Shepp). On the continuous form of a discrete law
 * this reads m ≥ mean²/(variance + mean), which is Telek's bound. A mass at zero only weakens it.
 */
final class VarianceBound {
    private VarianceBound() {}

    /** Takes E[X] and E[X²]/2, and the relative doubt in each. */
    static Bound of(Time time, double first, double second, double doubt) {
        double mean = first * (1 - doubt);
        double variance = 2 * second * (1 + doubt) - mean * mean;
        if (!(mean > 0 && variance > 0)) {
            return Bound.TRIVIAL;
        }
        return Bound.atLeast(
                mean * mean / variance,
                time == Time.DISCRETE
                        ? "fewer cannot have so small a variance for this mean (Telek)"
                        : "fewer cannot have so small a variance for this mean (Aldous and Shepp)");
    }
}
