package org.minph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.minph.bounds.Bound;
import org.minph.bounds.LawBounds;
import org.minph.chain.Chain;
import org.minph.construction.Arrangements;
import org.minph.construction.Monocyclic;
import org.minph.construction.Unicyclic;
import org.minph.model.Pole;
import org.minph.spectrum.Input;
import org.minph.spectrum.Spectrum;

/** The strategy for a transform or a pair: bound, construct, search, raise the order, and shrink it again. */
final class LawStrategy {
    private static final int FIRST_TURNS = 6;
    private static final int MORE_TURNS = 32;
    private static final int LAST_TURNS_PER_STATE = 40;
    private static final int STARTS_PER_ORDER = 6;
    private static final int PATIENCE = 24;

    private final Input input;
    private final Run run;
    private final Options options;
    private final Run.Tools tools;
    private final LawBounds bounds;
    private final int degree;
    private @Nullable List<Pole> mergedPoles;

    private LawStrategy(Input input, Run run) {
        this.input = input;
        this.run = run;
        this.options = run.options;
        this.tools = run.aimAt(input.law());
        this.bounds = new LawBounds(input);
        this.degree = run.degree;
    }

    /** Without {@code persist}, the long last search at the degree is left out. */
    static void solve(Input input, Run run, boolean persist) {
        run.degree = input.degree();
        if (input.hasLaw() && run.degree > 0) {
            LawStrategy strategy = new LawStrategy(input, run);
            strategy.solve(persist);
            strategy.tools.refiner().tidy();
        } else if (run.degree > 0) {
            run.prove(LawBounds.withoutLaw(input.ratio()));
        }
    }

    private void solve(boolean persist) {
        if (!options.reduce()) {
            run.prove(bounds.ofExactDegree());
        }
        if (options.method() == Method.AUTO && input.isStable()) {
            takeAsGiven();
        }
        run.prove(options.reduce() && input.isStable() ? bounds.within(options.tolerance()) : bounds.quick());
        if (run.isSettled() || !input.isStable()) {
            return;
        }
        if (options.method() != Method.AUTO) {
            followThePaper();
            return;
        }
        construct();
        reduce();
        searchBriefly();
        if (run.has(degree)) {
            return;
        }
        proveThoroughly();
        if (run.excludes(options.maxOrder())) {
            return;
        }
        constructAboveDegree();
        rearrangeRings();
        searchAtDegree(MORE_TURNS);
        searchAboveDegree();
        searchAtDegree(persist ? LAST_TURNS_PER_STATE * degree : 0);
    }

    /** Made on first use, since a large chain that is valid already needs no poles. */
    private List<Pole> mergedPoles() {
        if (mergedPoles == null) {
            mergedPoles = input.spectrum().mergedPoles(options.tolerance() / 4);
        }
        return mergedPoles;
    }

    /** An input that is a chain, or that the rounding of its digits pushed just outside. */
    private void takeAsGiven() {
        input.clippedChain()
                .filter(chain -> input.states() > 0 || chain.order() <= options.maxOrder())
                .ifPresent(tools.refiner()::polish);
    }

    private void followThePaper() {
        if (degree <= options.maxOrder()) {
            new PaperMethods(input.spectrum(), mergedPoles(), run, tools).solve();
        }
        if (run.best().isEmpty()) {
            takeAsGiven();
        }
        if (run.best().isEmpty()) {
            proveThoroughly();
        }
    }

    private void construct() {
        if (run.has(degree) || degree > options.maxOrder()) {
            return;
        }
        Spectrum spectrum = input.spectrum();
        List<Pole> merged = mergedPoles();
        for (List<Pole> poles :
                merged.size() == spectrum.poles().size() ? List.of(merged) : List.of(merged, spectrum.poles())) {
            Monocyclic.of(spectrum, poles, degree, run.budget)
                    .filter(form -> !run.has(degree) && form.deficit() < 1e-3)
                    .ifPresent(form -> tools.refiner().polish(form.chain()));
        }
        for (Chain chain : degree == 3 && !run.has(degree) ? Unicyclic.of(spectrum) : List.<Chain>of()) {
            if (tools.refiner().offer(chain)) {
                return;
            }
        }
    }

    /** Below the degree there is room only where the tolerance or the input's rounding makes it. */
    private void reduce() {
        int least = run.bound().order();
        int most = Math.min(options.maxOrder(), degree - 1);
        if (least > most || run.isSettled()) {
            return;
        }
        if (options.reduce()) {
            tools.orders().climb(least, most, STARTS_PER_ORDER);
            tools.orders().narrow(least, PATIENCE);
        } else if (degree <= Input.LARGE && !run.excludes(least)) {
            tools.orders().climb(least, least, 2);
        }
    }

    /** Also where a proof excludes the degree, since a chain within the tolerance overrules it. */
    private void searchBriefly() {
        if (run.has(degree) || degree > options.maxOrder()) {
            return;
        }
        if (run.excludes(degree)) {
            tools.orders().climb(degree, degree, 2);
            return;
        }
        new PaperMethods(input.spectrum(), mergedPoles(), run, tools).refineAfterFewSweeps();
        searchAtDegree(FIRST_TURNS);
    }

    private void searchAtDegree(int turns) {
        if (degreeIsOpen()) {
            tools.atDegree().search(degree, turns);
        }
    }

    private void rearrangeRings() {
        if (degreeIsOpen()) {
            Arrangements.of(input.spectrum(), mergedPoles())
                    .ifPresent(rings -> tools.atDegree().search(rings, MORE_TURNS));
        }
    }

    private boolean degreeIsOpen() {
        return !run.has(degree) && !run.excludes(degree) && degree <= options.maxOrder();
    }

    /** With {@code reduce}, what is proved of the input's own law can refute it but bounds no other. */
    private void proveThoroughly() {
        Bound proof = bounds.thorough(run.budget).max(bounds.quick());
        if (!options.reduce() || proof.refutes()) {
            run.prove(proof);
        }
    }

    private void constructAboveDegree() {
        for (Chain chain : Monocyclic.guaranteed(input.spectrum(), mergedPoles(), options.maxOrder(), run.budget)) {
            if (tools.refiner().polish(chain)) {
                return;
            }
        }
    }

    private void searchAboveDegree() {
        if (run.best().isEmpty() && degree < options.maxOrder()) {
            tools.orders().climb(Math.max(run.bound().order(), degree + 1), options.maxOrder(), STARTS_PER_ORDER);
        }
        if (!run.has(degree)) {
            tools.orders().narrow(run.bound().order(), PATIENCE);
        }
    }
}
