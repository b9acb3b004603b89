package org.minph.bounds;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.minph.model.Time;
import org.minph.spectrum.Axis;
import org.minph.spectrum.Noise;
import org.minph.spectrum.Spectrum;

/**
 * How far rounding can have moved the density: the inversion integral of the noise, in absolute values, along a path
 * that encloses the poles. Like the density's samples, it is given times e^(decay·t).
 */
final class NoiseInTime {
    /** Covers the coarse quadrature. */
    private static final double SAFETY = 4;

    private final double decay;
    private final List<Node> nodes = new ArrayList<>();

    private record Node(double exponent, double modulus, double weight) {}

    NoiseInTime(Spectrum spectrum, Noise noise, double decay) {
        this.decay = decay;
        if (noise.isNone()) {
            return;
        }
        double exponent = decay > 0 ? -decay / 2 : 0;
        if (spectrum.time() == Time.DISCRETE) {
            addCircle(spectrum, noise, exponent);
        } else {
            addWedge(spectrum, noise, exponent);
        }
    }

    private void addCircle(Spectrum spectrum, Noise noise, double exponent) {
        List<Double> angles = new ArrayList<>(List.of(0.0, Math.PI));
        for (double angle : Axis.spread(Time.DISCRETE, spectrum.rates()[0] / 4, Math.PI, 40)) {
            angles.add(angle);
        }
        Axis.peaks(Time.DISCRETE, spectrum.landmarks(), false).forEach(angles::add);
        double worst = 0;
        for (double angle : angles) {
            worst = Math.max(
                    worst, noise.at(Complex.ofPolar(Math.exp(exponent), angle).subtract(1)));
        }
        nodes.add(new Node(exponent, 0, SAFETY * worst));
    }

    /** Straight up to twice the height of the highest pole, then away to the left at 45°. */
    private void addWedge(Spectrum spectrum, Noise noise, double exponent) {
        double height = 2
                * spectrum.landmarks().stream()
                        .mapToDouble(Complex::getImaginary)
                        .max()
                        .orElse(0);
        double end = 1e3 * spectrum.rates()[spectrum.degree() - 1];
        double step = Math.max(-exponent / 4, end * 1e-30);
        for (double along = 0; along < end; along += step) {
            step = Math.max(step, along / 8);
            Complex s = Complex.ofCartesian(exponent - Math.max(0, along - height), along);
            nodes.add(new Node(s.getReal(), s.abs(), SAFETY * noise.at(s) * step / Math.PI));
        }
    }

    double ofValue(double t) {
        return integral(t, 0);
    }

    double ofSlope(double t) {
        return integral(t, 1);
    }

    private double integral(double t, int power) {
        double sum = 0;
        for (Node node : nodes) {
            sum += node.weight * Math.pow(node.modulus, power) * Math.exp((node.exponent + decay) * t);
        }
        return sum;
    }
}
