package org.minph;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.minph.budget.Budget;
import org.minph.chain.Chain;
import org.minph.model.ExactNumber;
import org.minph.model.InvalidProblemException;
import org.minph.model.PhaseType;
import org.minph.model.Problem;
import org.minph.spectrum.Input;
import org.minph.spectrum.MomentSequence;
import org.minph.spectrum.Target;
import org.minph.spectrum.WholePair;
import org.minph.spectrum.Words;
import org.minph.verification.Distance;
import org.minph.verification.Printing;

/** Judges a pair from any source, exactly as typed. */
final class Audit {
    private static final int FAULTS_NAMED = 10;

    private Audit() {}

    static Verdict of(Problem problem, Problem.Pair answer, double tolerance, Budget budget) {
        if (problem.time() != answer.time()) {
            return new Verdict(
                    List.of("The problem and the answer are in different kinds of time."), OptionalDouble.empty());
        }
        WholePair pair = new WholePair(answer);
        List<String> faults = signFaults(pair);
        Target target;
        if (problem instanceof Problem.Moments moments) {
            target = new MomentSequence(moments);
        } else {
            Input input = new Input(problem, budget, new ArrayList<>());
            if (!input.hasLaw() || input.degree() == 0 || !input.isStable()) {
                faults.add("The problem is not a distribution with mass after time zero.");
                return new Verdict(faults, OptionalDouble.empty());
            }
            target = input.law();
        }
        Chain chain = pair.weights(Math.getExponent(target.unit())).reachable();
        chain.row(chain.order())[chain.order()] = -pair.surplus();
        double error = chain.absorbs() ? new Distance(target).of(chain, Double.MAX_VALUE) : Double.POSITIVE_INFINITY;
        if (!Double.isFinite(error)) {
            faults.add("The chain does not always exit, so it has no moments to compare.");
            return new Verdict(faults, OptionalDouble.empty());
        }
        if (error > tolerance && faults.isEmpty()) {
            error = Math.min(error, errorAsDoubles(answer, target));
        }
        if (error > tolerance) {
            faults.add(
                    "The error " + Words.number(error, 2) + " is above the tolerance " + Words.number(tolerance) + ".");
        }
        return new Verdict(faults, OptionalDouble.of(error));
    }

    /** In a very stiff row the exit depends on whether the digits are read as decimals or as the doubles they name. */
    private static double errorAsDoubles(Problem.Pair answer, Target target) {
        try {
            PhaseType doubles = PhaseType.of(
                    answer.time(),
                    doubles(answer.alpha()),
                    answer.matrix().stream().map(Audit::doubles).toArray(double[][]::new));
            return new Distance(target).of(Printing.read(doubles, target.unit()), Double.MAX_VALUE);
        } catch (InvalidProblemException e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    private static double[] doubles(List<ExactNumber> numbers) {
        return numbers.stream().mapToDouble(ExactNumber::doubleValue).toArray();
    }

    private static List<String> signFaults(WholePair pair) {
        Chain chain = pair.weights(0);
        int m = chain.order();
        List<String> faults = new ArrayList<>();
        if (pair.surplus() > 0) {
            faults.add("The entries of alpha sum above 1, by " + Words.number(pair.surplus(), 2) + ".");
        }
        for (int i = m; i < 2 * m + 1; i++) {
            int row = i % (m + 1);
            for (int j = 0; j <= m; j++) {
                if (chain.row(row)[j] < 0) {
                    faults.add(describe(chain, row, j));
                }
            }
        }
        if (faults.size() > FAULTS_NAMED + 1) {
            int more = faults.size() - FAULTS_NAMED;
            faults.subList(FAULTS_NAMED, faults.size()).clear();
            faults.add(more + " more entries or rows break the sign rules.");
        }
        return faults;
    }

    private static String describe(Chain chain, int row, int column) {
        double value = chain.row(row)[column];
        if (column == chain.order()) {
            return "Row " + (row + 1) + " of A sums above " + (chain.isStochastic(row) ? 1 : 0) + ", by "
                    + Words.number(-value, 2) + ".";
        }
        String place = row == chain.order()
                ? "Entry " + (column + 1) + " of alpha"
                : "Entry (" + (row + 1) + ", " + (column + 1) + ") of A";
        return place + " is negative: " + Words.number(value) + ".";
    }
}
