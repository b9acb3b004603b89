package org.minph.solver.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.minph.spi.Solution;
import org.minph.spi.Subproblem;

/** The reference against closed forms, and the judge against wrong answers. */
class ContractTest {
    private static final double[][] IDENTITY = Law.matrix(3, (i, j) -> i == j ? 1 : 0);

    @Test
    void theReferenceProjectsJWhenPIsTheIdentity() {
        double[] expected = {-1, 0, 0, 0, -2.8, 0.4, 0, 0, -2.8};
        assertArrayEquals(expected, Reference.minimiser(Law.COMPLEX.fixedP(IDENTITY)), 1e-12);
    }

    @Test
    void theReferenceSpreadsPEvenlyWhenAIsAMultipleOfTheIdentity() {
        Subproblem problem = Law.REAL.fixedA(Law.matrix(3, (i, j) -> i == j ? -7 : 0), Law.REAL.basis(3));
        double[] expected = new double[9];
        Arrays.fill(expected, 1.0 / 3);
        assertArrayEquals(expected, Reference.minimiser(problem), 1e-12);
    }

    @Test
    void theJudgeRefusesWhatIsNotTheMinimum() {
        Subproblem problem = Law.COMPLEX.fixedP(IDENTITY);
        double[] outside = Reference.minimiser(problem);
        Judge.requireMinimum(problem, Solution.optimal(outside));
        outside[7] = -1e-4;
        for (Solution wrong : new Solution[] {
            Solution.optimal(outside),
            Solution.optimal(problem.start()),
            Solution.optimal(new double[2]),
            Solution.failed("no")
        }) {
            assertThrows(AssertionError.class, () -> Judge.requireMinimum(problem, wrong));
        }
    }
}
