package org.minph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.minph.model.ExactNumber;
import org.minph.model.InvalidProblemException;
import org.minph.model.Problem;
import org.minph.model.Time;

class FormulaTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "10/((s+2)((s+2)^2+1))",
                "L(s) = E[e^{-sX}] = 10 / (s^3 + 6s^2 + 13s + 10).",
                "10/(s**3 + 6*s**2 + 13*s + 10)",
                "10/(s+2) - 5/(s+2+i) - 5/(s+2-1j)",
                "10/(s+2+I) * 1/(s+2-I) * (s+2)^-1",
                "L[s_] := 1.*^1/((2 + s) (5 + 4 s + s^2)) (* three poles *)",
                "Rational(20, 2)/(s + 2)/(s**2 + 4*s + S(10)/2)",
                "$$f^*(s) = \\frac{2}{s+2} \\cdot \\dfrac5{\\left(s+2\\right)^{2} + 1}$$",
                "\\begin{align} L(s) &= \\frac{10}{s+2} \\\\ &- {10s + 20 \\over s^2+4s+5} \\end{align}",
                "10 ∕ [(𝑠 + 2) · (𝑠² + 4𝑠 + 5)]",
                "10(s + 2)⁻¹ − 10(s+2)/((s+2)²+1)",
                "100 × 10−1/(s3 + 6s2 + 13s + 10)",
                "10/((s + 2)3 + s + 2)",
                "10/(s+2)(s^2+4s+5)",
                "2/(s+2) 5/(s^2+4s+5)",
                "L = @(s) 10./((s+2).*(s.^2+4*s+5));",
                "lambda s: 10/((s+2)*(s+2+sqrt(-1))*(s+2-Sqrt[4]/2*I))",
                "      10\n  ----------\n  s^3 + 6 s^2 + 13 s + 10\n",
                "10/(s+2)\n  - (10s + 20)/\n (s^2+4s+5)",
                "10(s+7)/((s+7)(s+2)(s^2+4s+5))"
            })
    void readsEverySpellingOfOneLaw(String text) {
        assertEquals(Problem.ofCoefficients(new double[] {10}, new double[] {10, 13, 6, 1}), Formula.parse(text));
    }

    @Test
    void aFormulaInZIsDiscrete() {
        Problem expected = Problem.ofCoefficients(new double[] {0, -1}, new double[] {-2, 1});
        assertEquals(expected.withTime(Time.DISCRETE), Formula.parse("G(z) = 0.5z/(1 - z/2)"));
    }

    @ParameterizedTest
    @CsvSource({"1/(3s+1), 0", "0.250/(s+0.25), 3", "1/(0.33333333333333331s+1), 17", "1/(sqrt(2)s+1), 34"})
    void carriesTheTypedDigits(String text, int digits) {
        assertEquals(digits, Formula.parse(text).denominator().get(0).digits());
    }

    @Test
    void partialFractionsShareTheirDenominators() {
        String repeated = sum(200, k -> "0.005*1.25^" + k + "/(s+1.25)^" + k);
        String conjugate = sum(100, k -> "(1+2i)/(s+K.123456789+3i) + (1-2i)/(s+K.123456789-3i)".replace("K", "" + k));
        assertEquals(201, Formula.parse(repeated).denominator().size());
        assertEquals(201, Formula.parse(conjugate).denominator().size());
    }

    @Property(tries = 60, seed = "1")
    void agreesWithFloatingPoint(@ForAll @Size(min = 1, max = 9) List<@IntRange(min = 1, max = 6) Integer> rates) {
        Problem.Coefficients read =
                Formula.parse(sum(rates.size(), k -> k + "/(s+" + rates.get(k - 1) + ")^" + (1 + k % 3)));
        double expected = IntStream.rangeClosed(1, rates.size())
                .mapToDouble(k -> k / Math.pow(0.5 + rates.get(k - 1), 1 + k % 3))
                .sum();
        assertEquals(expected, atOneHalf(read.numerator()) / atOneHalf(read.denominator()), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1/(s+1|column 7: expected an operator or \")\"",
                "1/(s+x)|column 6: \"x\" is unknown",
                "2/(2-t)|moment generating function",
                "exp(-s)|only a rational transform",
                "1/(s+1)^0.5|whole number",
                "1/(s+z)|both s and z",
                "1/(s+1+i)|not real",
                "1/(s-s)|column 2: this divides by zero",
                "1/(1+s)(1+0.5s)|add parentheses",
                "0,5/(s+0,5)|column 2",
                "1/(s+9^9^9^9)|limit of ±1000",
                "1/(s+1e1001)|limit",
                "1/(s+10^1001)|limit of ±1000",
                "1/(s+1)^201|degree is past the limit of 200",
                "1/(s+1)^99999999999|degree is past the limit of 200",
                "1/(s+1.0000001^99999999)|limit of 20000 digits"
            })
    void namesThePlaceAndTheCause(String text, String expected) {
        assertRefused(text, expected);
    }

    @Test
    void countsLines() {
        assertRefused("1/(s+1) +\n  2/(s+?)", "Line 2, column 8");
    }

    @Test
    void nestingHasItsLimit() {
        assertEquals(Formula.parse("s"), Formula.parse("(".repeat(200) + "s" + ")".repeat(200)));
        for (String opener : List.of("(", "2^", "\\frac", "sqrt ", "np.")) {
            assertRefused(opener.repeat(201) + " s", "nesting is past the limit of 200");
        }
    }

    private static void assertRefused(String text, String expected) {
        String message = assertThrows(InvalidProblemException.class, () -> Formula.parse(text))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static String sum(int count, IntFunction<String> term) {
        return IntStream.rangeClosed(1, count).mapToObj(term).collect(Collectors.joining(" + "));
    }

    private static double atOneHalf(List<ExactNumber> coefficients) {
        return IntStream.range(0, coefficients.size())
                .mapToDouble(k -> Math.scalb(coefficients.get(k).doubleValue(), -k))
                .sum();
    }
}
