package org.minph.solver.admm;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The end of one solve's time. An interrupt ends it too. */
final class Deadline {
    private final long begun = System.nanoTime();
    private final long nanos;

    Deadline(Duration limit) {
        this.nanos = TimeUnit.NANOSECONDS.convert(limit);
    }

    boolean passed() {
        return System.nanoTime() - begun >= nanos || Thread.currentThread().isInterrupted();
    }
}
