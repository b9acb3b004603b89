package org.minph.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Against closed forms. */
class PhaseTypeTest {
    private static void assertClose(double expected, double actual) {
        assertEquals(expected, actual, 1e-12 * Math.abs(expected));
    }

    private static PhaseType series(Time time, int n, double diagonal, double onward) {
        double[] alpha = new double[n];
        alpha[0] = 1;
        double[][] matrix = new double[n][n];
        for (int i = 0; i < n; i++) {
            matrix[i][i] = diagonal;
            if (i + 1 < n) {
                matrix[i][i + 1] = onward;
            }
        }
        return PhaseType.of(time, alpha, matrix);
    }

    /** Two states that swap at rate 2²⁰ and both leak at 2⁻²⁰: exactly exponential. */
    private static PhaseType stiffLoop() {
        double total = 0x1p20 + 0x1p-20;
        return PhaseType.of(Time.CONTINUOUS, new double[] {1, 0}, new double[][] {{-total, 0x1p20}, {0x1p20, -total}});
    }

    @Test
    void erlangOf200StatesInBothTails() {
        PhaseType erlang = series(Time.CONTINUOUS, 200, -4, 4);
        for (double t : new double[] {1, 7.3, 50, 200}) {
            double density = 4 * Math.exp(-2 * t);
            for (int k = 1; k < 200; k++) {
                density *= 4 * t / k;
            }
            assertClose(density * Math.exp(-2 * t), erlang.density(t));
        }
        assertClose(50, erlang.mean());
        assertClose(12.5, erlang.variance());
        assertClose(1e-200, erlang.cdf(erlang.quantile(1e-200)));
        assertEquals(0, erlang.density(800));
        assertEquals(1, erlang.cdf(Double.MAX_VALUE));
    }

    @Test
    void nearZeroTheCdfIsItsLeadingTerm() {
        assertClose(8e-90 / 6, series(Time.CONTINUOUS, 3, -2, 2).cdf(1e-30));
    }

    @Test
    void aLoopOverTwelveDecadesKeepsItsSlowRate() {
        PhaseType loop = stiffLoop();
        for (double x : new double[] {1e-15, 1e-3, 1, 37.7, 600}) {
            assertClose(Math.exp(-x), loop.survival(x * 0x1p20));
            assertClose(-Math.expm1(-x), loop.cdf(x * 0x1p20));
            assertClose(Math.exp(-x) * 0x1p-20, loop.density(x * 0x1p20));
        }
        assertClose(0x1p40, loop.variance());
        assertClose(24 * 0x1p80, loop.moment(4));
        for (double p : new double[] {1e-300, 0.3, 1 - 1e-15}) {
            assertClose(-Math.log1p(-p) * 0x1p20, loop.quantile(p));
        }
    }

    @Test
    void twoRatesInSeries() {
        for (double[] rates : new double[][] {{250, 6000}, {1e-6, 1e6}, {3e-200, 1e-199}}) {
            double a = rates[0];
            double b = rates[1];
            PhaseType law = PhaseType.of(Time.CONTINUOUS, new double[] {1, 0}, new double[][] {{-b, b}, {0, -a}});
            for (double t : new double[] {1e-9 / b, 1 / b, 1 / a, 100 / a}) {
                assertClose(a * (b / (b - a)) * Math.exp(-a * t) * -Math.expm1((a - b) * t), law.density(t));
            }
        }
    }

    @Test
    void negativeBinomial() {
        PhaseType law = series(Time.DISCRETE, 3, 0.75, 0.25);
        assertClose(12, law.mean());
        assertClose(36, law.variance());
        assertClose(180, law.moment(2));
        assertClose(252 + 3 * 12 * 36 + 1728, law.moment(3));
        assertClose(999 * 998 / 2.0 / 64 * Math.pow(0.75, 997), law.density(1000));
        assertEquals(0, law.density(3.5));
        assertEquals(law.cdf(7), law.cdf(7.9));
        for (int k = 3; k < 100; k++) {
            assertEquals(k, law.quantile(law.cdf(k)));
        }
        assertEquals(Double.POSITIVE_INFINITY, law.quantile(1));
    }

    @Test
    void aSlowGeometricLawFarOut() {
        double stay = 1 - 1e-12;
        assertClose(
                Math.exp(3e13 * Math.log1p(stay - 1)),
                series(Time.DISCRETE, 1, stay, 0).survival(3e13));
    }

    @Test
    void aFixedDelayIsBoundedAndHasNoVariance() {
        PhaseType delay = series(Time.DISCRETE, 5, 0, 1);
        assertEquals(0, delay.variance());
        assertEquals(5, delay.quantile(1));
        assertEquals(Double.POSITIVE_INFINITY, delay.moment(Integer.MAX_VALUE));
    }

    @Test
    void massAtZero() {
        PhaseType law = PhaseType.of(Time.CONTINUOUS, new double[] {0.25}, new double[][] {{-2}});
        assertEquals(0.75, law.cdf(0));
        assertEquals(0, law.cdf(-1));
        assertEquals(0, law.quantile(0.75));
        assertClose(0.5, law.density(0));
        assertClose(0.125 - 1 / 64.0, law.variance());
        for (Time time : Time.values()) {
            PhaseType zero = PhaseType.of(time, new double[0], new double[0][]);
            assertEquals(time == Time.DISCRETE ? 1 : 0, zero.density(0));
            assertEquals(1, zero.cdf(3));
            assertEquals(0, zero.mean() + zero.variance() + zero.quantile(1) + zero.survival(0));
            assertEquals(0, zero.samples(1).limit(5).sum());
        }
    }

    @Test
    void samplesFollowTheLawAndTheSeed() {
        for (PhaseType law :
                new PhaseType[] {series(Time.CONTINUOUS, 3, -2, 1), series(Time.DISCRETE, 3, 0.5, 0.25), stiffLoop()}) {
            double[] values = law.samples(7).limit(4000).toArray();
            assertArrayEquals(Arrays.copyOf(values, 9), law.samples(7).limit(9).toArray());
            for (double p : new double[] {0.1, 0.5, 0.9}) {
                double t = law.quantile(p);
                assertEquals(
                        law.cdf(t), Arrays.stream(values).filter(x -> x <= t).count() / 4000.0, 0.03);
            }
        }
    }

    @Test
    void refusesWhatIsNoChain() {
        double[] alpha = {1, 0, 0};
        double[][] trapped = {{-1, 0, 0}, {0, -1, 1}, {0, 1, -1}};
        Exception refusal =
                assertThrows(InvalidProblemException.class, () -> PhaseType.of(Time.CONTINUOUS, alpha, trapped));
        assertTrue(refusal.getMessage().contains("State 2"));
        assertThrows(InvalidProblemException.class, () -> series(Time.DISCRETE, 1, 1, 0));
        assertThrows(InvalidProblemException.class, () -> series(Time.DISCRETE, 1, -0.5, 0));
        assertThrows(InvalidProblemException.class, () -> series(Time.DISCRETE, 2, 1e-300, 1));
        assertThrows(InvalidProblemException.class, () -> series(Time.CONTINUOUS, 2, 1e308, 1e308));
        assertThrows(IllegalArgumentException.class, () -> stiffLoop().quantile(Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> stiffLoop().cdf(Double.NaN));
    }

    @Property(tries = 500, seed = "1")
    void sumsRoundLikeExactArithmetic(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        ExactSum sum = new ExactSum(8);
        BigDecimal exact = BigDecimal.ZERO;
        for (int i = 0; i < 8; i++) {
            double term = Math.scalb((double) random.nextInt(-3, 4), -53 * random.nextInt(4));
            sum.add(term);
            exact = exact.add(new BigDecimal(term));
        }
        assertEquals(Double.parseDouble(exact.toString()), sum.rounded());
    }
}
