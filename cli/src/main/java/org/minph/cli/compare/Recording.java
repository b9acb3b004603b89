package org.minph.cli.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.minph.Minph;
import org.minph.Options;
import org.minph.model.Problem;
import org.minph.spi.Subproblem;
import org.minph.spi.SubproblemSolver;

/** The subproblems of the first sweeps of one alternation, in order: OP[A], OP[P], OP[A] and so on. */
record Recording(List<Subproblem> subproblems) {
    static Recording of(Problem problem, Options alternation, SubproblemSolver recorder, int sweeps) {
        List<Subproblem> seen = new ArrayList<>();
        Minph.solve(
                problem,
                alternation
                        .withSolver(new Tap(recorder, (subproblem, answer) -> seen.add(subproblem)))
                        .withCancellation(() -> seen.size() >= 2 * sweeps));
        return new Recording(List.copyOf(seen.subList(0, 2 * Math.min(sweeps, seen.size() / 2))));
    }

    /**
     * Gives the subproblems to one session, so that warm starts count as they do in a search. The time limit is for
     * all of them together.
     */
    List<Attempt> replay(SubproblemSolver solver, Duration limit) {
        List<Attempt> attempts = new ArrayList<>();
        long end = System.nanoTime() + limit.toNanos();
        try (SubproblemSolver.Session session = solver.open()) {
            for (Subproblem problem : subproblems) {
                attempts.add(Attempt.make(session, problem, Duration.ofNanos(Math.max(0, end - System.nanoTime()))));
            }
        } catch (Exception | LinkageError | AssertionError unopened) {
            while (attempts.size() < subproblems.size()) {
                attempts.add(new Attempt(false, Double.NaN, Double.NaN, Double.NaN));
            }
        }
        return attempts;
    }
}
