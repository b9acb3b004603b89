package org.minph.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * A rational number as it was typed. It remembers its significant digits, because a decimal with 15 or more is taken
 * to carry double rounding, and no proof may rest on that. Equality compares values alone.
 */
public final class ExactNumber {
    private final BigInteger numerator;
    private final BigInteger denominator;
    private final int digits;

    private ExactNumber(BigInteger numerator, BigInteger denominator, int digits) {
        this.numerator = numerator;
        this.denominator = denominator;
        this.digits = digits;
    }

    /** Reads a decimal such as {@code -1.5e-3} or a quotient such as {@code 1/3}. */
    public static ExactNumber parse(String text) {
        int slash = text.indexOf('/');
        if (slash < 0) {
            return of(decimal(text));
        }
        ExactNumber top = of(decimal(text.substring(0, slash)));
        ExactNumber bottom = of(decimal(text.substring(slash + 1)));
        int digits = text.indexOf('.') < 0 ? 0 : Math.max(top.digits, bottom.digits);
        return of(top.numerator.multiply(bottom.denominator), top.denominator.multiply(bottom.numerator), digits);
    }

    /** Reads a double as the decimal that it prints as, so that 0.1 is one tenth. */
    public static ExactNumber of(double value) {
        if (!Double.isFinite(value)) {
            throw new InvalidProblemException(value + " is not a finite number.");
        }
        return of(BigDecimal.valueOf(value));
    }

    /** Takes a decimal with all its digits. */
    public static ExactNumber of(BigDecimal value) {
        if (value.signum() == 0) {
            return new ExactNumber(BigInteger.ZERO, BigInteger.ONE, 0);
        }
        if (value.precision() > Limits.DIGITS) {
            throw tooManyDigits();
        }
        if (Math.abs((long) value.precision() - value.scale() - 1) > Limits.EXPONENT) {
            throw exponentTooLarge();
        }
        BigDecimal plain = value.stripTrailingZeros();
        int digits = plain.scale() > 0 ? value.precision() : plain.precision();
        return plain.scale() > 0
                ? new ExactNumber(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()), digits)
                : new ExactNumber(plain.toBigIntegerExact(), BigInteger.ONE, digits);
    }

    /**
     * Takes a computed quotient.
     *
     * @param digits the most significant digits of any decimal it was computed from, or 0 if there was none
     */
    public static ExactNumber of(BigInteger numerator, BigInteger denominator, int digits) {
        if (denominator.signum() == 0) {
            throw new InvalidProblemException("A number divides by zero.");
        }
        return new ExactNumber(denominator.signum() < 0 ? numerator.negate() : numerator, denominator.abs(), digits);
    }

    private static BigDecimal decimal(String text) {
        String number = text.strip();
        // Leaves room for a sign, a point and an exponent; parsing takes quadratic time.
        if (number.length() > Limits.DIGITS + 16) {
            throw tooManyDigits();
        }
        try {
            return new BigDecimal(number);
        } catch (NumberFormatException e) {
            if (number.matches("[-+]?[0-9.]+[eE][-+]?[0-9]{5,}")) {
                throw exponentTooLarge();
            }
            String shown = number.length() > 40 ? number.substring(0, 40) + "..." : number;
            throw new InvalidProblemException("\"" + shown + "\" is not a number.");
        }
    }

    private static InvalidProblemException tooManyDigits() {
        return new InvalidProblemException("A number is past the limit of " + Limits.DIGITS + " digits.");
    }

    private static InvalidProblemException exponentTooLarge() {
        return new InvalidProblemException("A decimal exponent is past the limit of ±" + Limits.EXPONENT + ".");
    }

    /** Returns the numerator, which may share a factor with the denominator. */
    public BigInteger numerator() {
        return numerator;
    }

    /** Returns the denominator, which is positive. */
    public BigInteger denominator() {
        return denominator;
    }

    /** Returns the significant digits as typed, or 0 for zero and for a quotient of integers. */
    public int digits() {
        return digits;
    }

    /** Returns −1, 0 or 1. */
    public int signum() {
        return numerator.signum();
    }

    /** Returns the nearest double. */
    public double doubleValue() {
        if (numerator.bitLength() <= 53 && denominator.bitLength() <= 53) {
            return numerator.doubleValue() / denominator.doubleValue();
        }
        return new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), MathContext.DECIMAL128)
                .doubleValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ExactNumber that
                && numerator.multiply(that.denominator).equals(that.numerator.multiply(denominator));
    }

    @Override
    public int hashCode() {
        return numerator.divide(numerator.gcd(denominator)).hashCode();
    }

    /** Returns the value as an integer or a quotient in lowest terms. */
    @Override
    public String toString() {
        BigInteger common = numerator.gcd(denominator);
        return numerator.divide(common) + (common.equals(denominator) ? "" : "/" + denominator.divide(common));
    }
}
