package org.minph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.minph.testing.Solving.OPTIONS;
import static org.minph.testing.Solving.assertSays;
import static org.minph.testing.Solving.found;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minph.model.ExactNumber;
import org.minph.model.PhaseType;
import org.minph.model.Problem;
import org.minph.model.Time;
import org.minph.testing.Model;
import org.minph.testing.Models;

class MomentsTest {
    private static Problem problem(Time time, String moments) {
        return new Problem.Moments(
                time, Arrays.stream(moments.split(" ")).map(ExactNumber::parse).toList());
    }

    private static Problem momentsOf(Model model, int count) {
        PhaseType hidden = PhaseType.of(model.time, model.alpha, model.matrix);
        return Problem.ofMoments(
                IntStream.rangeClosed(1, count).mapToDouble(hidden::moment).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "CONTINUOUS, 3, 1",
        "CONTINUOUS, 1 2 6 24 120 720 5040, 1",
        "CONTINUOUS, 2 6 24, 2",
        "CONTINUOUS, 1 1.25, 4",
        "CONTINUOUS, 1 1.02, 50",
        "CONTINUOUS, 1 4, 1",
        "CONTINUOUS, 3 12 60 360 2520, 3",
        "DISCRETE, 2 6 26 150, 1",
        "DISCRETE, 3 9, 3",
        "DISCRETE, 2.5 6.5, 3"
    })
    void matchesThemInTheFewestStates(Time time, String moments, int order) {
        Result.Found found = found(problem(time, moments));
        assertEquals(order, found.representation().order());
        assertTrue(found.minimal());
        String[] wanted = moments.split(" ");
        for (int k = 0; k < wanted.length; k++) {
            assertEquals(1, found.representation().moment(k + 1) / Double.parseDouble(wanted[k]), 1e-9);
        }
    }

    @Property(tries = 40, seed = "12")
    void usesNoMassAtZeroThatSavesNoState(@ForAll long seed, @ForAll @IntRange(min = 2, max = 4) int count) {
        double[] rates = new Random(seed).doubles(5, 1, 2).toArray();
        Model model = Models.cycle(Time.CONTINUOUS, 0, rates);
        PhaseType chain = found(momentsOf(model, count)).representation();
        assertEquals(5, chain.order());
        assertEquals(0, chain.massAtZero());
    }

    @Test
    void findsASumOfStagesFromFewerMomentsThanFixIt() {
        Model model = Models.cycle(Time.CONTINUOUS, 0, 90, 30, 60, 7, 7);
        assertEquals(5, found(momentsOf(model, 6)).representation().order());
    }

    @Test
    void goesAboveACandidateThatIsNotPhaseType() {
        PhaseType chain = found(Problem.ofMoments(1, 1.4, 9)).representation();
        assertTrue(chain.order() > 2 && chain.order() <= 5);
        assertEquals(9, chain.moment(3), 9e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "CONTINUOUS, 1 0.9, E[X^2] ≥ E[X]^2",
        "CONTINUOUS, 1 2 3, E[X]·E[X^3] ≥ E[X^2]^2",
        "CONTINUOUS, 1 2 6 19, det(E[X^(i+j)]) ≥ 0",
        "CONTINUOUS, 2 4, point masses",
        "DISCRETE, 2 4 80, E[X^3] is not theirs",
        "DISCRETE, 2 8 32 256, E[X^4] is not theirs",
        "CONTINUOUS, -1, E[X^1] > 0",
        "DISCRETE, 2.5 6.3, E[(X - 2)(X - 3)] ≥ 0"
    })
    void namesTheViolatedInequality(Time time, String moments, String inequality) {
        Result result = Minph.solve(problem(time, moments), OPTIONS);
        assertInstanceOf(Result.Impossible.class, result);
        assertSays(inequality, result.message());
    }
}
