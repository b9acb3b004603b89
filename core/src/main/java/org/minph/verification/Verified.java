package org.minph.verification;

import org.minph.model.PhaseType;
import org.minph.model.Time;

/** A representation whose printed numbers are within the tolerance. Only this package can make one. */
public final class Verified {
    private final PhaseType representation;
    private final double error;

    Verified(PhaseType representation, double error) {
        this.representation = representation;
        this.error = error;
    }

    /** The chain without states, for an input that is exactly the law with all its mass at zero. */
    public static Verified allAtZero(Time time) {
        return new Verified(PhaseType.of(time, new double[0], new double[0][]), 0);
    }

    public PhaseType representation() {
        return representation;
    }

    public double error() {
        return error;
    }
}
