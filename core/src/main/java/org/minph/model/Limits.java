package org.minph.model;

/** The sizes past which input is refused. */
public final class Limits {
    /** The greatest degree of a transform, and the most states of a pair. */
    public static final int DEGREE = 200;
    /** The most digits in one number. */
    public static final int DIGITS = 1000;
    /** The greatest magnitude of a decimal exponent. */
    public static final int EXPONENT = 1000;

    private Limits() {}
}
