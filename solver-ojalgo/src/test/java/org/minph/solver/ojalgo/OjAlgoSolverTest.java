package org.minph.solver.ojalgo;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minph.solver.contract.SolverContract;
import org.minph.spi.FixedP;
import org.minph.spi.Solution;
import org.minph.spi.SubproblemSolver;
import org.ojalgo.optimisation.Optimisation;

class OjAlgoSolverTest extends SolverContract {
    @Override
    protected SubproblemSolver solver() {
        return new OjAlgoSolver();
    }

    @ParameterizedTest
    @CsvSource({"DISTINCT,OPTIMAL", "FEASIBLE,APPROXIMATE", "INFEASIBLE,FAILED", "UNBOUNDED,FAILED", "VALID,FAILED"})
    void claimsNoMoreThanTheLibrary(Optimisation.State state, Solution.Status status) {
        assertEquals(status, ConvexSession.interpret(state, new double[1]).status());
    }

    @Test
    void refusesAnOrderWhoseTimeItCannotBound() {
        double[][] zero = new double[31][31];
        Solution solution = solver().open().solve(FixedP.of(zero, 1, zero, zero), Duration.ofSeconds(1));
        assertEquals("it takes orders up to 30, not 31", solution.failure());
    }
}
