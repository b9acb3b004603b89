package org.minph.model;

/** The kind of time a distribution lives in. */
public enum Time {
    /** P(X &gt; t) = alpha·exp(At)·1, with the Laplace transform L(s) = E[exp(−sX)]. */
    CONTINUOUS,
    /** P(X &gt; k) = alpha·A^k·1, with the generating function G(z) = E[z^X]. */
    DISCRETE
}
