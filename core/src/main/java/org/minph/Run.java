package org.minph;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.minph.bounds.Bound;
import org.minph.budget.Budget;
import org.minph.model.Alternation;
import org.minph.search.AtDegree;
import org.minph.search.Orders;
import org.minph.search.Refiner;
import org.minph.search.Starts;
import org.minph.spectrum.Target;
import org.minph.spi.SubproblemSolver;
import org.minph.verification.Verified;
import org.minph.verification.Verifier;

/** What is known of one problem so far. The time limit can end a run anywhere, so the answer is made from this alone. */
final class Run {
    final Options options;
    final SubproblemSolver solver;
    final Budget budget;
    final List<String> warnings = new ArrayList<>();

    int degree;

    @Nullable
    Alternation alternation;

    OptionalDouble signError = OptionalDouble.empty();

    private Bound bound = Bound.TRIVIAL;
    private @Nullable Bound refutation;
    private @Nullable Verifier verifier;

    /** The means of searching for one target, all reporting to this run's verifier. */
    record Tools(Refiner refiner, Starts starts, AtDegree atDegree, Orders orders) {}

    Run(Options options, SubproblemSolver solver, Budget budget) {
        this.options = options;
        this.solver = solver;
        this.budget = budget;
    }

    Tools aimAt(Target target) {
        Verifier judge = new Verifier(target, options.tolerance(), budget);
        verifier = judge;
        Refiner refiner = new Refiner(target, options.tolerance(), judge::offer, budget);
        Starts starts = new Starts(target, options.seed());
        return new Tools(refiner, starts, new AtDegree(refiner, starts), new Orders(refiner, starts, judge::bestChain));
    }

    void prove(Bound proof) {
        if (!proof.refutes()) {
            bound = bound.max(proof);
            if (verifier != null) {
                verifier.keepAtLeast(Math.min(degree, bound.order()));
            }
        } else {
            refutation = proof;
        }
    }

    Bound bound() {
        return bound;
    }

    Optional<Bound> refutation() {
        return Optional.ofNullable(refutation);
    }

    /** Tells whether it is proved that this many states are too few. */
    boolean excludes(int order) {
        return refutation != null || bound.order() > order;
    }

    Optional<Verified> best() {
        return Optional.ofNullable(verifier).flatMap(Verifier::best);
    }

    /** Tells whether a chain of at most this order has been verified. */
    boolean has(int order) {
        return best().filter(found -> found.representation().order() <= order).isPresent();
    }

    boolean isSettled() {
        return has(bound.order());
    }

    Optional<Result.Attempt> closest() {
        return Optional.ofNullable(verifier)
                .flatMap(Verifier::closest)
                .map(chain -> new Result.Attempt(
                        chain, Objects.requireNonNull(verifier).closestError()));
    }
}
