package org.minph.solver.admm;

import org.minph.solver.contract.SolverContract;
import org.minph.spi.SubproblemSolver;

class AdmmSolverTest extends SolverContract {
    @Override
    protected SubproblemSolver solver() {
        return new AdmmSolver();
    }
}
