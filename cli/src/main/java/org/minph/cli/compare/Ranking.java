package org.minph.cli.compare;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Chooses the backend that the others are measured against. */
final class Ranking {
    private Ranking() {}

    /** Returns the fastest of those with at least half as many successes as any, so that giving up cannot win. */
    static <T> T best(List<T> contenders, ToLongFunction<T> successes, ToDoubleFunction<T> time) {
        long most = contenders.stream().mapToLong(successes).max().orElseThrow();
        return contenders.stream()
                .filter(contender -> 2 * successes.applyAsLong(contender) >= most)
                .min(Comparator.comparingDouble(time))
                .orElseThrow();
    }
}
