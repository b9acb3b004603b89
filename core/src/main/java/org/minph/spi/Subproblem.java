package org.minph.spi;

/**
 * Half of a sweep: minimise ‖PA − JP‖² over one of P and A, with the other fixed.
 *
 * <p>A <em>point</em> is the unknown n×n matrix row by row, so that entry (i, j) has index i·n + j. A general solver
 * needs only {@link #leastSquares}; a specialised one reads the structure from {@link FixedA} and {@link FixedP}.
 * Subproblems are immutable, so they can be recorded and replayed; every array returned is the caller's own.
 */
public sealed interface Subproblem permits FixedA, FixedP {
    /** Returns n. */
    int order();

    /** Returns J, which is block diagonal. */
    double[][] jordan();

    /** Returns a feasible point, the alternation's current one. An answer with a larger objective is discarded. */
    double[] start();

    /** Returns ‖PA − JP‖² at a point. */
    double objective(double[] point);

    /** Returns the greatest amount by which a point breaks a constraint: 0 when it is feasible, NaN when it holds one. */
    double violation(double[] point);

    /** Returns the feasible point that is nearest to a finite one, in the Euclidean norm and up to rounding. */
    double[] project(double[] point);

    /** Builds the same problem without its structure. */
    LeastSquares leastSquares();
}
