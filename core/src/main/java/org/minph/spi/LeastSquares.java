package org.minph.spi;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Minimise the sum of the squared residuals, subject to linear constraints. The Hessian may be singular.
 *
 * @param unknowns the length of a point
 * @param residuals the functions whose squares are summed
 * @param equalities the functions that must be 0
 * @param inequalities the functions that must be ≥ 0; one with a single term is a bound on its unknown
 */
public record LeastSquares(int unknowns, List<Affine> residuals, List<Affine> equalities, List<Affine> inequalities) {
    /** Copies the lists. */
    public LeastSquares {
        residuals = List.copyOf(residuals);
        equalities = List.copyOf(equalities);
        inequalities = List.copyOf(inequalities);
    }

    /**
     * Returns the same problem in the unknown d, where x = origin + unit·d, with every function divided by the unit.
     * Late in a search the steps are tiny, and a solver with absolute tolerances sees them only when so magnified.
     */
    public LeastSquares around(double[] origin, double unit) {
        UnaryOperator<List<Affine>> move = functions -> functions.stream()
                .map(function -> new Affine(function.terms(), function.at(origin) / unit))
                .toList();
        return new LeastSquares(unknowns, move.apply(residuals), move.apply(equalities), move.apply(inequalities));
    }

    /**
     * The product of a coefficient and one unknown.
     *
     * @param index the place of the unknown in a point
     * @param coefficient its factor
     */
    public record Term(int index, double coefficient) {}

    /**
     * A sum of terms, plus a constant.
     *
     * @param terms at most one for each unknown
     * @param constant the value at the origin
     */
    public record Affine(List<Term> terms, double constant) {
        /** Copies the terms, without those that are zero. */
        public Affine {
            terms = terms.stream().filter(term -> term.coefficient() != 0).toList();
        }

        /** Returns the value at a point. */
        public double at(double[] point) {
            double sum = constant;
            for (Term term : terms) {
                sum += term.coefficient() * point[term.index()];
            }
            return sum;
        }

        /** Returns the coefficients as a dense row of the given length. */
        public double[] coefficients(int unknowns) {
            double[] row = new double[unknowns];
            for (Term term : terms) {
                row[term.index()] = term.coefficient();
            }
            return row;
        }
    }
}
