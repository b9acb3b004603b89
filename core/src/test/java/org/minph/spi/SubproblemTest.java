package org.minph.spi;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SubproblemTest {
    private static final double[][] IDENTITY = {{1, 0}, {0, 1}};
    private static final double[][] JORDAN = {{-1, 0}, {0, -3}};

    @Test
    void measuresByHand() {
        FixedP rates = FixedP.of(JORDAN, 4, IDENTITY, JORDAN);
        assertEquals(1 + 4, rates.objective(new double[] {-1, 1, 0, -1}));
        assertEquals(0, rates.violation(new double[] {-1, 1, 0, -1}));
        assertEquals(0.5, rates.violation(new double[] {-1, 1.5, 0, -1}));
        assertEquals(2, rates.violation(new double[] {-6, 1, 0, -1}));
        assertEquals(Double.NaN, rates.violation(new double[] {-1, Double.NaN, 0, -1}));
        FixedA basis = FixedA.of(new double[] {1.5, -0.5}, JORDAN, JORDAN, IDENTITY);
        assertEquals(0.5, basis.violation(new double[] {1, 0, 0, 1}));
        assertEquals(2, basis.violation(new double[] {2, 1, 0, 1}));
    }

    @Property(tries = 200, seed = "1")
    void thePlainViewIsTheSameProblem(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n, @ForAll boolean forP) {
        Random random = new Random(seed);
        Subproblem problem = problem(random, n, forP);
        double[] step = noise(random, n * n);
        double[] x = problem.start();
        LeastSquares moved = problem.leastSquares().around(x, 0.25);
        Arrays.setAll(x, i -> x[i] + 0.25 * step[i]);
        LeastSquares plain = problem.leastSquares();
        assertEquals(problem.objective(x), squares(plain, x), 1e-10 * problem.objective(x));
        assertEquals(problem.objective(x), squares(moved, step) / 16, 1e-10 * problem.objective(x));
        for (double[] point : new double[][] {x, problem.project(x)}) {
            boolean feasible = plain.equalities().stream().allMatch(row -> Math.abs(row.at(point)) < 1e-12)
                    && plain.inequalities().stream().allMatch(row -> row.at(point) > -1e-12);
            assertEquals(problem.violation(point) < 1e-12, feasible);
        }
    }

    /** The nearest point of a convex set sees x and any other member at an obtuse angle. */
    @Property(tries = 200, seed = "2")
    void projectionIsNearest(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n, @ForAll boolean forP) {
        Random random = new Random(seed);
        Subproblem problem = problem(random, n, forP);
        double[] x = noise(random, n * n);
        double[] nearest = problem.project(x);
        assertEquals(0, problem.violation(nearest), 1e-13);
        for (int trial = 0; trial < 20; trial++) {
            double[] other = problem.project(noise(random, n * n));
            double cosine = 0;
            for (int i = 0; i < x.length; i++) {
                cosine += (x[i] - nearest[i]) * (other[i] - nearest[i]);
            }
            assertTrue(cosine < 1e-12);
        }
    }

    @Test
    void findsTheBlocksOfJ() {
        double[][] jordan = new double[8][8];
        jordan[2][1] = 1;
        jordan[3][4] = -2;
        jordan[4][3] = 2;
        jordan[5][3] = 1;
        jordan[6][4] = 1;
        double[] beta = {1, 0, 0, 0, 0, 0, 0, 0};
        assertArrayEquals(
                new int[] {1, 2, 4, 1}, FixedA.of(beta, jordan, jordan, jordan).blockSizes());
    }

    @Test
    void sharesNoArrayWithItsCaller() {
        double[][] p = {{1, 0}, {0, 1}};
        FixedP problem = FixedP.of(JORDAN, 4, p, JORDAN);
        p[0][0] = 9;
        problem.p()[1][1] = 9;
        problem.jordan()[0][0] = 9;
        problem.start()[0] = 9;
        assertEquals(0, problem.objective(problem.start()));
    }

    @Test
    void refusesBadData() {
        double[][] notFinite = {{1, Double.NaN}, {0, 1}};
        assertThrows(IllegalArgumentException.class, () -> FixedP.of(JORDAN, 0, IDENTITY, JORDAN));
        assertThrows(IllegalArgumentException.class, () -> FixedP.of(JORDAN, 1, notFinite, JORDAN));
        assertThrows(IllegalArgumentException.class, () -> FixedA.of(new double[] {1}, JORDAN, JORDAN, IDENTITY));
    }

    private static double squares(LeastSquares problem, double[] x) {
        return problem.residuals().stream()
                .mapToDouble(row -> Math.pow(row.at(x), 2))
                .sum();
    }

    private static Subproblem problem(Random random, int n, boolean forP) {
        double[] beta = noise(random, n);
        beta[0] += 1 - Arrays.stream(beta).sum();
        double[][] jordan = Square.rows(noise(random, n * n), n);
        double[][] fixed = Square.rows(noise(random, n * n), n);
        return forP ? FixedA.of(beta, jordan, fixed, jordan) : FixedP.of(jordan, 1, fixed, jordan);
    }

    private static double[] noise(Random random, int length) {
        return random.doubles(length, -2, 2).toArray();
    }
}
