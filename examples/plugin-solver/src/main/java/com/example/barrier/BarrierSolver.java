package com.example.barrier;

import java.time.Duration;
import java.util.Arrays;
import org.minph.spi.Solution;
import org.minph.spi.Subproblem;
import org.minph.spi.SubproblemSolver;

/** The adapter: convert, solve, map back. It keeps no state, so a method serves as its session. */
public final class BarrierSolver implements SubproblemSolver {
    private static final int MOST_STEPS = 100;

    @Override
    public String id() {
        return "barrier";
    }

    @Override
    public Session open() {
        return BarrierSolver::solve;
    }

    private static Solution solve(Subproblem problem, Duration timeLimit) {
        long begun = System.nanoTime();
        double[] start = problem.start();
        double unit = Math.max(1e-6, Math.sqrt(problem.objective(start)));
        InteriorPoint method = new InteriorPoint(problem.leastSquares().around(start, unit));
        boolean optimal = false;
        for (int step = 0; step < MOST_STEPS && !optimal; step++) {
            if (Duration.ofNanos(System.nanoTime() - begun).compareTo(timeLimit) >= 0) {
                break;
            }
            optimal = method.step();
        }
        double[] point = method.point();
        Arrays.setAll(point, i -> start[i] + unit * point[i]);
        return optimal ? Solution.optimal(point) : Solution.approximate(point);
    }
}
