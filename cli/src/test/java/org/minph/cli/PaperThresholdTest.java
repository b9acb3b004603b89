package org.minph.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.minph.Formula;
import org.minph.Method;
import org.minph.Minph;
import org.minph.Options;
import org.minph.Solvers;
import org.minph.Start;
import org.minph.model.Alternation;
import org.minph.model.Problem;

/** On every backend, the unrefined alternation succeeds on the paper's examples by its own criterion, n²·1e-10. */
class PaperThresholdTest {
    @ParameterizedTest
    @ValueSource(strings = {"admm", "ojalgo", "ortools"})
    void example1(String solver) {
        String transform = "1.161/(s+1) - 0.23/(s+2.8+0.4i) - 0.23/(s+2.8-0.4i)";
        assertFallsBelow(9e-10, Formula.parse(transform), Start.DEFAULT, solver);
    }

    @ParameterizedTest
    @ValueSource(strings = {"admm", "ojalgo", "ortools"})
    void example3FromTheJordanMatrix(String solver) {
        String transform = "0.9421/(s+1) - 0.0942/(s+1.2)^2 + 0.1884/(s+1.3) - 0.0471/(s+1.3)^3";
        assertFallsBelow(36e-10, Formula.parse(transform), Start.JORDAN, solver);
    }

    @ParameterizedTest
    @ValueSource(strings = {"admm", "ojalgo", "ortools"})
    void example4(String solver) {
        double[][] jordan = {{-1, 0, 0}, {0, -3, 0.545}, {0, -0.545, -3}};
        assertFallsBelow(9e-10, Problem.ofPair(new double[] {0.2, 0.3, 0.5}, jordan), Start.DEFAULT, solver);
    }

    /** Cancels at the threshold, since the sweeps from there to the stopping rule are most of the time. */
    private static void assertFallsBelow(double threshold, Problem problem, Start start, String solver) {
        AtomicBoolean below = new AtomicBoolean();
        Options options = Options.defaults()
                .withMethod(Method.AM)
                .withRefine(false)
                .withStart(start)
                .withSolver(Solvers.discover().byId(solver))
                .withTimeLimit(Duration.ofMinutes(10))
                .withListener(progress -> below.set(progress.value() < threshold))
                .withCancellation(below::get);
        Alternation run = Minph.solve(problem, options).search().alternation().orElseThrow();
        assertTrue(run.objective() < threshold, run.message());
        assertEquals(List.of(), run.warnings());
    }
}
