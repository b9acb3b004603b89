package org.minph.cli.compare;

import java.time.Duration;
import java.util.function.BiConsumer;
import org.minph.spi.Solution;
import org.minph.spi.Subproblem;
import org.minph.spi.SubproblemSolver;

/** A backend whose subproblems and answers are shown to an observer on their way. */
record Tap(SubproblemSolver backend, BiConsumer<Subproblem, Solution> observer) implements SubproblemSolver {
    @Override
    public String id() {
        return backend.id();
    }

    @Override
    public Session open() {
        Session session = backend.open();
        return new Session() {
            @Override
            public Solution solve(Subproblem problem, Duration timeLimit) {
                Solution answer = session.solve(problem, timeLimit);
                observer.accept(problem, answer);
                return answer;
            }

            @Override
            public void close() {
                session.close();
            }
        };
    }
}
