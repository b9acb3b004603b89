package org.minph.solver.ojalgo;

import java.util.Optional;
import org.minph.spi.SubproblemSolver;

/** The backend on ojAlgo. It names no class of the library, so that it can report a missing jar. */
public final class OjAlgoSolver implements SubproblemSolver {
    /** Called by {@link java.util.ServiceLoader}. */
    public OjAlgoSolver() {}

    @Override
    public String id() {
        return "ojalgo";
    }

    @Override
    public int priority() {
        return 50;
    }

    @Override
    public Optional<String> whyUnavailable() {
        try {
            Class.forName("org.ojalgo.optimisation.convex.ConvexSolver", false, OjAlgoSolver.class.getClassLoader());
            return Optional.empty();
        } catch (ClassNotFoundException missing) {
            return Optional.of("the jar org.ojalgo:ojalgo is missing");
        }
    }

    @Override
    public Session open() {
        return new ConvexSession();
    }
}
