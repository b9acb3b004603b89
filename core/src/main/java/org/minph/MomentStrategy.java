package org.minph;

import org.minph.bounds.Bound;
import org.minph.bounds.MomentBounds;
import org.minph.model.InvalidProblemException;
import org.minph.model.Problem;
import org.minph.spectrum.Input;
import org.minph.spectrum.MomentSequence;
import org.minph.spectrum.Noise;
import org.minph.spectrum.Pade;
import org.minph.spectrum.Words;
import org.minph.verification.Printing;
import org.minph.verification.Verified;

/** The strategy for moments: bound, try the one law of least degree that has them, then any chain that does. */
final class MomentStrategy {
    private static final int STARTS_PER_ORDER = 28;
    private static final int PATIENCE = 100;
    private static final int HIDDEN_DEGREES = 4;

    private final MomentSequence moments;
    private final Run run;
    private final Options options;
    private final double rounding;

    MomentStrategy(Problem.Moments problem, Run run) {
        this.moments = new MomentSequence(problem);
        this.run = run;
        this.options = run.options;
        this.rounding = Input.isRounded(problem) ? Noise.ROUNDING : 0;
    }

    void solve() {
        double doubt = rounding + (options.reduce() ? options.tolerance() : 0);
        MomentBounds bounds = new MomentBounds(moments, doubt, run.budget);
        Bound rank = bounds.rank();
        run.degree = moments.isAllAtZero() ? 0 : rank.order();
        if (run.degree == 0) {
            return;
        }
        run.prove(rank);
        run.prove(bounds.inequalities());
        if (!moments.isPositive()) {
            return;
        }
        Run.Tools tools = run.aimAt(moments);
        // Rounding can hide the last few degrees from the rank.
        int most = Math.min(moments.count(), 2 * (run.degree + (doubt > 0 ? HIDDEN_DEGREES : 0)));
        for (int count = 2 * run.degree - 1; count <= most; count++) {
            tryCandidate(count, tools, doubt == 0 && count == 2 * run.degree);
        }
        if (options.method() == Method.AUTO) {
            search(tools);
            tools.orders().avoidAtom(STARTS_PER_ORDER);
            tools.refiner().tidy();
        }
    }

    private void search(Run.Tools tools) {
        if (run.isSettled()) {
            return;
        }
        if (run.excludes(options.maxOrder())) {
            tools.orders().climb(run.degree, Math.min(run.degree, options.maxOrder()), 2);
            return;
        }
        int least = run.bound().order();
        // On the variance bound Erlang's chain is the only answer, which a search would merely approach.
        tools.refiner().offer(tools.starts().erlang(least, 0));
        if (run.best().isPresent() || tools.orders().climb(least, options.maxOrder(), STARTS_PER_ORDER)) {
            tools.orders().narrow(least, PATIENCE);
        }
    }

    /** 2n moments leave one law of degree n, even with a mass at zero, so what is proved of it is proved of them. */
    private void tryCandidate(int count, Run.Tools tools, boolean unique) {
        int degree = (count + 1) / 2;
        Problem candidate = run.has(degree) || degree > options.maxOrder()
                ? null
                : Pade.of(moments, count, run.budget).orElse(null);
        if (candidate == null) {
            return;
        }
        Run inner = new Run(options.withMaxOrder(degree).withReduce(false), run.solver, run.budget);
        try {
            LawStrategy.solve(new Input(candidate, run.budget, inner.warnings), inner, false);
        } catch (InvalidProblemException e) {
            // Its rates are past the range of doubles; another law may still have these moments.
            return;
        }
        run.alternation = inner.alternation;
        run.signError = inner.signError;
        inner.best()
                .map(Verified::representation)
                .or(() -> inner.closest().map(Result.Attempt::representation))
                .ifPresent(chain -> tools.refiner().polish(Printing.read(chain, moments.unit())));
        if (unique && inner.best().isEmpty() && inner.degree == degree && inner.excludes(degree)) {
            run.prove(new Bound(
                    degree + 1,
                    "the one law of degree " + degree + " with these moments has no chain of " + Words.states(degree)));
        }
    }
}
