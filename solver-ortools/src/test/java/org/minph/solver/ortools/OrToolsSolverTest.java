package org.minph.solver.ortools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.minph.solver.contract.SolverContract;
import org.minph.spi.LeastSquares;
import org.minph.spi.LeastSquares.Affine;
import org.minph.spi.LeastSquares.Term;
import org.minph.spi.Solution;
import org.minph.spi.SubproblemSolver;

class OrToolsSolverTest extends SolverContract {
    @Override
    protected SubproblemSolver solver() {
        return new OrToolsSolver();
    }

    @ParameterizedTest
    @CsvSource({
        "MPSOLVER_OPTIMAL,1,OPTIMAL",
        "MPSOLVER_NOT_SOLVED,1,APPROXIMATE",
        "MPSOLVER_NOT_SOLVED,0,FAILED",
        "MPSOLVER_INFEASIBLE,1,FAILED",
        "MPSOLVER_ABNORMAL,1,FAILED"
    })
    void claimsNoMoreThanTheLibrary(MPSolverResponseStatus theirs, int values, Solution.Status ours) {
        MPSolutionResponse response = MPSolutionResponse.newBuilder()
                .setStatus(theirs)
                .addAllVariableValue(Collections.nCopies(values, 0.0))
                .build();
        assertEquals(ours, PdlpSession.interpret(response, new double[1], 1).status());
    }

    @Test
    void dropsTheRoundingThatWouldMakeItPrintAWarning() {
        Affine residual = new Affine(List.of(new Term(0, 1e-25), new Term(1, 2)), 1e-25);
        MPModelProto model = new PdlpModel(new LeastSquares(2, List.of(residual), List.of(), List.of())).build();
        assertEquals(List.of(2.0, -1.0), model.getConstraint(0).getCoefficientList());
        assertEquals(0, model.getConstraint(0).getLowerBound());
    }
}
