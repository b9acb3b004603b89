package org.minph;

import org.minph.formula.Parser;
import org.minph.formula.SyntaxException;
import org.minph.model.InvalidProblemException;
import org.minph.model.Problem;

/** Reads a transform from a formula. */
public final class Formula {
    private Formula() {}

    /**
     * Reads a rational function exactly: a Laplace transform in {@code s}, or a generating function in {@code z},
     * which makes the problem discrete. It may have powers, products without {@code *} and conjugate complex terms, in
     * plain, SymPy, Mathematica or LaTeX spelling: {@code "L(s) = 6/((s+2)(s+3))"}.
     *
     * @throws InvalidProblemException with the line, the column and the cause, if the text is no such formula, is
     *     ambiguous, or is past a limit
     */
    public static Problem.Coefficients parse(String text) {
        try {
            return new Parser(text).formula();
        } catch (SyntaxException e) {
            throw e.in(text);
        }
    }
}
