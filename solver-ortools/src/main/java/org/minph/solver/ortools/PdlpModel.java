package org.minph.solver.ortools;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import java.util.List;
import org.minph.spi.LeastSquares;
import org.minph.spi.LeastSquares.Affine;
import org.minph.spi.LeastSquares.Term;

/** Least squares as PDLP takes it. Its Hessian must be diagonal, so each residual is a variable of its own. */
final class PdlpModel {
    /** PDLP warns on standard output when its data span more than 1e20, so what is that small becomes zero. */
    private static final double RANGE = 1e18;

    private final LeastSquares problem;
    private double largestCoefficient = 1;
    private double largestConstant = 1;

    PdlpModel(LeastSquares problem) {
        this.problem = problem;
        for (List<Affine> functions : List.of(problem.residuals(), problem.equalities(), problem.inequalities())) {
            for (Affine function : functions) {
                largestConstant = Math.max(largestConstant, Math.abs(function.constant()));
                for (Term term : function.terms()) {
                    largestCoefficient = Math.max(largestCoefficient, Math.abs(term.coefficient()));
                }
            }
        }
    }

    boolean inRange() {
        return largestCoefficient < RANGE && largestConstant < RANGE * RANGE;
    }

    MPModelProto build() {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (int i = 0; i < problem.unknowns(); i++) {
            model.addVariableBuilder(); // free by default
        }
        for (Affine residual : problem.residuals()) {
            int own = model.getVariableCount();
            model.addVariableBuilder();
            model.getQuadraticObjectiveBuilder()
                    .addQvar1Index(own)
                    .addQvar2Index(own)
                    .addCoefficient(1);
            model.addConstraint(equation(residual).addVarIndex(own).addCoefficient(-1));
        }
        for (Affine equality : problem.equalities()) {
            model.addConstraint(equation(equality));
        }
        for (Affine inequality : problem.inequalities()) {
            List<Term> terms = inequality.terms();
            if (terms.size() == 1 && terms.get(0).coefficient() == 1) {
                model.getVariableBuilder(terms.get(0).index()).setLowerBound(level(inequality));
            } else {
                model.addConstraint(equation(inequality).setUpperBound(Double.POSITIVE_INFINITY));
            }
        }
        return model.build();
    }

    private MPConstraintProto.Builder equation(Affine function) {
        MPConstraintProto.Builder row =
                MPConstraintProto.newBuilder().setLowerBound(level(function)).setUpperBound(level(function));
        for (Term term : function.terms()) {
            if (Math.abs(term.coefficient()) > largestCoefficient / RANGE) {
                row.addVarIndex(term.index()).addCoefficient(term.coefficient());
            }
        }
        return row;
    }

    /** The sum of the terms at which the function is zero. */
    private double level(Affine function) {
        return Math.abs(function.constant()) > largestConstant / RANGE ? -function.constant() : 0;
    }
}
