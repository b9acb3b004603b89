package org.minph.spi;

/** A backend for the two convex subproblems of the alternation, found through {@link java.util.ServiceLoader}. */
public interface SubproblemSolver {
    /** Returns the name that selects this backend. */
    String id();
}
