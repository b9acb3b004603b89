package org.minph.cli.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.minph.model.PhaseType;
import org.minph.model.Pole;
import org.minph.model.Time;

/** Where a density is drawn: far enough to show its tail, and logarithmic when its rates lie far apart. */
record TimeAxis(Time time, double first, double last, boolean logarithmic) {
    private static final int POINTS = 300;
    /** With more of the shortest time scale than this on the axis, a linear one would hide the beginning. */
    private static final double STIFF = 600;

    static TimeAxis of(Time time, List<Pole> poles, Optional<PhaseType> chain) {
        double last = chain.map(TimeAxis::tail).orElseGet(() -> horizon(time, poles));
        last = last > 0 && Double.isFinite(last) ? last : 1;
        double fastest = poles.stream()
                .mapToDouble(pole -> Math.hypot(pole.real() - (time == Time.DISCRETE ? 1 : 0), pole.imaginary()))
                .max()
                .orElse(0);
        boolean stiff = fastest * last > STIFF && Double.isFinite(fastest);
        if (time == Time.DISCRETE) {
            return new TimeAxis(time, stiff ? 1 : 0, Math.ceil(last) + 1, stiff);
        }
        return new TimeAxis(time, stiff ? 0.1 / fastest : 0, last, stiff);
    }

    /** Leaves out a thousandth of the mass that is not at zero. */
    private static double tail(PhaseType chain) {
        return chain.quantile(1 - 1e-3 * (1 - chain.massAtZero()));
    }

    /** Several decay times of the dominant pole, and more if it is repeated; an unstable one grows as fast. */
    private static double horizon(Time time, List<Pole> poles) {
        if (poles.isEmpty()) {
            return 1;
        }
        Pole dominant = poles.get(0);
        double size = Math.hypot(dominant.real(), dominant.imaginary());
        double decay = Math.abs(time == Time.DISCRETE ? Math.log(size) : dominant.real());
        double length = (6 + 2.0 * dominant.multiplicity()) / (decay > 1e-12 * size ? decay : size / 3);
        return time == Time.DISCRETE
                ? length + poles.stream().mapToInt(Pole::multiplicity).sum()
                : length;
    }

    double[] times() {
        DoubleStream times = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> i / (double) POINTS)
                .map(x -> logarithmic ? Math.pow(first, 1 - x) * Math.pow(last, x) : last * x);
        return (time == Time.DISCRETE ? times.map(Math::rint).distinct() : times).toArray();
    }
}
