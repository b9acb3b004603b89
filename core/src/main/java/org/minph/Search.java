package org.minph;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.minph.model.Alternation;

/** What the search did. */
public final class Search {
    private final Method method;
    private final String solver;
    private final @Nullable Alternation alternation;
    private final OptionalDouble signError;

    Search(Method method, String solver, @Nullable Alternation alternation, OptionalDouble signError) {
        this.alternation = alternation;
        this.method = method;
        this.solver = solver;
        this.signError = signError;
    }

    /** Returns the method that was asked for. */
    public Method method() {
        return method;
    }

    /** Returns the id of the backend. */
    public String solver() {
        return solver;
    }

    /**
     * Returns the alternation, where it ran. With the method {@code am} it is in the input's unit of time; with
     * {@code auto}, in a unit that makes the typical rate near 1. A discrete A stands in it as A − I.
     */
    public Optional<Alternation> alternation() {
        return Optional.ofNullable(alternation);
    }

    /** Returns the worst negative entry that the method {@code mm} left, where it ran. */
    public OptionalDouble signError() {
        return signError;
    }
}
