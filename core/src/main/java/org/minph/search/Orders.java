package org.minph.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.minph.chain.Chain;
import org.minph.search.Starts.Family;

/** The search over orders. Its effort is counted in starts, so the outcome does not depend on the machine. */
public final class Orders {
    private static final List<Family> FAMILIES = List.of(
            Family.BIDIAGONAL,
            Family.NEAR_CHAIN,
            Family.ERLANG,
            Family.BIDIAGONAL,
            Family.FEEDBACK,
            Family.DENSE,
            Family.GRAPH);

    private final Refiner refiner;
    private final Starts starts;
    private final Supplier<Optional<Chain>> best;

    /** The supplier gives the smallest chain verified so far. */
    public Orders(Refiner refiner, Starts starts, Supplier<Optional<Chain>> best) {
        this.refiner = refiner;
        this.starts = starts;
        this.best = best;
    }

    /** Tries ever larger orders, in growing strides, until one serves. */
    public boolean climb(int from, int to, int triesEach) {
        for (int order = from, rung = 0; order <= to; rung++) {
            for (int k = 0; k < triesEach; k++) {
                if (fresh(order, k)) {
                    return true;
                }
            }
            order = order == to ? to + 1 : Math.min(to, order + 1 + rung * rung / 8);
        }
        return false;
    }

    /** Closes in from both ends, until the best order is the least or that many rounds in a row have gained nothing. */
    public void narrow(int least, int patience) {
        for (int idle = 0; idle < patience; idle++) {
            Optional<Chain> known = best.get().filter(chain -> chain.order() > least);
            if (known.isEmpty()) {
                return;
            }
            int below = known.get().order() - 1;
            int lower = idle % 2 == 0 ? below : least + starts.random().nextInt(below - least + 1);
            if (shrink(known.get(), idle) || fresh(lower, idle / 2)) {
                idle = -1;
            }
        }
    }

    /** Looks for a chain as small as the best that has no mass at zero, which few who give moments have in mind. */
    public void avoidAtom(int tries) {
        Chain known = best.get().map(Chain::copy).orElse(null);
        if (known == null || known.row(known.order())[known.order()] == 0) {
            return;
        }
        known.row(known.order())[known.order()] = 0;
        known.normalise();
        for (int k = 0; k < tries; k++) {
            Chain start = k == 0 ? known : start(known.order(), k - 1);
            if (refiner.refine(start, Style.FREE).verified()) {
                return;
            }
        }
    }

    private boolean shrink(Chain chain, int round) {
        Chain smaller = Removal.of(chain, round / 2);
        return refiner.refine(round % 2 == 0 ? smaller : starts.lifted(smaller, 1e-3), Style.FREE)
                .verified();
    }

    private boolean fresh(int order, int round) {
        Chain start = start(order, round);
        return refiner.refine(round % 4 == 3 ? starts.withAtom(start) : start, Style.FREE)
                .verified();
    }

    private Chain start(int order, int round) {
        return starts.next(FAMILIES.get(round % FAMILIES.size()), order);
    }
}
