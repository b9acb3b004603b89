package com.example.app;

import java.util.Locale;
import org.minph.Minph;
import org.minph.Result;
import org.minph.model.PhaseType;
import org.minph.model.Problem;

/** Turns the transform of a repair time into a Markov chain. */
public final class RepairTime {
    private RepairTime() {}

    public static void main(String[] arguments) {
        // L(s) = (2s + 20) / (s³ + 9s² + 26s + 20), constant terms first.
        Problem problem = Problem.ofCoefficients(new double[] {20, 2}, new double[] {20, 26, 9, 1});
        Result result = Minph.solve(problem);
        PhaseType repair = result.orElseThrow();

        System.out.println("backend: " + result.search().solver());
        System.out.println("states: " + repair.order());
        System.out.printf(Locale.ROOT, "mean: %.6f%n", repair.mean());
        System.out.printf(Locale.ROOT, "99%% are done by: %.3f%n", repair.quantile(0.99));
    }
}
