package org.minph.search;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.minph.chain.Chain;
import org.minph.chain.Resolvent;

/** Takes a state out of a chain, as a start for one state fewer. */
final class Removal {
    private Removal() {}

    /** Removes the state of the given rank by time spent in it, least first; what led to it leads to where it led. */
    static Chain of(Chain chain, int rank) {
        int m = chain.order();
        Resolvent resolvent = new Resolvent(m);
        Resolvent.Vector time = new Resolvent.Vector(m);
        resolvent.factor(chain, 0, 0);
        resolvent.occupation(chain, time);
        int state = IntStream.range(0, m)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> time.re[i]))
                .toList()
                .get(rank % m);
        Chain bypassed = chain.copy();
        double[] onward = chain.row(state);
        for (int i = 0; i <= m; i++) {
            double share = chain.row(i)[state] / chain.rate(state);
            for (int j = 0; j <= m; j++) {
                bypassed.row(i)[j] += j == i ? 0 : share * onward[j];
            }
        }
        return bypassed.select(IntStream.range(0, m).filter(i -> i != state).toArray())
                .clipped();
    }
}
