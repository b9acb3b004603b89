package org.minph.budget;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.minph.model.Progress;

/** The clock of one search, and its line to the caller: progress out, cancellation in. */
public final class Budget {
    private static final Duration LONGEST = Duration.ofDays(10_000);

    private final long deadline;
    private final BooleanSupplier cancellation;
    private final Consumer<Progress> listener;

    public Budget(Duration limit, BooleanSupplier cancellation, Consumer<Progress> listener) {
        this.deadline = System.nanoTime() + (limit.compareTo(LONGEST) < 0 ? limit : LONGEST).toNanos();
        this.cancellation = cancellation;
        this.listener = listener;
    }

    /** Returns a budget that ends after this share of the remaining time. */
    public Budget share(double fraction) {
        return new Budget(Duration.ofNanos((long) (fraction * remaining().toNanos())), cancellation, listener);
    }

    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    public boolean cancelled() {
        return cancellation.getAsBoolean() || Thread.currentThread().isInterrupted();
    }

    public boolean spent() {
        return System.nanoTime() - deadline >= 0 || cancelled();
    }

    /** Unwinds a stage that has no partial result to return. */
    public void check() {
        if (spent()) {
            throw new Spent();
        }
    }

    public void report(Progress.Stage stage, int order, int step, double value) {
        listener.accept(new Progress(stage, order, step, value));
    }

    /** Thrown by {@link #check}, and caught by the strategy, which answers with what it has. */
    public static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }
}
