package org.minph;

import java.util.List;
import java.util.OptionalDouble;

/** The judgement of a representation from any source. Immutable. */
public final class Verdict {
    private final List<String> faults;
    private final OptionalDouble error;

    Verdict(List<String> faults, OptionalDouble error) {
        this.faults = List.copyOf(faults);
        this.error = error;
    }

    /** Tells whether the signs and row sums hold exactly and the error is within the tolerance. */
    public boolean accepted() {
        return faults.isEmpty();
    }

    /** Returns what is wrong, a sentence each. */
    public List<String> faults() {
        return faults;
    }

    /** Returns the error, unless the pair has none because it is singular or of the wrong kind of time. */
    public OptionalDouble error() {
        return error;
    }
}
