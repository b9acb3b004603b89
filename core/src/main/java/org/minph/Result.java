package org.minph;

import java.time.Duration;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.minph.model.PhaseType;
import org.minph.verification.Verified;

/** The answer to a problem: one of four outcomes. Immutable. */
public abstract sealed class Result {
    private final Summary summary;

    private Result(Summary summary) {
        this.summary = summary;
    }

    /** Returns the verdict as one plain sentence. */
    public String message() {
        return summary.message();
    }

    /** Returns what was adjusted or went wrong on the way, a sentence each. */
    public List<String> warnings() {
        return summary.warnings();
    }

    /** Returns the solving time. */
    public Duration elapsed() {
        return summary.elapsed();
    }

    /** Returns what the search did. */
    public Search search() {
        return summary.search();
    }

    /** Applies the function for this outcome, so that the compiler sees all four handled. */
    public <T> T match(
            Function<? super Found, ? extends T> found,
            Function<? super NotFound, ? extends T> notFound,
            Function<? super Impossible, ? extends T> impossible,
            Function<? super Invalid, ? extends T> invalid) {
        if (this instanceof Found outcome) {
            return found.apply(outcome);
        }
        if (this instanceof NotFound outcome) {
            return notFound.apply(outcome);
        }
        return this instanceof Impossible outcome ? impossible.apply(outcome) : invalid.apply((Invalid) this);
    }

    /**
     * Returns the verified representation.
     *
     * @throws NoSuchElementException with this result's message, if none was found
     */
    public PhaseType orElseThrow() {
        if (this instanceof Found found) {
            return found.representation();
        }
        throw new NoSuchElementException(message());
    }

    @Override
    public String toString() {
        return message();
    }

    record Summary(String message, List<String> warnings, Duration elapsed, Search search) {}

    /** The outcomes of a well-formed problem, which has a degree and a least order. */
    public abstract static sealed class Bounded extends Result {
        private final int degree;
        private final LowerBound lowerBound;

        private Bounded(Summary summary, int degree, LowerBound lowerBound) {
            super(summary);
            this.degree = degree;
            this.lowerBound = lowerBound;
        }

        /** Returns the degree of the transform in lowest terms; for moments, the least degree that fits them. */
        public int degree() {
            return degree;
        }

        /** Returns the best proved least order. */
        public LowerBound lowerBound() {
            return lowerBound;
        }
    }

    /** A representation, verified against the input. */
    public static final class Found extends Bounded {
        private final Verified verified;

        Found(Summary summary, int degree, LowerBound lowerBound, Verified verified) {
            super(summary, degree, lowerBound);
            this.verified = verified;
        }

        /** Returns the representation. */
        public PhaseType representation() {
            return verified.representation();
        }

        /** Returns its error, which is within the tolerance. */
        public double error() {
            return verified.error();
        }

        /** Tells whether its order equals the lower bound. */
        public boolean minimal() {
            return representation().order() == lowerBound().order();
        }
    }

    /** The search gave up, which proves nothing. */
    public static final class NotFound extends Bounded {
        private final @Nullable Attempt closest;

        NotFound(Summary summary, int degree, LowerBound lowerBound, @Nullable Attempt closest) {
            super(summary, degree, lowerBound);
            this.closest = closest;
        }

        /** Returns the valid representation with the least error that the search met. */
        public Optional<Attempt> closest() {
            return Optional.ofNullable(closest);
        }
    }

    /** Proved: not a distribution, not phase-type, or in need of too many states. The message gives the witness. */
    public static final class Impossible extends Bounded {
        Impossible(Summary summary, int degree, LowerBound lowerBound) {
            super(summary, degree, lowerBound);
        }
    }

    /** No problem at all, such as a transform whose total mass is far from 1. */
    public static final class Invalid extends Result {
        Invalid(Summary summary) {
            super(summary);
        }
    }

    /**
     * A valid representation and how far it is from the input.
     *
     * @param representation the chain
     * @param error its error
     */
    public record Attempt(PhaseType representation, double error) {}
}
