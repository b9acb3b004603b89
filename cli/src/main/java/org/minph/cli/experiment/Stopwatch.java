package org.minph.cli.experiment;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.minph.Options;
import org.minph.cli.terminal.ProgressLine;
import org.minph.model.Problem;

/** Runs work warm, on one thread. Every contender gets the same time to warm up and to repeat. */
public final class Stopwatch {
    private final Duration warmUp;
    private final ProgressLine progress;

    public Stopwatch(Duration warmUp, ProgressLine progress) {
        this.warmUp = warmUp;
        this.progress = progress;
    }

    /** Work on one item, which should end within about the given time. */
    @FunctionalInterface
    public interface Exercise<T> {
        void run(T item, Duration limit);
    }

    /** Goes round the items until the time to warm up is over. */
    public <T> void warmUp(String label, List<T> items, Exercise<T> exercise) {
        long end = System.nanoTime() + warmUp.toNanos();
        int next = 0;
        for (long left = warmUp.toNanos(); left > 0 && !items.isEmpty(); left = end - System.nanoTime()) {
            progress.show(() -> label + ": warming up");
            exercise.run(items.get(next), Duration.ofNanos(left));
            next = (next + 1) % items.size();
        }
    }

    /** Warms the solver up. */
    public void warmUp(String label, List<Problem> problems, Options options) {
        warmUp(label, problems, (problem, limit) -> Trial.run(problem, options.withTimeLimit(limit)));
    }

    /** Does the work on each item once. */
    public <T, R> List<R> once(String label, List<T> items, Function<T, R> work) {
        List<R> results = new ArrayList<>();
        for (T item : items) {
            progress.show(() -> label + ": " + (results.size() + 1) + " of " + items.size());
            results.add(work.apply(item));
        }
        return results;
    }

    /** Makes a pass over the items, and more for as long as the warm-up took, so that quick work is timed often. */
    public <T, R> List<List<R>> passes(String label, List<T> items, Function<T, R> work) {
        long end = System.nanoTime() + warmUp.toNanos();
        List<List<R>> passes = new ArrayList<>();
        do {
            passes.add(once(label, items, work));
        } while (System.nanoTime() - end < 0);
        return passes;
    }
}
