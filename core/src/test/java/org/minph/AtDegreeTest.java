package org.minph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.minph.testing.Solving.OPTIONS;
import static org.minph.testing.Solving.assertSays;
import static org.minph.testing.Solving.found;
import static org.minph.testing.Solving.recovers;

import java.time.Duration;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.minph.model.PhaseType;
import org.minph.model.Problem;
import org.minph.model.Time;
import org.minph.testing.Model;
import org.minph.testing.Models;

class AtDegreeTest {
    @Property(tries = 120, seed = "8")
    void recoversRandomChains(
            @ForAll long seed,
            @ForAll Time time,
            @ForAll @IntRange(min = 2, max = 6) int n,
            @ForAll @IntRange(max = 2) int kind) {
        Model model = Models.random(
                new Random(seed), time, n, kind == 1 ? 0.7 : 0, kind == 2 && time == Time.CONTINUOUS ? 0.5 : 0);
        recovers(model, model.rounded(17));
    }

    @Property(tries = 60, seed = "9")
    void recoversChainsOnTheBoundary(@ForAll long seed, @ForAll Time time, @ForAll @IntRange(min = 2, max = 6) int n) {
        Model model = Models.boundary(new Random(seed), time, n);
        recovers(model, model.exact());
    }

    static Stream<Model> models() {
        return Stream.of(
                Models.cycle(Time.CONTINUOUS, 0, Models.repeated(20, 0.3)),
                Models.cycle(Time.CONTINUOUS, 0, 1, 1.00003, 1.00007, 1.0001),
                Models.cycle(Time.CONTINUOUS, 0.5, Models.repeated(7, 0x1p30)),
                Models.cycle(Time.CONTINUOUS, 0.7, 1e-9, 2e-9, 1.5e-9, 3e-9, 1e-9),
                Models.cycle(Time.CONTINUOUS, 0, 1e-4, 1e-2, 1, 1e2, 1e4),
                Models.cycle(Time.DISCRETE, 0.6, Models.repeated(5, 1)),
                Models.cycle(Time.DISCRETE, 0, Models.repeated(6, 0.3)),
                Models.cycle(Time.DISCRETE, 0, Models.repeated(9, 1)),
                Models.busyPeriod(0.8, 3, 2),
                Models.busyPeriod(0.6, 3, 3),
                Models.redundant(4, 1e-4),
                Models.random(new Random(1), Time.CONTINUOUS, 15, 0.7, 0));
    }

    @ParameterizedTest
    @MethodSource("models")
    void recoversWhatModellersBuild(Model model) {
        recovers(model, model.rounded(17));
    }

    @ParameterizedTest
    @CsvSource({"5, 0.4051, 4, 0.4593, 5, 0.2454", "5, 2.968, 5, 1.898, 2, 6.776", "5, 0.1494, 5, 0.4504, 2, 0.5507"})
    void separatesNeighbouringErlangs(int j, double a, int k, double b, int l, double c) {
        Model model = Models.hyperErlang(new int[] {j, k, l}, a, b, c);
        double[][] matrix = recovers(model, model.rounded(17)).representation().matrix();
        assertEquals(-Math.min(a, Math.min(b, c)), matrix[1][1], 1e-8);
    }

    @ParameterizedTest
    @CsvSource({
        "0.5 * (z/(2 - z))^3 + 0.5 * 0.2z^3/(1 - 0.8z^3), 6",
        "0.001 * (7/(s+7))^3 + 0.999 * 0.4/((1 + s/9)^3 - 0.6), 6",
        "0.001 * (2/(s+2))^5 + 0.999 * 0.2/((1 + s/8)^3 - 0.8), 8",
        "0.999 * (2/(s+2))^6 + 0.001 * 0.9/((1 + s/3)^5 - 0.1), 11"
    })
    void mixesACycleWithARowOfStates(String formula, int order) {
        assertEquals(order, found(Formula.parse(formula)).representation().order());
    }

    @Test
    void prefersTheBidiagonalForm() {
        PhaseType chain =
                found(Formula.parse("0.25 + 0.75 * 6/((s+1)(s+2)(s+3))")).representation();
        assertArrayEquals(new double[][] {{-1, 1, 0}, {0, -2, 2}, {0, 0, -3}}, chain.matrix());
        assertArrayEquals(new double[] {0.75, 0, 0}, chain.alpha());
    }

    @Test
    void keepsEveryStateOfAnExactInput() {
        Result.Found found =
                found(Formula.parse("0.9421/(s+1) - 0.0942/(s+1.2)^2 + 0.1884/(s+1.3) - 0.0471/(s+1.3)^3"));
        assertEquals(6, found.representation().order());
        assertTrue(found.minimal());
        assertSays("rescaled", found.warnings().get(0));
        assertEquals(
                2,
                found(Problem.ofPair(new double[] {1e-30, 1}, new double[][] {{-1, 1}, {0, -2}}))
                        .representation()
                        .order());
    }

    @Test
    void returnsAValidChainAsItWasGiven() {
        double[][] matrix = {{-2.5, 0.3, 1.1}, {0.7, -1.9, 0}, {0, 4, -4}};
        PhaseType chain = found(
                        Problem.ofPair(new double[] {0.1, 0.2, 0.3}, matrix),
                        OPTIONS.withTimeLimit(Duration.ofNanos(1)))
                .representation();
        assertArrayEquals(matrix, chain.matrix());
        assertArrayEquals(new double[] {0.1, 0.2, 0.3}, chain.alpha());
    }

    /** The M/M/1 queue at load 0.3: the wait has the rate 0.7, and the length is geometric. */
    @Test
    void cancelsAFactorAtTheOriginThatRoundingSpoilt() {
        Result.Found wait =
                found(Problem.ofCoefficients(new double[] {0, 0.7, 0.7}, new double[] {0.1 + 0.2 - 0.3, 0.7, 1}));
        assertEquals(0.3 / 0.7, wait.representation().mean(), 1e-12);
        Result.Found length = found(Problem.ofCoefficients(new double[] {0.7, -0.7}, new double[] {1, -1.3, 0.1 + 0.2})
                .withTime(Time.DISCRETE));
        assertEquals(0.3 / 0.7, length.representation().mean(), 1e-12);
        assertEquals(1, length.representation().order());
    }

    @Test
    void dropsSurplusStatesAndThoseOfRounding() {
        Result.Found lumped = found(Problem.ofPair(new double[] {0.5, 0.5}, new double[][] {{-3, 1}, {1, -3}}));
        assertArrayEquals(new double[][] {{-2}}, lumped.representation().matrix());
        double r = Math.PI;
        Result.Found cancelled =
                found(Problem.ofCoefficients(new double[] {2 * r, 2}, new double[] {2 * r, 2 + 3 * r, 3 + r, 1}));
        assertEquals(2, cancelled.representation().order());
        assertTrue(cancelled.minimal());
    }
}
