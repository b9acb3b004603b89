package org.minph.exact;

import java.math.BigInteger;
import org.apache.commons.numbers.complex.Complex;

/** The complex number (re + i·im)·2^exponent. A polynomial of degree 200 leaves the range of a double at once. */
public record Scaled(double re, double im, int exponent) {
    public static Scaled of(double re, double im, int exponent) {
        double size = Math.max(Math.abs(re), Math.abs(im));
        if (size == 0 || (size > 0x1p-200 && size < 0x1p200)) {
            return new Scaled(re, im, exponent);
        }
        int shift = Math.getExponent(size);
        return new Scaled(Math.scalb(re, -shift), Math.scalb(im, -shift), exponent + shift);
    }

    public static Scaled of(BigInteger re, BigInteger im, int exponent) {
        int shift = Math.max(0, Math.max(re.bitLength(), im.bitLength()) - 120);
        return of(re.shiftRight(shift).doubleValue(), im.shiftRight(shift).doubleValue(), exponent + shift);
    }

    public static Scaled of(BigInteger value) {
        return of(value, BigInteger.ZERO, 0);
    }

    public static double quotient(BigInteger numerator, BigInteger denominator) {
        return of(numerator).over(of(denominator)).complex().getReal();
    }

    public Scaled times(double otherRe, double otherIm) {
        return of(re * otherRe - im * otherIm, re * otherIm + im * otherRe, exponent);
    }

    public Scaled over(Scaled other) {
        double norm = other.re * other.re + other.im * other.im;
        return of(
                (re * other.re + im * other.im) / norm,
                (im * other.re - re * other.im) / norm,
                exponent - other.exponent);
    }

    public double log2() {
        return exponent + Math.log(re * re + im * im) / (2 * Math.log(2));
    }

    public double abs() {
        return Math.scalb(Math.sqrt(re * re + im * im), exponent);
    }

    public Complex complex() {
        return Complex.ofCartesian(Math.scalb(re, exponent), Math.scalb(im, exponent));
    }
}
