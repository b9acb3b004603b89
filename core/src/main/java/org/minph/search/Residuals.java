package org.minph.search;

import org.minph.chain.Chain;

/** Numbers that are all zero when a chain matches its target. An instance serves one order and one thread. */
interface Residuals {
    int count();

    /** Writes them from the given offset on. */
    void evaluate(Chain chain, double[] residuals, int offset);

    /** Writes their derivatives by each unknown weight, a row each, from the given offset on. */
    void differentiate(Chain chain, Unknowns unknowns, double[][] jacobian, int offset);
}
