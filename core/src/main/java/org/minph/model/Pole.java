package org.minph.model;

/**
 * A pole of a transform in lowest terms.
 *
 * @param real its real part
 * @param imaginary its imaginary part
 * @param multiplicity how often it is repeated
 */
public record Pole(double real, double imaginary, int multiplicity) {}
