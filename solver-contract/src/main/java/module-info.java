import org.jspecify.annotations.NullMarked;

/** The tests that every backend must pass; extend {@link org.minph.solver.contract.SolverContract}. */
@NullMarked
module org.minph.solver.contract {
    requires transitive org.junit.jupiter.api;
    requires transitive org.minph.core;
    requires ejml.core;
    requires ejml.ddense;

    exports org.minph.solver.contract;
}
