package org.minph.solver.admm;

import java.time.Duration;
import org.minph.spi.FixedA;
import org.minph.spi.FixedP;
import org.minph.spi.Solution;
import org.minph.spi.Subproblem;
import org.minph.spi.SubproblemSolver;

/** Reduces either subproblem to a {@link SimplexProgram}, and solves that by ADMM with an active-set polish. */
public final class AdmmSolver implements SubproblemSolver {
    /** Called by {@link java.util.ServiceLoader}. */
    public AdmmSolver() {}

    @Override
    public String id() {
        return "admm";
    }

    @Override
    public int priority() {
        return 100;
    }

    @Override
    public Session open() {
        return new WarmSession();
    }

    private static final class WarmSession implements Session {
        private final ProgramSolver forAlpha = new ProgramSolver();
        private final ProgramSolver forRates = new ProgramSolver();

        @Override
        public Solution solve(Subproblem problem, Duration timeLimit) {
            Deadline deadline = new Deadline(timeLimit);
            Solution solution = problem instanceof FixedA fixedA
                    ? new AlphaReduction(fixedA).solve(forAlpha, deadline)
                    : RateReduction.solve((FixedP) problem, forRates, deadline);
            for (double value : solution.point()) {
                if (!Double.isFinite(value)) {
                    return Solution.failed("the data overflow double precision");
                }
            }
            return solution;
        }
    }
}
