package org.minph;

import java.util.OptionalDouble;

/** What the search did. */
public final class Search {
    private final Method method;
    private final String solver;
    private final OptionalDouble signError;

    Search(Method method, String solver, OptionalDouble signError) {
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

    /** Returns the worst negative entry that the method {@code mm} left, where it ran. */
    public OptionalDouble signError() {
        return signError;
    }
}
