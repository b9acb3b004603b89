package org.minph;

import java.util.List;
import org.minph.model.Pole;
import org.minph.model.Problem;

/** The transform of a problem in lowest terms, whether or not it is that of a distribution. Immutable. */
@SuppressWarnings("DoNotCallSuggester")
public final class Transform {
    Transform() {}

    /** Returns its exact coefficients, in s or in z, with the mass at zero included. */
    public Problem.Coefficients coefficients() {
        throw new UnsupportedOperationException();
    }

    /**
     * Returns the eigenvalues that every representation has, the dominant one first and conjugates both listed: the
     * poles of L(s), or in discrete time the reciprocals of the poles of G(z).
     */
    public List<Pole> poles() {
        throw new UnsupportedOperationException();
    }

    /** Returns the density at t, or in discrete time the mass at the integer t, to plotting accuracy. */
    public double density(double t) {
        throw new UnsupportedOperationException();
    }
}
