package org.minph.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.minph.chain.Chain;
import org.minph.model.Pole;
import org.minph.model.Time;

/**
 * The rings that have just the given poles, joined in other ways than in series. A mixture of a cycle and a row of
 * states has no such series form of its own order. Each arrangement has the right poles and is a start for the rest.
 */
public final class Arrangements {
    private final Time time;
    private final Cover cover;

    private Arrangements(Time time, Cover cover) {
        this.time = time;
        this.cover = cover;
    }

    /** Empty unless rings of this many states in all have these poles. */
    public static Optional<Arrangements> of(Time time, List<Pole> poles, int degree) {
        return Cover.of(time, poles, degree, 0).map(cover -> new Arrangements(time, cover));
    }

    /** Draws an order of the rings. Each leads mostly to the next or to the exit, and a little to every later state. */
    public Chain draw(RandomGenerator random) {
        List<Ring> rings = shuffled(random);
        int m = cover.order();
        Chain chain = new Chain(time, m);
        int first = 0;
        for (int k = 0; k < rings.size(); k++) {
            Ring ring = rings.get(k);
            int next = first + ring.size();
            boolean inRow = next < m && (rings.get(k + 1).equals(ring) || random.nextBoolean());
            double[] shares = new double[m + 1];
            double total = 0;
            for (int j = next; j <= m; j++) {
                shares[j] = j == (inRow ? next : m) ? 1 : 0.1 * random.nextDouble() / m;
                total += shares[j];
            }
            double leaving = ring.lay(chain, first);
            for (int j = next; j <= m; j++) {
                chain.row(next - 1)[j] = leaving * shares[j] / total;
            }
            first = next;
        }
        for (int j = 0; j < m; j++) {
            chain.row(m)[j] = Math.pow(0.1 + random.nextDouble(), 3);
        }
        return chain.clipped();
    }

    /** Equal rings stay together. */
    private List<Ring> shuffled(RandomGenerator random) {
        List<Ring> kinds = new ArrayList<>(cover.rings().stream().distinct().toList());
        List<Ring> rings = new ArrayList<>();
        while (!kinds.isEmpty()) {
            Ring kind = kinds.remove(random.nextInt(kinds.size()));
            cover.rings().stream().filter(kind::equals).forEach(rings::add);
        }
        return rings;
    }
}
