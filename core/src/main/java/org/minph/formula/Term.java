package org.minph.formula;

import java.math.BigInteger;
import java.util.List;
import org.minph.model.ExactNumber;
import org.minph.model.InvalidProblemException;
import org.minph.model.Limits;
import org.minph.model.Problem;
import org.minph.model.Time;

/** The value of an expression: a complex rational function of s or z, or a constant. Immutable. */
public final class Term {
    static final Term ONE = new Term(Quotient.ONE, Quotient.ZERO, "", 0);
    static final Term IMAGINARY_UNIT = new Term(Quotient.ZERO, Quotient.ONE, "", 0);

    /** An integer with this many digits may be a rounded double; a shorter one says nothing of precision. */
    private static final int ROUNDED_INTEGER = 15;

    private final Quotient real;
    private final Quotient imaginary;
    private final String variable;
    private final int digits;

    Term(Quotient real, Quotient imaginary, String variable, int digits) {
        this.real = real;
        this.imaginary = imaginary;
        this.variable = variable;
        this.digits = digits;
    }

    static Term of(Token numeral) {
        ExactNumber value;
        try {
            value = ExactNumber.parse(numeral.text());
        } catch (InvalidProblemException e) {
            throw SyntaxException.pastLimit(
                    numeral.start(), "this number", Limits.DIGITS + " digits and an exponent of ±" + Limits.EXPONENT);
        }
        boolean exact = numeral.text().indexOf('.') < 0 && value.digits() < ROUNDED_INTEGER;
        Quotient quotient = Quotient.of(value.numerator(), value.denominator());
        return new Term(quotient, Quotient.ZERO, "", exact ? 0 : value.digits());
    }

    Quotient real() {
        return real;
    }

    Quotient imaginary() {
        return imaginary;
    }

    int digits() {
        return digits;
    }

    int degree() {
        return Math.max(real.degree(), imaginary.degree());
    }

    Term with(Quotient newReal, Quotient newImaginary) {
        return new Term(newReal, newImaginary, variable, digits);
    }

    Term negate() {
        return with(real.negate(), imaginary.negate());
    }

    /** Returns a value computed from this term and another. */
    Term joined(Term other, Quotient newReal, Quotient newImaginary, int at) {
        if (isFormula() && other.isFormula() && !variable.equals(other.variable)) {
            throw new SyntaxException(at, "the formula has both s and z; use s for continuous time or z for discrete.");
        }
        return new Term(newReal, newImaginary, isFormula() ? variable : other.variable, Math.max(digits, other.digits));
    }

    boolean hasValueOf(Term other) {
        return real.equals(other.real) && imaginary.equals(other.imaginary);
    }

    /** Tells whether s or z was written in it. */
    public boolean isFormula() {
        return !variable.isEmpty();
    }

    /** Returns it as a real number; a fault names the given place. */
    public ExactNumber number(int at) {
        if (isFormula() || !imaginary.isZero()) {
            String found = isFormula() ? "a formula in " + variable : "a complex one";
            throw new SyntaxException(at, "expected a real number but found " + found + ".");
        }
        Arithmetic.requireExponent(this, at);
        return ExactNumber.of(real.top().leading(), real.bottom().leading(), digits);
    }

    /** Returns it as a transform with a monic denominator; a fault names the given place. */
    public Problem.Coefficients transform(int at) {
        if (!imaginary.isZero()) {
            throw new SyntaxException(at, "the formula is not real; each complex term needs its exact conjugate.");
        }
        if (real.isZero()) {
            throw new SyntaxException(at, "the formula is zero everywhere.");
        }
        if (degree() > Limits.DEGREE) {
            throw Arithmetic.degreeTooLarge(at);
        }
        Time time = variable.equals("z") ? Time.DISCRETE : Time.CONTINUOUS;
        return new Problem.Coefficients(time, exact(real.top()), exact(real.bottom()));
    }

    private List<ExactNumber> exact(IntegerPolynomial polynomial) {
        return polynomial.terms().stream()
                .map(c -> ExactNumber.of(c, real.bottom().leading(), c.signum() == 0 ? 0 : digits))
                .toList();
    }

    /** Tells whether it is a real formula whose total mass is within 1e-3 of 1. */
    boolean hasUnitMass() {
        return isFormula() && imaginary.isZero() && isNearOne(atOrigin(real.top()), atOrigin(real.bottom()));
    }

    private BigInteger atOrigin(IntegerPolynomial polynomial) {
        return variable.equals("z")
                ? polynomial.terms().stream().reduce(BigInteger.ZERO, BigInteger::add)
                : polynomial.term(0);
    }

    private static boolean isNearOne(BigInteger top, BigInteger bottom) {
        return top.subtract(bottom).abs().multiply(BigInteger.valueOf(1000)).compareTo(bottom.abs()) <= 0;
    }
}
