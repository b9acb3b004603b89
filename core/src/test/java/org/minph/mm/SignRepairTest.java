package org.minph.mm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.minph.testing.Solving.UNLIMITED;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.minph.budget.Budget;
import org.minph.model.Progress;
import org.minph.model.Time;

class SignRepairTest {
    private static final double[] BETA = {0.2, 0.3, 0.5};

    /** The paper's example 4, which has order 3 up to h = 0.552748. */
    private static double[][] example(double h, double scale) {
        return new double[][] {{-scale, 0, 0}, {0, -3 * scale, h * scale}, {0, -h * scale, -3 * scale}};
    }

    /** alpha·Aᵏ·1, which similarities keep. */
    private static double derivative(double[] alpha, double[][] matrix, int k) {
        double[] row = alpha;
        for (int power = 0; power < k; power++) {
            double[] next = new double[row.length];
            for (int i = 0; i < row.length; i++) {
                for (int j = 0; j < row.length; j++) {
                    next[j] += row[i] * matrix[i][j];
                }
            }
            row = next;
        }
        return Arrays.stream(row).sum();
    }

    @Test
    void repairsTheSignsAndKeepsTheLaw() {
        for (Time time : Time.values()) {
            double[][] jordan = example(0.2, 0.25);
            SignRepair.Outcome outcome = SignRepair.run(BETA, jordan, time, UNLIMITED);
            assertEquals(0, outcome.signError());
            for (int k = 0; k < 6; k++) {
                assertEquals(derivative(BETA, jordan, k), derivative(outcome.alpha(), outcome.matrix(), k), 1e-12);
            }
            for (int i = 0; i < 3; i++) {
                assertTrue(outcome.alpha()[i] >= 0
                        && Arrays.stream(outcome.matrix()[i]).sum() < 1e-14);
                assertTrue(outcome.matrix()[i][(i + 1) % 3] >= 0 && outcome.matrix()[i][(i + 2) % 3] >= 0);
            }
        }
    }

    @Test
    void endsWithAnErrorWhereThereIsNoRepresentation() {
        Budget budget = UNLIMITED;
        assertTrue(SignRepair.run(BETA, example(1, 1), Time.CONTINUOUS, budget).signError() > 1e-5);
        // The trace is −7, so some diagonal entry lies at least 4/3 below −1.
        assertTrue(SignRepair.run(BETA, example(0.2, 1), Time.DISCRETE, budget).signError() >= 4 / 3.0 - 1e-9);
    }

    @Test
    void reportsEachMoveAndStopsWhenCancelled() {
        List<Progress> seen = new ArrayList<>();
        Budget budget = new Budget(Duration.ofDays(1), () -> seen.size() == 3, seen::add);
        assertEquals(
                3, SignRepair.run(BETA, example(1, 1), Time.CONTINUOUS, budget).moves());
        assertEquals(3, seen.get(2).step());
    }

    @Property(tries = 200, seed = "1")
    void aMoveHasTheErrorThatWasForeseen(@ForAll long seed, @ForAll Measure measure, @ForAll Time time) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] matrix = new double[4][];
        Arrays.setAll(matrix, i -> random.doubles(4, -2, 2).toArray());
        Tableau tableau = new Tableau(random.doubles(4, -1, 1).toArray(), matrix, time);
        int i = random.nextInt(4);
        int j = (i + 1 + random.nextInt(3)) % 4;
        double b = random.nextDouble(-0.5, 0.5);
        double foreseen = tableau.errorAfter(i, j, b, measure, tableau.errorApartFrom(i, j, measure, 1e9), 1e9);
        tableau.move(i, j, b);
        assertEquals(tableau.error(measure), foreseen, 1e-12);
    }
}
