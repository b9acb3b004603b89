package org.minph;

import java.util.ArrayList;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.minph.budget.Budget;
import org.minph.model.InvalidProblemException;
import org.minph.model.Problem;
import org.minph.spectrum.Input;
import org.minph.spi.SubproblemSolver;

/**
 * The entry point. All methods are thread-safe.
 *
 * <pre>{@code
 * Problem problem = Problem.ofCoefficients(new double[] {2}, new double[] {2, 3, 1});
 * PhaseType chain = Minph.solve(problem).orElseThrow();
 * }</pre>
 */
public final class Minph {
    /** Discovery reads jars, so it is done once. Two threads that race find equal backends. */
    private static volatile @Nullable SubproblemSolver defaultSolver;

    private Minph() {}

    /** Solves with the default options. */
    public static Result solve(Problem problem) {
        return solve(problem, Options.defaults());
    }

    /**
     * Finds the smallest representation that it can, or a proof that there is none.
     *
     * @throws BackendException if no backend is chosen and none is present
     */
    public static Result solve(Problem problem, Options options) {
        SubproblemSolver solver = options.solver().orElseGet(Minph::defaultSolver);
        Run run = new Run(options, solver, options.startClock());
        Outcome outcome = new Outcome(problem, run, System.nanoTime());
        try {
            if (problem instanceof Problem.Moments moments) {
                new MomentStrategy(moments, run).solve();
            } else {
                LawStrategy.solve(new Input(problem, run.budget, run.warnings), run, true);
            }
            return run.degree == 0 ? outcome.allAtZero() : outcome.result();
        } catch (Budget.Spent e) {
            return outcome.result();
        } catch (InvalidProblemException e) {
            return outcome.invalid(String.valueOf(e.getMessage()));
        }
    }

    /**
     * Judges a pair from any source, exactly as typed, against a problem.
     *
     * @throws InvalidProblemException if the problem is invalid, or too large to analyse within the default time limit
     */
    public static Verdict verify(Problem problem, Problem.Pair answer, double tolerance) {
        Options options = Options.defaults().withTolerance(tolerance);
        try {
            return Audit.of(problem, answer, options.tolerance(), options.startClock());
        } catch (Budget.Spent e) {
            throw new InvalidProblemException("The problem is too large to analyse within the time limit.");
        }
    }

    /**
     * Returns the transform of a problem. It is empty for moments, for an invalid problem, and for one too large to
     * analyse within the default time limit.
     */
    public static Optional<Transform> transform(Problem problem) {
        try {
            return problem instanceof Problem.Moments
                    ? Optional.empty()
                    : Optional.of(
                            new Transform(new Input(problem, Options.defaults().startClock(), new ArrayList<>())));
        } catch (Budget.Spent | InvalidProblemException e) {
            return Optional.empty();
        }
    }

    private static SubproblemSolver defaultSolver() {
        SubproblemSolver solver = defaultSolver;
        if (solver == null) {
            solver = Solvers.discover().best();
            defaultSolver = solver;
        }
        return solver;
    }
}
