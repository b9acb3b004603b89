package org.minph.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.minph.budget.Budget;
import org.minph.chain.Chain;
import org.minph.spectrum.Law;
import org.minph.spectrum.Spectrum;
import org.minph.spectrum.Target;

/** Fits a chain to the target from a start, keeping its zeros, and hands what it reaches to the judge. */
public final class Refiner {
    private static final int PATIENCE = 12;
    private static final double[] NEGLIGIBLE = {1e-5, 1e-11};

    private final Target target;
    private final double[] series;
    private final double tolerance;
    private final Predicate<Chain> judge;
    private final Budget budget;
    private final Map<Integer, List<Residuals>> cache = new HashMap<>();

    /** The judge tells whether a chain verifies, and keeps the last that does. */
    public Refiner(Target target, double tolerance, Predicate<Chain> judge, Budget budget) {
        this.target = target;
        this.series = target.series();
        this.tolerance = tolerance;
        this.judge = judge;
        this.budget = budget;
    }

    /** Offers a chain as it is, with its negligible weights at zero if that verifies too. */
    public boolean offer(Chain chain) {
        Chain tidy = withoutNegligible(chain, 1e-13);
        return (tidy != chain && judge.test(tidy)) || judge.test(chain);
    }

    /** Offers a chain that may be right already, and refines it if it is nearly so. */
    public boolean polish(Chain chain) {
        if (offer(chain)) {
            return true;
        }
        Chain start = withoutNegligible(chain, 1e-13);
        return start.order() > 0
                && start.absorbs()
                && descend(start, false, Unknowns.Scale.LOGARITHM, 0).norm() < 1e-2
                && refine(start, false);
    }

    /** With {@code pin}, a chain of the degree has its eigenvalues drawn to the poles as well. */
    public boolean refine(Chain start, boolean pin) {
        budget.check();
        boolean pinned = pin && target instanceof Spectrum spectrum && spectrum.degree() == start.order();
        Descent descent = descend(start, pinned, Unknowns.Scale.LOGARITHM, PATIENCE);
        if (descent.norm() > goal() && descent.norm() < 0.1) {
            descent = descend(descent.chain(), pinned, Unknowns.Scale.ROOT, PATIENCE);
        }
        if (pinned && descent.norm() > tolerance && descent.norm() < 1e-3) {
            pinned = false;
            descent = descend(descent.chain(), false, Unknowns.Scale.ROOT, PATIENCE);
        }
        if (!judge.test(descent.chain())) {
            return false;
        }
        tidy(descent.chain(), pinned);
        return true;
    }

    private void tidy(Chain chain, boolean pinned) {
        for (double share : NEGLIGIBLE) {
            Chain sparse = withoutNegligible(chain, share);
            if (sparse == chain) {
                return;
            }
            Descent descent = descend(sparse, pinned, Unknowns.Scale.LOGARITHM, 2);
            if (descent.norm() < 10 * tolerance && judge.test(descent.chain())) {
                return;
            }
        }
    }

    /** Returns the same chain if no weight is below that share of its row. */
    private static Chain withoutNegligible(Chain chain, double share) {
        Chain sparse = chain.copy();
        boolean changed = false;
        for (int i = 0; i <= chain.order(); i++) {
            double least = share * (i < chain.order() ? chain.rate(i) : 1);
            for (int j = 0; j <= chain.order(); j++) {
                if (sparse.row(i)[j] > 0 && sparse.row(i)[j] < least) {
                    sparse.row(i)[j] = 0;
                    changed = true;
                }
            }
        }
        sparse.normalise();
        return changed && sparse.absorbs() ? sparse.reachable() : chain;
    }

    private double goal() {
        return Math.max(1e-15, Math.min(tolerance, 1e-6) * 1e-2);
    }

    private Descent descend(Chain start, boolean pinned, Unknowns.Scale scale, int patience) {
        int order = start.order();
        List<Residuals> residuals = cache.computeIfAbsent(pinned ? -order : order, key -> residuals(order, pinned));
        Descent descent = new Descent(start, residuals, scale);
        descent.run(goal(), patience, budget);
        return descent;
    }

    private List<Residuals> residuals(int order, boolean pinned) {
        List<Residuals> parts = new ArrayList<>(List.of(new MomentResiduals(series, order)));
        if (target instanceof Law law) {
            // An exact match is reached sooner in relative terms; a loose one is judged in absolute terms.
            double floor = pinned ? 1e-4 : 1;
            parts.add(new TransformResiduals(Sample.onAxis(law, order, floor, pinned), order));
        }
        return parts;
    }
}
