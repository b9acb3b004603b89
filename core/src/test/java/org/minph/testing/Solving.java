package org.minph.testing;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import org.minph.Minph;
import org.minph.Options;
import org.minph.Result;
import org.minph.budget.Budget;
import org.minph.model.Problem;
import org.minph.spi.Solution;
import org.minph.spi.SubproblemSolver;

/** Solves without a real backend, which core cannot depend on and must not need for a right answer. */
public final class Solving {
    public static final Options OPTIONS =
            Options.defaults().withSolver(new Idle()).withTimeLimit(Duration.ofMinutes(5));

    public static final Budget UNLIMITED = new Budget(Duration.ofDays(1), () -> false, progress -> {});

    private Solving() {}

    public static Result.Found found(Problem problem) {
        return found(problem, OPTIONS);
    }

    public static Result.Found found(Problem problem, Options options) {
        Result result = Minph.solve(problem, options);
        return assertInstanceOf(Result.Found.class, result, result.message());
    }

    /** The hidden model comes back with its own law, in no more states than it has. */
    public static Result.Found recovers(Model model, Problem hidden) {
        Result.Found found = found(hidden);
        assertTrue(found.representation().order() <= model.order(), found.message());
        assertTrue(model.distance(Model.of(found.representation())) <= 1e-9, found.message());
        return found;
    }

    public static void assertSays(String expected, String text) {
        assertTrue(text.contains(expected), text);
    }

    /** The paper's example 4. */
    public static Problem damped(double h) {
        return Problem.ofPair(new double[] {0.2, 0.3, 0.5}, new double[][] {{-1, 0, 0}, {0, -3, h}, {0, -h, -3}});
    }

    public static class Idle implements SubproblemSolver {
        @Override
        public String id() {
            return "idle";
        }

        @Override
        public Session open() {
            return (problem, limit) -> Solution.approximate(problem.start());
        }
    }
}
