package org.minph.model;

import java.util.Arrays;
import java.util.List;

/**
 * Where the alternating minimisation of ‖PA − JP‖² ended. P and A are feasible, but only a verified result is a
 * representation. All of it refers to the continuous form of the problem, in the units of the search. Immutable.
 */
public final class Alternation {
    /** Why the alternation stopped. */
    public enum Stop {
        /** The paper's rule: solving for A changed the objective by at most 1e-13. */
        CONVERGED,
        /** Two sweeps made no progress, and the backend did not solve all of their subproblems. */
        STALLED,
        /** The allowed number of sweeps was run. */
        SWEEP_LIMIT,
        /** The time ran out, or too little was left to solve a subproblem. */
        TIME_LIMIT,
        /** The caller cancelled. */
        CANCELLED
    }

    private final double[][] p;
    private final double[][] matrix;
    private final double[] alpha;
    private final double[] objectives;
    private final Stop stop;
    private final String message;
    private final List<String> warnings;

    /** Records a run; {@code objectives} holds the value at the feasible start, and then that after each sweep. */
    public Alternation(
            double[][] p,
            double[][] matrix,
            double[] alpha,
            double[] objectives,
            Stop stop,
            String message,
            List<String> warnings) {
        if (objectives.length == 0) {
            throw new IllegalArgumentException("The objectives must hold at least the value at the start.");
        }
        this.p = copy(p);
        this.matrix = copy(matrix);
        this.alpha = alpha.clone();
        this.objectives = objectives.clone();
        this.stop = stop;
        this.message = message;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns P. */
    public double[][] p() {
        return copy(p);
    }

    /** Returns A. */
    public double[][] matrix() {
        return copy(matrix);
    }

    /** Returns βP, clipped at zero and scaled to sum to 1, which undoes its rounding. */
    public double[] alpha() {
        return alpha.clone();
    }

    /** Returns the objective after each sweep; it never rises by more than rounding. */
    public double[] history() {
        return Arrays.copyOfRange(objectives, 1, objectives.length);
    }

    /** Returns the number of sweeps. */
    public int sweeps() {
        return objectives.length - 1;
    }

    /** Returns ‖PA − JP‖² at {@link #p} and {@link #matrix}. */
    public double objective() {
        return objectives[objectives.length - 1];
    }

    /** Returns why it stopped. */
    public Stop stop() {
        return stop;
    }

    /** Returns one sentence on why it stopped, with the measured value and the threshold. */
    public String message() {
        return message;
    }

    /** Returns one sentence for each kind of fault that the backend showed. */
    public List<String> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return message;
    }

    private static double[][] copy(double[][] rows) {
        double[][] copy = new double[rows.length][];
        Arrays.setAll(copy, i -> rows[i].clone());
        return copy;
    }
}
