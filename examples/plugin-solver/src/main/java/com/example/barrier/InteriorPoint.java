package com.example.barrier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.minph.spi.LeastSquares;
import org.minph.spi.LeastSquares.Affine;
import org.minph.spi.LeastSquares.Term;

/** A dense primal-dual interior-point method: Newton steps on the KKT conditions, with slack·multiplier → 0. */
final class InteriorPoint {
    private final List<Affine> residuals;
    /** The inequalities, then the equalities. */
    private final List<Affine> constraints = new ArrayList<>();

    private final double[] x;
    private final double[] slack;
    private final double[] multiplier;

    InteriorPoint(LeastSquares problem) {
        residuals = problem.residuals();
        constraints.addAll(problem.inequalities());
        constraints.addAll(problem.equalities());
        x = new double[problem.unknowns()];
        slack = problem.inequalities().stream()
                .mapToDouble(row -> 1 + row.constant())
                .toArray();
        multiplier = new double[constraints.size()];
        Arrays.setAll(multiplier, k -> k < slack.length ? 1 / slack[k] : 0);
    }

    double[] point() {
        return x.clone();
    }

    /** Takes one step, and returns whether it was a nearly full one at a vanishing duality gap. */
    boolean step() {
        int n = x.length;
        double gap = 0;
        for (int k = 0; k < slack.length; k++) {
            gap += slack[k] * multiplier[k];
        }
        double target = 0.1 * gap / slack.length;
        double[] newton = newtonStep(target);
        double[] slackStep = new double[slack.length];
        Arrays.setAll(slackStep, k -> (target - slack[k] * newton[n + k]) / multiplier[k] - slack[k]);
        double reach = 1;
        for (int k = 0; k < slack.length; k++) {
            reach = Math.max(reach, Math.max(-slackStep[k] / slack[k], -newton[n + k] / multiplier[k]) / 0.99);
        }
        double length = 1 / reach; // stays strictly inside
        Arrays.setAll(x, i -> x[i] + length * newton[i]);
        Arrays.setAll(slack, k -> slack[k] + length * slackStep[k]);
        Arrays.setAll(multiplier, k -> multiplier[k] + length * newton[n + k]);
        return gap < 1e-11 && length > 0.9;
    }

    /** Returns the changes of x and of the multipliers that aim every slack·multiplier at the target. */
    private double[] newtonStep(double target) {
        int n = x.length;
        int size = n + constraints.size();
        DMatrixRMaj kkt = new DMatrixRMaj(size, size);
        DMatrixRMaj right = new DMatrixRMaj(size, 1);
        for (Affine residual : residuals) {
            for (Term term : residual.terms()) {
                right.add(term.index(), 0, -term.coefficient() * residual.at(x));
                residual.terms()
                        .forEach(other ->
                                kkt.add(term.index(), other.index(), term.coefficient() * other.coefficient()));
            }
        }
        for (int i = 0; i < n; i++) {
            kkt.add(i, i, 1e-12 * (1 + kkt.get(i, i))); // the Hessian may be singular
        }
        for (int k = 0; k < constraints.size(); k++) {
            for (Term term : constraints.get(k).terms()) {
                kkt.set(n + k, term.index(), term.coefficient());
                kkt.set(term.index(), n + k, -term.coefficient());
                right.add(term.index(), 0, term.coefficient() * multiplier[k]);
            }
            right.set(n + k, -constraints.get(k).at(x));
            if (k < slack.length) {
                kkt.set(n + k, n + k, slack[k] / multiplier[k]);
                right.add(n + k, 0, target / multiplier[k]);
            }
        }
        DMatrixRMaj step = new DMatrixRMaj(size, 1);
        CommonOps_DDRM.solve(kkt, right, step);
        return step.getData();
    }
}
