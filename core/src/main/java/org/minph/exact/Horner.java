package org.minph.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.apache.commons.numbers.core.DD;

/**
 * Evaluates an integer polynomial at a complex double to a demanded accuracy, in the cheapest arithmetic whose error
 * bound meets it: double, double-double, then big integers of doubling length.
 */
public final class Horner {
    private final Polynomial polynomial;
    private final int degree;
    private final int exponent;
    private final double[] high;
    private final double[] low;
    private final boolean inRange;

    public Horner(Polynomial polynomial) {
        this.polynomial = polynomial;
        degree = Math.max(0, polynomial.degree());
        high = new double[degree + 1];
        low = new double[degree + 1];
        int longest = 0;
        int shortest = Integer.MAX_VALUE;
        for (int k = 0; k <= degree; k++) {
            int bits = polynomial.get(k).abs().bitLength();
            longest = Math.max(longest, bits);
            shortest = bits == 0 ? shortest : Math.min(shortest, bits);
        }
        exponent = longest;
        inRange = longest - shortest < 800;
        for (int k = 0; k <= degree; k++) {
            int dropped = polynomial.get(k).bitLength() - 106;
            BigInteger top = polynomial.get(k).shiftRight(dropped);
            DD value = DD.ofSum(0x1p53 * top.shiftRight(53).doubleValue(), (double) (top.longValue() & (1L << 53) - 1));
            high[k] = Math.scalb(value.hi(), dropped - exponent);
            low[k] = Math.scalb(value.lo(), dropped - exponent);
        }
    }

    public Scaled at(double re, double im, double relativeError) {
        return at(re, im, relativeError, new Scaled(0, 0, 0));
    }

    /** The result is within the relative error or the absolute one. */
    public Scaled at(double re, double im, double relativeError, Scaled absoluteError) {
        double size = plainMajorant(Math.sqrt(re * re + im * im));
        if (inRange && size > 1e-250 && size < 1e250) {
            double floor =
                    new Scaled(absoluteError.re(), absoluteError.im(), absoluteError.exponent() - exponent).abs();
            double roundings = 4.0 * (degree + 1) * size;
            double x = 0;
            double y = 0;
            for (int k = degree; k >= 0; k--) {
                double next = x * re - y * im + high[k];
                y = x * im + y * re;
                x = next;
            }
            if (0x1p-53 * roundings <= relativeError * Math.max(Math.abs(x), Math.abs(y))) {
                return Scaled.of(x, y, exponent);
            }
            DD wideX = DD.ZERO;
            DD wideY = DD.ZERO;
            for (int k = degree; k >= 0; k--) {
                DD next = wideX.multiply(re).subtract(wideY.multiply(im)).add(DD.ofSum(high[k], low[k]));
                wideY = wideX.multiply(im).add(wideY.multiply(re));
                wideX = next;
            }
            double value = Math.max(Math.abs(wideX.hi()), Math.abs(wideY.hi()));
            if (0x1p-103 * roundings <= Math.max(relativeError * value, floor)) {
                return Scaled.of(wideX.hi(), wideY.hi(), exponent);
            }
        }
        return atLength(re, im, relativeError, absoluteError.log2());
    }

    /** Returns Σ|cₖ|·radius^k, which bounds what a relative change of the coefficients can do. */
    public Scaled majorant(double radius) {
        double size = plainMajorant(radius);
        if (inRange && size > 1e-250 && size < 1e250) {
            return Scaled.of(size, 0, exponent);
        }
        Scaled sum = Scaled.of(0, 0, 0);
        for (int k = degree; k >= 0; k--) {
            sum = sum.times(radius, 0);
            Scaled term = Scaled.of(polynomial.get(k).abs());
            int common = sum.re() == 0 ? term.exponent() : Math.max(sum.exponent(), term.exponent());
            if (term.re() != 0) {
                double total =
                        Math.scalb(sum.re(), sum.exponent() - common) + Math.scalb(term.re(), term.exponent() - common);
                sum = Scaled.of(total, 0, common);
            }
        }
        return sum;
    }

    private double plainMajorant(double radius) {
        double sum = 0;
        for (int k = degree; k >= 0; k--) {
            sum = sum * radius + Math.abs(high[k]);
        }
        return sum;
    }

    private Scaled atLength(double re, double im, double relativeError, double log2Floor) {
        double radius = Math.hypot(re, im);
        if (radius == 0 || !Double.isFinite(radius)) {
            return radius == 0 ? Scaled.of(polynomial.get(0)) : Scaled.of(Double.NaN, 0, 0);
        }
        double log2Size = majorant(radius).log2() + 12;
        // Past this length nothing is truncated, so a zero is a true zero.
        int exactLength = exponent + 200 * (degree + 1);
        for (int bits = 256; ; bits *= 2) {
            Scaled value = truncated(re, im, bits);
            double allowed = Math.max(log2Floor, value.log2() + Math.log(relativeError) / Math.log(2));
            if (log2Size - bits <= allowed || bits > exactLength) {
                return value;
            }
        }
    }

    /** Floating point by hand: (x + iy)·2^scale, cut to the given bits after each step. */
    private Scaled truncated(double re, double im, int bits) {
        int pointScale = Math.getExponent(Math.max(Math.abs(re), Math.abs(im))) - 124;
        BigInteger a = new BigDecimal(Math.scalb(re, -pointScale)).toBigInteger();
        BigInteger b = new BigDecimal(Math.scalb(im, -pointScale)).toBigInteger();
        BigInteger x = polynomial.get(degree);
        BigInteger y = BigInteger.ZERO;
        int scale = 0;
        for (int k = degree - 1; k >= 0; k--) {
            BigInteger productX = x.multiply(a).subtract(y.multiply(b));
            BigInteger productY = x.multiply(b).add(y.multiply(a));
            int productScale = scale + pointScale;
            int top = productScale + Math.max(productX.bitLength(), productY.bitLength());
            BigInteger term = polynomial.get(k);
            scale = (term.signum() == 0 ? top : Math.max(top, term.bitLength())) - bits;
            x = productX.shiftLeft(productScale - scale).add(term.shiftRight(scale));
            y = productY.shiftLeft(productScale - scale);
        }
        return Scaled.of(x, y, scale);
    }
}
