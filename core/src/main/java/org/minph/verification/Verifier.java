package org.minph.verification;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minph.budget.Budget;
import org.minph.chain.Chain;
import org.minph.model.PhaseType;
import org.minph.spectrum.Target;

/** Judges each candidate on the numbers that would be printed, and keeps the smallest that passes and the closest. */
public final class Verifier {
    private final Target target;
    private final double tolerance;
    private final Distance distance;
    private @Nullable Verified best;
    private @Nullable Chain bestChain;
    private @Nullable PhaseType closest;
    private int leastOrder = 1;
    private double closestError = Double.MAX_VALUE;

    public Verifier(Target target, double tolerance, Budget budget) {
        this.target = target;
        this.tolerance = tolerance;
        this.distance = new Distance(target, Math.min(1e-12, tolerance), budget::spent);
    }

    /** States that a candidate never visits are dropped, but not below this order. */
    public void keepAtLeast(int order) {
        leastOrder = order;
    }

    /** Tells whether the chain passes. It then becomes the best, unless that has fewer states. */
    public boolean offer(Chain candidate) {
        Chain visited = candidate.reachable();
        Chain chain = visited.order() >= Math.min(leastOrder, candidate.order()) ? visited : candidate;
        double error = judge(chain, false);
        // The second rounding helps where the first one's last bits decide, as in a very stiff row.
        return error <= tolerance || (error < 1e-2 && isStiff(chain) && judge(chain, true) <= tolerance);
    }

    private boolean isStiff(Chain chain) {
        for (int i = 0; i <= chain.order(); i++) {
            double total = chain.isStochastic(i) ? 1 : chain.rate(i);
            for (double weight : chain.row(i)) {
                if (weight > 0 && weight * tolerance < 1e-14 * total) {
                    return true;
                }
            }
        }
        return false;
    }

    private double judge(Chain chain, boolean keepRatios) {
        PhaseType printed = chain.order() == 0
                ? null
                : Printing.print(chain, target, keepRatios).orElse(null);
        if (printed == null) {
            return Double.POSITIVE_INFINITY;
        }
        double error = distance.of(Printing.read(printed, target.unit()), best == null ? closestError : tolerance);
        if (error <= tolerance && (bestChain == null || chain.order() <= bestChain.order())) {
            best = new Verified(printed, error);
            bestChain = chain;
        } else if (best == null && error < closestError) {
            closest = printed;
            closestError = error;
        }
        return error;
    }

    public Optional<Verified> best() {
        return Optional.ofNullable(best);
    }

    public Optional<Chain> bestChain() {
        return Optional.ofNullable(bestChain);
    }

    /** Returns the valid chain with the least error, of those offered before any passed. */
    public Optional<PhaseType> closest() {
        return Optional.ofNullable(closest);
    }

    public double closestError() {
        return closestError;
    }
}
