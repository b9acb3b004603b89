package org.minph.exact;

import java.math.BigInteger;
import java.util.List;
import org.minph.model.ExactNumber;
import org.minph.model.InvalidProblemException;

/** Puts rational numbers over one denominator. */
public final class Integers {
    /** Bounds the memory and the time of all later algebra, and leaves room for any decimals within the limits. */
    private static final int MOST_BITS = 2_000_000;

    private static final int ROWS_COUNTED = 20;

    private Integers() {}

    public static BigInteger commonDenominator(List<List<ExactNumber>> rows) {
        BigInteger common = BigInteger.ONE;
        for (List<ExactNumber> row : rows) {
            for (ExactNumber number : row) {
                BigInteger next = number.denominator();
                // Among powers of ten one always divides the other, which spares the gcd.
                if (common.mod(next).signum() != 0) {
                    common = next.mod(common).signum() == 0 ? next : common.multiply(next.divide(common.gcd(next)));
                }
                if (common.bitLength() > MOST_BITS / Math.max(ROWS_COUNTED, rows.size())) {
                    throw new InvalidProblemException("The fractions have a common denominator past the limit of "
                            + Math.round(Math.log10(2) * MOST_BITS / Math.max(ROWS_COUNTED, rows.size()))
                            + " digits; give them as decimals.");
                }
            }
        }
        return common;
    }

    public static BigInteger[] numerators(List<ExactNumber> row, BigInteger denominator) {
        BigInteger[] numerators = new BigInteger[row.size()];
        for (int k = 0; k < numerators.length; k++) {
            ExactNumber number = row.get(k);
            numerators[k] = number.signum() == 0
                    ? BigInteger.ZERO
                    : number.numerator().multiply(denominator.divide(number.denominator()));
        }
        return numerators;
    }

    public static BigInteger sum(BigInteger[] values) {
        BigInteger sum = BigInteger.ZERO;
        for (BigInteger value : values) {
            sum = sum.add(value);
        }
        return sum;
    }
}
