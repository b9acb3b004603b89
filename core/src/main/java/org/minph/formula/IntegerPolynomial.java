package org.minph.formula;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over the integers.
 *
 * @param terms its coefficients, constant term first, without trailing zeros
 */
record IntegerPolynomial(List<BigInteger> terms) {
    static final IntegerPolynomial ONE = of(BigInteger.ONE);

    /** The exponents of Mersenne primes, each about twice the last. */
    private static final int[] PRIME_BITS = {61, 127, 521, 1279, 2281, 4423, 9689, 19937};

    static IntegerPolynomial of(BigInteger... terms) {
        int size = terms.length;
        while (size > 0 && terms[size - 1].signum() == 0) {
            size--;
        }
        return new IntegerPolynomial(Arrays.asList(terms).subList(0, size));
    }

    /** Returns the degree, which is −1 for zero. */
    int degree() {
        return terms.size() - 1;
    }

    BigInteger term(int power) {
        return power >= 0 && power < terms.size() ? terms.get(power) : BigInteger.ZERO;
    }

    BigInteger leading() {
        return term(degree());
    }

    IntegerPolynomial map(UnaryOperator<BigInteger> change) {
        BigInteger[] changed = new BigInteger[terms.size()];
        Arrays.setAll(changed, k -> change.apply(terms.get(k)));
        return of(changed);
    }

    IntegerPolynomial plus(IntegerPolynomial other) {
        BigInteger[] sum = new BigInteger[Math.max(terms.size(), other.terms.size())];
        Arrays.setAll(sum, k -> term(k).add(other.term(k)));
        return of(sum);
    }

    IntegerPolynomial times(IntegerPolynomial other) {
        BigInteger[] product = new BigInteger[terms.size() + other.terms.size()];
        Arrays.fill(product, BigInteger.ZERO);
        for (int k = 0; k <= degree(); k++) {
            other.addMultiple(term(k), k, product);
        }
        return of(product);
    }

    /** Adds factor · x^shift · this to the target. */
    private void addMultiple(BigInteger factor, int shift, BigInteger[] target) {
        for (int k = 0; factor.signum() != 0 && k <= degree(); k++) {
            target[shift + k] = target[shift + k].add(factor.multiply(term(k)));
        }
    }

    /** Returns the greatest common divisor of the coefficients and the given number. */
    BigInteger content(BigInteger start) {
        BigInteger common = start;
        for (int k = degree(); k >= 0 && !common.equals(BigInteger.ONE); k--) {
            common = common.gcd(term(k));
        }
        return common;
    }

    /** Returns the quotient, or null if the division leaves a remainder. */
    private @Nullable IntegerPolynomial divide(IntegerPolynomial divisor) {
        BigInteger[] rest = terms.toArray(BigInteger[]::new);
        BigInteger[] quotient = new BigInteger[Math.max(0, degree() - divisor.degree() + 1)];
        for (int k = quotient.length - 1; k >= 0; k--) {
            BigInteger[] step = rest[k + divisor.degree()].divideAndRemainder(divisor.leading());
            if (step[1].signum() != 0) {
                return null;
            }
            quotient[k] = step[0];
            divisor.addMultiple(step[0].negate(), k, rest);
        }
        return of(rest).degree() < 0 ? of(quotient) : null;
    }

    /** Two polynomials as common · left and common · right. */
    record Split(IntegerPolynomial common, IntegerPolynomial left, IntegerPolynomial right) {}

    /**
     * Takes out the greatest common factor. Euclid's algorithm over the integers swells, so it runs modulo ever larger
     * primes until its result divides both. A factor too large for the last prime stays in, which changes no value.
     */
    Split split(IntegerPolynomial other) {
        for (int i = 0; i < PRIME_BITS.length && degree() > 0 && other.degree() > 0; i++) {
            BigInteger prime = BigInteger.ONE.shiftLeft(PRIME_BITS[i]).subtract(BigInteger.ONE);
            IntegerPolynomial image = map(c -> c.mod(prime)).euclid(other.map(c -> c.mod(prime)), prime);
            if (image.degree() <= 0) {
                break;
            }
            BigInteger scale =
                    leading().gcd(other.leading()).multiply(image.leading().modInverse(prime));
            BigInteger half = prime.shiftRight(1);
            IntegerPolynomial lifted =
                    image.map(c -> c.multiply(scale).add(half).mod(prime).subtract(half));
            BigInteger content = lifted.content(BigInteger.ZERO);
            IntegerPolynomial common = lifted.map(c -> c.divide(content));
            IntegerPolynomial left = common.degree() > 0 ? divide(common) : null;
            IntegerPolynomial right = left == null ? null : other.divide(common);
            if (left != null && right != null) {
                return new Split(common, left, right);
            }
        }
        return new Split(ONE, this, other);
    }

    private IntegerPolynomial euclid(IntegerPolynomial other, BigInteger prime) {
        if (other.degree() < 0) {
            return this;
        }
        BigInteger inverse = other.leading().modInverse(prime).negate();
        BigInteger[] rest = terms.toArray(BigInteger[]::new);
        for (int k = degree() - other.degree(); k >= 0; k--) {
            other.addMultiple(rest[k + other.degree()].multiply(inverse).mod(prime), k, rest);
        }
        return other.euclid(of(rest).map(c -> c.mod(prime)), prime);
    }
}
