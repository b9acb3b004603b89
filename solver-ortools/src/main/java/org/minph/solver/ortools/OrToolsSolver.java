package org.minph.solver.ortools;

import java.util.Optional;
import org.minph.spi.Solution;
import org.minph.spi.SubproblemSolver;

/** The backend on OR-Tools. Its native code is loaded by the first call of {@link #whyUnavailable} or {@link #open}. */
public final class OrToolsSolver implements SubproblemSolver {
    /** Called by {@link java.util.ServiceLoader}. */
    public OrToolsSolver() {}

    @Override
    public String id() {
        return "ortools";
    }

    @Override
    public int priority() {
        return 10;
    }

    @Override
    public Optional<String> whyUnavailable() {
        return NativeCode.FAILURE;
    }

    @Override
    public Session open() {
        Optional<String> cause = whyUnavailable();
        return cause.isEmpty() ? new PdlpSession() : (problem, timeLimit) -> Solution.failed(cause.get());
    }
}
