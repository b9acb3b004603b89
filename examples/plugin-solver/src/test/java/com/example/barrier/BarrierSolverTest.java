package com.example.barrier;

import org.minph.solver.contract.SolverContract;
import org.minph.spi.SubproblemSolver;

class BarrierSolverTest extends SolverContract {
    @Override
    protected SubproblemSolver solver() {
        return new BarrierSolver();
    }
}
