package org.minph.formula;

import java.math.BigInteger;
import java.util.stream.Stream;
import org.minph.formula.IntegerPolynomial.Split;

/** A real rational function in lowest terms, with a positive leading coefficient below. */
record Quotient(IntegerPolynomial top, IntegerPolynomial bottom) {
    static final Quotient ZERO = new Quotient(IntegerPolynomial.of(), IntegerPolynomial.ONE);
    static final Quotient ONE = new Quotient(IntegerPolynomial.ONE, IntegerPolynomial.ONE);
    static final Quotient VARIABLE =
            new Quotient(IntegerPolynomial.of(BigInteger.ZERO, BigInteger.ONE), IntegerPolynomial.ONE);

    static Quotient of(BigInteger top, BigInteger bottom) {
        return normalised(IntegerPolynomial.of(top), IntegerPolynomial.of(bottom));
    }

    private static Quotient normalised(IntegerPolynomial top, IntegerPolynomial bottom) {
        if (top.degree() < 0) {
            return ZERO;
        }
        BigInteger content = bottom.content(top.content(bottom.leading().abs()));
        BigInteger divisor = bottom.leading().signum() < 0 ? content.negate() : content;
        return divisor.equals(BigInteger.ONE)
                ? new Quotient(top, bottom)
                : new Quotient(top.map(c -> c.divide(divisor)), bottom.map(c -> c.divide(divisor)));
    }

    boolean isZero() {
        return top.degree() < 0;
    }

    int degree() {
        return Math.max(top.degree(), bottom.degree());
    }

    Stream<BigInteger> coefficients() {
        return Stream.concat(top.terms().stream(), bottom.terms().stream());
    }

    Quotient negate() {
        return new Quotient(top.map(BigInteger::negate), bottom);
    }

    Quotient inverse() {
        return normalised(bottom, top);
    }

    /** Adds over the least common denominator; only the shared factor can then cancel (Knuth, TAOCP 4.5.1). */
    Quotient plus(Quotient other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        Split below = bottom.split(other.bottom);
        Split sum = top.times(below.right()).plus(other.top.times(below.left())).split(below.common());
        return normalised(sum.left(), sum.right().times(below.left()).times(below.right()));
    }

    Quotient times(Quotient other) {
        if (isZero() || other.isZero()) {
            return ZERO;
        }
        Split first = top.split(other.bottom);
        Split second = other.top.split(bottom);
        return normalised(first.left().times(second.left()), first.right().times(second.right()));
    }
}
