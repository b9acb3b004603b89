package org.minph;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.minph.bounds.Bound;
import org.minph.model.Problem;
import org.minph.spectrum.Input;
import org.minph.spectrum.Words;
import org.minph.verification.Verified;

/** Puts what a run knows into words, as a result. */
final class Outcome {
    private final Problem problem;
    private final Run run;
    private final long started;

    Outcome(Problem problem, Run run, long started) {
        this.problem = problem;
        this.run = run;
        this.started = started;
    }

    Result invalid(String message) {
        return new Result.Invalid(summary(message));
    }

    Result allAtZero() {
        return new Result.Found(
                summary("All the mass is at zero, which takes no state."),
                0,
                new LowerBound(0, "the transform is constant"),
                Verified.allAtZero(problem.time()));
    }

    Result result() {
        Optional<Verified> best = run.best();
        if (best.isPresent()) {
            return found(best.get());
        }
        LowerBound bound = new LowerBound(run.bound().order(), run.bound().argument());
        if (run.excludes(run.options.maxOrder())) {
            String tooMany = "More than the limit of " + Words.states(run.options.maxOrder()) + " is needed: at least "
                    + bound.order() + ", because " + bound.argument() + ".";
            String proof = run.refutation().map(Bound::argument).orElse(tooMany);
            return new Result.Impossible(summary(withHint(proof)), run.degree, bound);
        }
        String reason = run.budget.cancelled()
                ? "The search was cancelled"
                : run.budget.spent() ? "The time limit ended the search" : "The search gave up";
        String closest = run.closest()
                .map(attempt -> "; the closest chain has "
                        + Words.states(attempt.representation().order()) + " and an error of "
                        + Words.number(attempt.error(), 2))
                .orElse("");
        String message = withHint(reason + ", which proves nothing" + closest + ".");
        return new Result.NotFound(
                summary(message), run.degree, bound, run.closest().orElse(null));
    }

    private Result found(Verified best) {
        int order = best.representation().order();
        // A proof is about the exact input, and is not held against a chain within the tolerance.
        LowerBound bound = run.bound().order() <= order
                ? new LowerBound(run.bound().order(), run.bound().argument())
                : new LowerBound(
                        order, "even the exact input, which this chain matches within the tolerance, takes no fewer");
        if (order > run.options.maxOrder()) {
            run.warnings.add("The input is a valid chain, so it is returned although it is past the limit of "
                    + Words.states(run.options.maxOrder()) + ".");
        }
        if (problem instanceof Problem.Moments && best.representation().massAtZero() > 1e-12) {
            run.warnings.add("The chain matches the moments with a mass of "
                    + Words.number(best.representation().massAtZero()) + " at zero.");
        }
        int fewer =
                run.closest().map(attempt -> attempt.representation().order()).orElse(order);
        if (order > run.degree && fewer <= run.degree) {
            hint().ifPresent(hint -> run.warnings.add("If " + hint + " would do with " + Words.states(fewer) + "."));
        }
        String head = "Found a representation with " + Words.states(order);
        String message = bound.order() == order
                ? head + ", the fewest possible, because " + bound.argument() + "."
                : head + "; at least " + bound.order() + (bound.order() == 1 ? " is" : " are") + " needed, because "
                        + bound.argument() + ".";
        return new Result.Found(summary(message), run.degree, bound, best);
    }

    private String withHint(String sentence) {
        return hint().map(hint -> sentence.substring(0, sentence.length() - 1) + "; if " + hint + " would succeed.")
                .orElse(sentence);
    }

    /** Names the tolerance that the closest chain meets, where the input's few digits would explain its error. */
    private Optional<String> hint() {
        int digits = Input.digits(problem);
        return run.closest()
                .map(Result.Attempt::error)
                .filter(error -> digits >= 3 && error <= Math.min(0.01, Math.pow(10, 3.0 - digits)))
                .map(error -> "the input was rounded to its " + digits + " digits, --tolerance 1e"
                        + (int) Math.ceil(Math.log10(2 * error)));
    }

    private Result.Summary summary(String message) {
        Search search = new Search(run.options.method(), run.solver.id(), run.alternation, run.signError);
        return new Result.Summary(
                message, List.copyOf(run.warnings), Duration.ofNanos(System.nanoTime() - started), search);
    }
}
