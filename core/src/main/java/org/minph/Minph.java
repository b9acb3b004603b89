package org.minph;

import java.util.Optional;
import org.minph.model.Problem;

/** The entry point. All methods are thread-safe. */
@SuppressWarnings("DoNotCallSuggester")
public final class Minph {
    private Minph() {}

    /** Solves with the default options. */
    public static Result solve(Problem problem) {
        return solve(problem, Options.defaults());
    }

    /** Finds the smallest representation that it can, or a proof that there is none. */
    public static Result solve(Problem problem, Options options) {
        throw new UnsupportedOperationException();
    }

    /** Judges a pair from any source, exactly as typed, against a problem. */
    public static Verdict verify(Problem problem, Problem.Pair answer, double tolerance) {
        throw new UnsupportedOperationException();
    }

    /** Returns the transform of a problem; empty for moments, and for a problem that is invalid. */
    public static Optional<Transform> transform(Problem problem) {
        throw new UnsupportedOperationException();
    }
}
